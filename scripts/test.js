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
const files = ["tests/node", "tests/browser"].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join(folder, name)),
);
run(process.execPath, ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files], { stdio: "inherit" });
