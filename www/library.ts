// The npm package's entry. The engine is inside it, so it needs no loader in Node or in a bundler.

import inlined from "@build/engine/engine.wasm";
import { provideEngine } from "./engine/instance.js";

provideEngine(() => {
  const bytes = Uint8Array.from(atob(inlined.slice(inlined.indexOf(",") + 1)), (byte) => byte.charCodeAt(0));
  return { bytes, module: new WebAssembly.Module(bytes) };
});

export * from "./index.js";
