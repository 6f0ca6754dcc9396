// `npm run build`: the page into dist/ and the library into lib/, after any set-up they need.

import { bundleAll, prepare } from "./lib/build.js";

await prepare("wasm", false);
await bundleAll();
