// A worker that does one job of the reader's. It takes a file in slices, and never holds it whole.

import type { Refusal } from "@build/reader/bindings.js";
import { toRefusal } from "./error.js";
import { type Job, type Progress, perform, type Results, type Source, type Task } from "./job.js";

export interface Order {
  wasm: BufferSource;
  job: Job<Blob>;
}

export type Message<T extends Task = Task> = { progress: Progress } | { result: Results[T] } | { refusal: Refusal };

declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

function sliced(blob: Blob): Source {
  const slice = (start: number, end: number) => new FileReaderSync().readAsArrayBuffer(blob.slice(start, end));
  return { size: blob.size, slice: (start, end) => new Uint8Array(slice(start, end)) };
}

const send = (message: Message, transfer: Transferable[] = []) => self.postMessage(message, { transfer });

self.onmessage = ({ data: { wasm, job } }: MessageEvent<Order>) => {
  // Should this throw, the worker has said nothing, and the page's own thread takes over.
  const module = new WebAssembly.Module(wasm);
  send({ progress: { stage: "reading", share: 0 } });
  try {
    const files = job.files.map(({ data, options }) => ({ data: sliced(data), options }));
    const result = perform(module, { ...job, files }, (progress) => send({ progress }));
    send({ result }, result instanceof Uint32Array ? [result.buffer] : []);
  } catch (thrown) {
    send({ refusal: toRefusal(thrown) });
  }
};
