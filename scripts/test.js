// `npm test`: builds everything, then tests the crates, the library, the page and the packages.

import "./build.js";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser, SHELL } from "./lib/browsers.js";
import { ensurePython } from "./lib/python.js";
import {
  aptInstall,
  aptInstallIfAble,
  fail,
  mayAptInstall,
  onPath,
  root,
  run,
  runNodeTests,
  say,
  start,
} from "./lib/shell.js";
import { findWebKit, WEBKIT_PACKAGES } from "./lib/webkit.js";

await ensureBrowser("chrome");
await ensureBrowser("firefox");
if (!onPath(SHELL) && mayAptInstall()) aptInstall([SHELL]);
if (!findWebKit()) aptInstallIfAble(WEBKIT_PACKAGES);
if (!["rsvg-convert", "pdftotext"].every(onPath)) aptInstallIfAble(["librsvg2-bin", "poppler-utils"]);
ensurePython(["networkx", "igraph"]);

const files = ["tests/browser", "tests/node"].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join(folder, name)),
);
const [installing, singleFrames] = [join("tests/node", "install.test.js"), join("tests/browser", "truth.test.js")];

// Each of these two leaves a core idle for much of its time, so they run side by side.
say("testing the Rust crates, and the ways to install");
run("cargo", ["test", "--locked", "--no-run"]);
const crates = start("cargo", ["test", "--locked"], { timeout: 15 * 60_000 });
runNodeTests([installing], 1);
await crates.catch((error) => fail(error.message));

say("testing the library and the page");
runNodeTests(
  files.filter((file) => file !== installing && file !== singleFrames),
  3,
);
// It judges every frame, which takes the cores to itself.
runNodeTests([singleFrames], 1);
