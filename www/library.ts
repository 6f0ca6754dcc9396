// The npm package's entry. Its wasm is inside it, so it needs no loader in Node or in a bundler.

import inlined from "@build/engine/engine.wasm";
import { provideEngine } from "./engine/instance.js";
import { unpackModule } from "./engine/modules.js";

provideEngine(() => {
  const bytes = unpackModule(inlined);
  return { bytes, module: new WebAssembly.Module(bytes) };
});

export * from "./index.js";
// The library holds the reader, so these synchronous functions replace the page's, which return promises.
export { compareNetworks, measureNetwork } from "./reading/synchronous.js";
