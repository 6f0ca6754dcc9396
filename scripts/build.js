// `npm run build`: the page into dist/ and the library into lib/, after any set-up they need.

import { buildEngine } from "./lib/engine.js";
import { ensurePackages, runPackage } from "./lib/packages.js";
import { say } from "./lib/shell.js";

ensurePackages();
buildEngine();
say("bundling the page and the library");
runPackage("webpack-cli", "webpack-cli", []);
runPackage("typescript", "tsc", ["-p", "www/tsconfig.library.json"]);
