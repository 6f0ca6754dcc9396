// The sweep's worker: given the engine, it simulates and measures one sample per message.

import { type Engine, newEngine } from "./engine/instance.js";
import type { WorkerRequest } from "./engine/types.js";

let engine: Engine | undefined;

self.onmessage = ({ data }: MessageEvent<WorkerRequest>) => {
  if (data.bytes) engine = newEngine(new WebAssembly.Module(data.bytes));
  self.postMessage(engine?.measureSample(...data.job));
};
