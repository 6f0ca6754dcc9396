// The sweep's worker: given the engine, it simulates and measures one sample per message.

import type { Job } from "@build/engine/bindings.js";
import { type Engine, newEngine } from "./engine/instance.js";

let engine: Engine | undefined;

self.onmessage = ({ data }: MessageEvent<{ job: Job; bytes?: BufferSource }>) => {
  if (data.bytes) engine = newEngine(new WebAssembly.Module(data.bytes));
  self.postMessage(engine?.measureSample(data.job));
};
