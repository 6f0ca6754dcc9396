// Sets the page in WebKit, Safari's engine, against the page in Chromium. The two take turns.

import { fail } from "../scripts/lib/shell.js";
import { findWebKit, launchWebKit, WEBKIT_PACKAGES } from "../scripts/lib/webkit.js";
import { on } from "./page.js";
import { dragCosts, INSTRUMENTS, simulateTime } from "./probes.js";
import { heading, median, row, short } from "./report.js";

const ROUNDS = 3;
const AT_REST = "n=10&samples=1&picture=none";

/** @type {(params: object, selector: string, ending: RegExp) => string} */
const timeUntil = (params, selector, ending) => `(async () => {
  const start = performance.now();
  netchurn.app.set(${JSON.stringify(params)});
  do await new Promise((resolve) => setTimeout(resolve, 100));
  while (!${ending}.test(document.querySelector("${selector}").textContent));
  return performance.now() - start;
})()`;

/** Each is a name, a link, and a script that gives milliseconds. */
const TASKS = [
  ["`simulate`, n = 300 000, r = 0.5", AT_REST, simulateTime({ n: 3e5 })],
  ["20 samples at `max`", AT_REST, timeUntil({ n: 1e5, samples: 20, speed: "max" }, ".progress", /^Done/)],
  [
    "a sweep, n = 10 000, 2 samples",
    AT_REST,
    timeUntil({ view: "exponent", n: 1e4, samples: 2 }, ".sweep", /28 of 28/),
  ],
  ["one movement of r, median", "c=10", `${dragCosts("r")}.then((costs) => costs.sort((a, b) => a - b)[50])`],
];

/** @param {import("./page.js").Open} open */
export async function benchWebKit(open) {
  if (!findWebKit()) fail(`this needs Debian's packages ${WEBKIT_PACKAGES.join(", ")}`);
  const webkit = await launchWebKit();
  heading("task", "WebKit", "Chromium", "ratio");
  for (const [name, link, script] of TASKS) {
    /** @type {number[][]} */
    const [inWebKit, inChromium] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      let url = "";
      await on(open, link, async (page) => {
        url = page.url();
        inChromium.push(Number(await page.evaluate(script)));
      });
      await webkit.goto(url);
      await webkit.evaluate(`(() => ${INSTRUMENTS})()`);
      // A frame that was asked for before this is not logged.
      await webkit.evaluate("nextFrame().then(nextFrame)");
      inWebKit.push(await webkit.evaluate(script));
      await webkit.evaluate("netchurn.app.destroy()");
    }
    const [ours, theirs] = [median(inWebKit), median(inChromium)];
    row(name, `${short(ours)} ms`, `${short(theirs)} ms`, `${short(ours / theirs)}×`);
  }
  webkit.close();
}
