// The npm package's entry. The engine is inside it, so it needs no loader in Node or in a bundler.

import inlined from "@build/engine/engine.wasm";
import { BROWSER_ADVICE } from "./engine/browsers.js";
import { provideEngine } from "./engine/instance.js";

provideEngine(() => {
  const bytes = Uint8Array.from(atob(inlined.slice(inlined.indexOf(",") + 1)), (byte) => byte.charCodeAt(0));
  try {
    return { bytes, module: new WebAssembly.Module(bytes) };
  } catch (error) {
    throw new Error(`netchurn's engine would not compile (${error}). ${BROWSER_ADVICE}`);
  }
});

export * from "./index.js";
