// Times the engine in turns with that of an earlier release, natively and in wasm.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../scripts/lib/shell.js";
import { EARLIER, earlierRelease } from "./earlier.js";
import { heading, median, row, short } from "./report.js";
import { buildTimer, time } from "./timer.js";

const ROUNDS = 31;
const RUNS = [
  "r=0 n=5e5",
  "r=0.5 n=2e5",
  "r=1 n=2e4",
  "r=0.5 power=0.5 n=1e5",
  "r=0.5 power=2 n=5e4",
  "r=0.5 repair=0.5 n=1e5",
];

/** @typedef {(words: string[]) => number} Engine Gives the processor time of a run. */

/** @type {(checkout: string) => Engine} */
function native(checkout) {
  const timer = buildTimer(checkout);
  return (words) => time(timer, ["netchurn", ...words]).cpu;
}

/** @type {(checkout: string) => Promise<Engine>} The library, in Node. */
async function wasm(checkout) {
  const { simulate } = await import(pathToFileURL(join(checkout, "lib", "netchurn.js")).href);
  return (words) => {
    const before = process.cpuUsage();
    simulate(Object.fromEntries(words.map((word) => word.split("="))));
    const { user, system } = process.cpuUsage(before);
    return user + system;
  };
}

export async function benchReleases() {
  const checkouts = [root, earlierRelease()];
  const pairs = [checkouts.map(native), await Promise.all(checkouts.map(wasm))];
  heading(`time against ${EARLIER}`, "native (range)", "wasm (range)");
  for (const run of RUNS) {
    const words = ["seed=1", ...run.split(" ")];
    const cells = pairs.map(([now, before]) => {
      // The first round warms up.
      const ratios = Array.from({ length: ROUNDS + 1 }, () => now(words) / before(words)).slice(1);
      return `${short(median(ratios))}× (${short(Math.min(...ratios))} to ${short(Math.max(...ratios))})`;
    });
    row(run, ...cells);
  }
}
