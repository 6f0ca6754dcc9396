// `npm test`: builds everything, then tests the crates, the library, the page and the packages.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser, SHELL } from "./lib/browsers.js";
import { bundleAll, prepare } from "./lib/build.js";
import { ensurePython } from "./lib/python.js";
import {
  aptInstall,
  aptInstallIfAble,
  fail,
  mayAptInstall,
  onPath,
  root,
  run,
  say,
  start,
  startNodeTests,
} from "./lib/shell.js";
import { findWebKit, WEBKIT_PACKAGES } from "./lib/webkit.js";

await prepare();
await bundleAll();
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

run("cargo", ["test", "--locked", "--no-run"]);
say("testing the crates, the ways to install, the library and the page");
// An open page uses whatever processor time it gets, so a third browser would add work. The two other kinds of test
// have a fixed amount to do, and fill the gaps that the browsers leave.
const rest = files.filter((file) => file !== installing && file !== singleFrames);
const outcomes = await Promise.allSettled([
  startNodeTests(rest, 2),
  startNodeTests([installing], 1, { background: true }),
  start("cargo", ["test", "--locked"], { timeout: 45 * 60_000, background: true }),
]);
// It judges every frame, which takes the cores to itself.
outcomes.push(...(await Promise.allSettled([startNodeTests([singleFrames], 1)])));
const failures = outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason.message] : []));
if (failures.length > 0) fail(failures.join("\n"));
