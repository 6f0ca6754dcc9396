// `npm run lint`: formatting, lints and types, for Rust and TypeScript.

import { prepare } from "./lib/build.js";
import { lint } from "./lib/lint.js";

await prepare();
await lint();
