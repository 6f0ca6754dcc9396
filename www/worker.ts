// A worker. Its first message is the engine, and every later one an order.

import type { Order } from "@build/engine/bindings.js";
import { newEngine } from "./engine/instance.js";
import { createRunner, soon } from "./engine/runner.js";

self.onmessage = ({ data: bytes }: MessageEvent<BufferSource>) => {
  const hear = createRunner(newEngine(new WebAssembly.Module(bytes)), (report) => self.postMessage(report), soon);
  self.onmessage = ({ data }: MessageEvent<Order>) => hear(data);
  self.postMessage(undefined);
};
