// `npm test`: builds everything, then tests the crate, the library, the page and the packages.

import "./build.js";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser } from "./lib/browsers.js";
import { ensurePython } from "./lib/python.js";
import { root, run, say } from "./lib/shell.js";

await ensureBrowser("chrome");
await ensureBrowser("firefox");
ensurePython(["networkx", "igraph"]);

say("testing the Rust crate");
run("cargo", ["test", "--locked"], { stdio: "inherit" });

say("testing the library, the page and the packages");
/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join(folder, name));
/** These watch frames and workers, which need the cores to themselves. */
const NEEDS_QUIET = /(truth|workers|endurance)\.test\.js$/;
const inBrowser = testsIn("tests/browser");
// The tests of installing build the page again, so no browser may be reading it.
const alone = [...testsIn("tests/node"), ...inBrowser.filter((file) => NEEDS_QUIET.test(file))];
const inPairs = inBrowser.filter((file) => !alone.includes(file));
for (const [index, files] of [alone, inPairs].entries()) {
  const options = ["--test", `--test-concurrency=${index + 1}`, "--test-reporter=spec"];
  run(process.execPath, [...options, ...files], { stdio: "inherit" });
}
