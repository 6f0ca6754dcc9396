// `npm test`: builds everything, then tests the crates, the library, the page and the packages.

import "./build.js";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser, SHELL } from "./lib/browsers.js";
import { ensurePython } from "./lib/python.js";
import { aptInstall, aptInstallIfAble, mayAptInstall, onPath, root, run, runNodeTests, say } from "./lib/shell.js";
import { findWebKit, WEBKIT_PACKAGES } from "./lib/webkit.js";

await ensureBrowser("chrome");
await ensureBrowser("firefox");
if (!onPath(SHELL) && mayAptInstall()) aptInstall([SHELL]);
if (!findWebKit()) aptInstallIfAble(WEBKIT_PACKAGES);
if (!["rsvg-convert", "pdftotext"].every(onPath)) aptInstallIfAble(["librsvg2-bin", "poppler-utils"]);
ensurePython(["networkx", "igraph"]);

say("testing the Rust crates");
run("cargo", ["test", "--locked"], { stdio: "inherit", timeout: 30 * 60_000 });

say("testing the library, the page and the packages");
const files = ["tests/browser", "tests/node"].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join(folder, name)),
);
// One judges single frames, which takes the cores to itself. The other rebuilds what the rest read.
const alone = files.filter((file) => /(truth|install)\.test\.js$/.test(file));
runNodeTests(
  files.filter((file) => !alone.includes(file)),
  3,
);
runNodeTests(alone, 1);
