// Runs a job in a worker or, where there are none, on the calling thread.

import wasmUrl from "@build/reader/reader.wasm";
import workerSource from "@build/reading.bundle.js";
import { loadModule } from "../engine/modules.js";
import { startWorker } from "../engine/workers.js";
import { ReadError, toRefusal } from "./error.js";
import { type Data, type Job, newReader, type Progress, perform, type Results, type Task } from "./job.js";
import type { Message, Order } from "./worker.js";

export interface Watch {
  onProgress?(progress: Progress): void;
  /** The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

let wasm: BufferSource | undefined;

/** Rejects with a `ReadError` if a file is refused. A table's first rows are then in the error's `preview`. */
export async function run<T extends Task>(job: Job<Blob, T>, watch: Watch = {}): Promise<Results[T]> {
  wasm ??= await loadModule(wasmUrl, "the reader of networks");
  watch.signal?.throwIfAborted();
  const bytes = wasm;
  const outcome = await inWorker(bytes, job, watch).catch(async (error) => {
    // In WebKit, the worker of a page that was opened from disk may not read a Blob. The page may.
    if (!(error instanceof ReadError) || error.fault !== "unreadable") throw error;
    return inWorker(bytes, await loadWhole(bytes, job, watch), watch);
  });
  return outcome ? outcome.result : here(bytes, job, watch);
}

/** Reads a job's files into memory. One that is past the limit stays a `Blob`, since its size alone refuses it. */
async function loadWhole<T extends Task>(wasm: BufferSource, job: Job<Blob, T>, { signal }: Watch) {
  const most = newReader(await WebAssembly.compile(wasm)).mostBytes();
  const loading = job.files.map(async ({ data, options }) => ({
    data: data.size > most ? data : new Uint8Array(await data.arrayBuffer()),
    options,
  }));
  const files = await Promise.all(loading).catch((thrown) => Promise.reject(new ReadError(toRefusal(thrown))));
  signal?.throwIfAborted();
  return { ...job, files };
}

/** Gives nothing if the worker never starts, as on a page that may not have any. */
function inWorker<T extends Task>(wasm: BufferSource, job: Job<Data, T>, { onProgress, signal }: Watch) {
  const life = new AbortController();
  return new Promise<{ result: Results[T] } | undefined>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: life.signal });
    const send = startWorker<Message<T>>(workerSource, life.signal, {
      hear(message) {
        if ("progress" in message) onProgress?.(message.progress);
        else if ("result" in message) resolve(message);
        else reject(new ReadError(message.refusal));
      },
      crash: (cause) => reject(new ReadError(toRefusal(cause))),
      refusal: () => resolve(undefined),
    });
    const buffers = job.files.flatMap(({ data }) => (data instanceof Blob ? [] : [data.buffer]));
    send({ wasm, job } satisfies Order, buffers);
  }).finally(() => life.abort());
}

/** Holds each file whole, and once begun can neither show progress nor be cancelled. */
async function here<T extends Task>(wasm: BufferSource, job: Job<Blob, T>, watch: Watch): Promise<Results[T]> {
  const module = await WebAssembly.compile(wasm);
  const loaded = await loadWhole(wasm, job, watch);
  try {
    return perform(module, loaded);
  } catch (thrown) {
    throw new ReadError(toRefusal(thrown));
  }
}
