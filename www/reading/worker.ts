// A worker that does one job of the reader's. It takes a `Blob` in slices, and never holds it whole.

import type { Refusal } from "@build/reader/bindings.js";
import { toRefusal } from "./error.js";
import { type Data, type Job, type Progress, perform, type Results, type Task } from "./job.js";

export interface Order {
  wasm: BufferSource;
  job: Job<Data>;
}

export type Message<T extends Task = Task> = { progress: Progress } | { result: Results[T] } | { refusal: Refusal };

const send = (message: Message, transfer: Transferable[] = []) => self.postMessage(message, { transfer });

self.onmessage = ({ data: { wasm, job } }: MessageEvent<Order>) => {
  // Should this throw, the worker has said nothing, and the page's own thread takes over.
  const module = new WebAssembly.Module(wasm);
  send({ progress: { stage: "reading", share: 0 } });
  try {
    const result = perform(module, job, (progress) => send({ progress }));
    send({ result }, result instanceof Uint32Array ? [result.buffer] : []);
  } catch (thrown) {
    send({ refusal: toRefusal(thrown) });
  }
};
