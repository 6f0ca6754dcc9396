// `npm run check`: the quick loop. Linters, types, unit tests, and one look at the page in a browser.

import { ensureBrowser } from "./lib/browsers.js";
import { bundlePage, prepare } from "./lib/build.js";
import { lint } from "./lib/lint.js";
import { fail, run, say, startNodeTests } from "./lib/shell.js";

await prepare("quick");
await lint();
say("unit tests");
run("cargo", ["test", "--quiet", "--locked", "--lib", "-p", "netchurn", "-p", "netchurn-plot"], { stdio: "inherit" });
bundlePage();
await ensureBrowser("chrome");
const unitTests = ["layers", "controller", "address", "lessons"].map((name) => `tests/node/${name}.test.js`);
await startNodeTests([...unitTests, "tests/browser/smoke.test.js"], 2).catch((error) => fail(error.message));
