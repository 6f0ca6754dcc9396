// `npm run check`: the quick loop. Linters, types, unit tests, and one look at the page in a browser.

import { ensureBrowser } from "./lib/browsers.js";
import { bundlePage, prepare } from "./lib/build.js";
import { lint } from "./lib/lint.js";
import { run, say } from "./lib/shell.js";

await prepare("quick");
await lint();
say("unit tests");
run("cargo", ["test", "--quiet", "--locked", "--lib"], { stdio: "inherit" });
bundlePage();
await ensureBrowser("chrome");
const files = ["tests/node/layers.test.js", "tests/browser/smoke.test.js"];
run(process.execPath, ["--test", "--test-reporter=spec", ...files], { stdio: "inherit" });
