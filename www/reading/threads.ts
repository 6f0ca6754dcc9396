// Runs a job in a worker or, where there are none, on the calling thread.

import wasmUrl from "@build/reader/reader.wasm";
import workerSource from "@build/reading.bundle.js";
import { loadModule } from "../engine/modules.js";
import { ReadError, toRefusal } from "./error.js";
import { inMemory, type Job, newReader, type Progress, perform, type Results, type Task } from "./job.js";
import type { Message, Order } from "./worker.js";

export interface Watch {
  onProgress?(progress: Progress): void;
  /** The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}

let wasm: BufferSource | undefined;
let workerUrl: string | undefined;

export async function run<T extends Task>(job: Job<Blob, T>, watch: Watch = {}): Promise<Results[T]> {
  wasm ??= await loadModule(wasmUrl, "the reader of networks");
  watch.signal?.throwIfAborted();
  const outcome = await inWorker(wasm, job, watch);
  return outcome ? outcome.result : here(wasm, job, watch);
}

/** Gives nothing if the worker never starts, as on a page that may not have any. */
function inWorker<T extends Task>(wasm: BufferSource, job: Job<Blob, T>, { onProgress, signal }: Watch) {
  return new Promise<{ result: Results[T] } | undefined>((resolve, reject) => {
    let worker: Worker;
    try {
      workerUrl ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
      worker = new Worker(workerUrl);
    } catch {
      return resolve(undefined);
    }
    const cancel = () => end(() => reject(signal?.reason));
    const end = (settle: () => void) => {
      signal?.removeEventListener("abort", cancel);
      worker.onmessage = worker.onerror = null;
      worker.terminate();
      settle();
    };
    let started = false;
    worker.onmessage = ({ data }: MessageEvent<Message<T>>) => {
      started = true;
      if ("progress" in data) onProgress?.(data.progress);
      else end(() => ("result" in data ? resolve(data) : reject(new ReadError(data.refusal))));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      end(() => (started ? reject(new ReadError(toRefusal(event.message))) : resolve(undefined)));
    };
    signal?.addEventListener("abort", cancel);
    worker.postMessage({ wasm, job } satisfies Order);
  });
}

/** Holds each file whole, and once begun can neither show progress nor be cancelled. */
async function here<T extends Task>(wasm: BufferSource, job: Job<Blob, T>, { signal }: Watch): Promise<Results[T]> {
  const module = await WebAssembly.compile(wasm);
  try {
    const most = newReader(module).mostBytes();
    const loading = job.files.map(async ({ data, options }) => {
      // A file past the limit is refused by its size alone.
      const bytes = new Uint8Array(data.size > most ? new ArrayBuffer(0) : await data.arrayBuffer());
      return { data: { ...inMemory(bytes), size: data.size }, options };
    });
    const files = await Promise.all(loading);
    signal?.throwIfAborted();
    return perform(module, { ...job, files });
  } catch (thrown) {
    signal?.throwIfAborted();
    throw new ReadError(toRefusal(thrown));
  }
}
