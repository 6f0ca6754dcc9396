// A worker. Its first message is the engine, and every later one an order.

import type { Order } from "@build/engine/bindings.js";
import { newEngine } from "./engine/instance.js";
import { createRunner, soon } from "./engine/runner.js";

/** Milliseconds for which a new order may have to wait. */
const LONGEST_SLICE = 50;

self.onmessage = ({ data: bytes }: MessageEvent<BufferSource>) => {
  const engine = newEngine(new WebAssembly.Module(bytes));
  const hear = createRunner(engine, (report) => self.postMessage(report), soon, LONGEST_SLICE);
  self.onmessage = ({ data }: MessageEvent<Order>) => hear(data);
  self.postMessage(undefined);
};
