// Times the page near r = 1: how soon it shows settled dots and a precise γ, and how much its workers help.

import { ask, done, on } from "./page.js";
import { DOT_DELAYS, simulateTime, sweepTime } from "./probes.js";
import { heading, median, row, short } from "./report.js";

const PRECISE = `rows.some(([r, , gamma, interval]) => {
  const [low, high] = interval.split(" to ");
  return r === "0.99" && (high - low) / 2 <= 0.1 * gamma;
})`;

/** @param {number} milliseconds */
const seconds = (milliseconds) => `${short(milliseconds / 1000)} s`;

/** @param {import("./page.js").Open} open */
export async function benchDivergence(open) {
  heading("six samples at r = 0.99 and `max`", "`simulate`", "ratio", "frames within 20 ms");
  for (let round = 0; round < 5; round++) {
    await on(open, "r=0.99&samples=6&speed=max", async (page) => {
      await done(page);
      /** @type {number[]} */
      const times = await ask(page, "frameLog.map((frame) => frame.now)");
      const onTime = times.filter((time, index) => index > 0 && time - times[index - 1] <= 20).length;
      const [ours, alone] = [
        times[times.length - 1] - times[0],
        await ask(page, simulateTime({ r: 0.99, samples: 6 })),
      ];
      row(seconds(ours), seconds(alone), short(ours / alone), `${short((100 * onTime) / (times.length - 1))}%`);
    });
  }

  heading("quantity", "measured");
  await on(open, "", async (page) => {
    const delays = await ask(page, DOT_DELAYS);
    row("from a change to solid dots: median, longest", `${seconds(median(delays))}, ${seconds(Math.max(...delays))}`);
  });
  await on(open, "view=exponent", async (page) => {
    const everywhere = "rows.filter((row) => row[3] !== '–').length === 14";
    row("from opening to rough points at every r", seconds(await ask(page, sweepTime(everywhere))));
    row("to γ within ±10% at r = 0.99, with the slider at 0.5", seconds(await ask(page, sweepTime(PRECISE))));
  });
  await on(open, "view=exponent&r=0.99", async (page) => {
    row("the same, with the slider at 0.99", seconds(await ask(page, sweepTime(PRECISE))));
  });
}
