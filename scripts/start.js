// `npm start`: builds the page alone, and serves it.

import { bundlePage, prepare } from "./lib/build.js";

await prepare("wasm", false);
bundlePage();
await import("../bin/netchurn.js");
