// Times the page near r = 1: how soon it shows settled dots and a precise γ, and how much its workers help.

import { ask, done, on } from "./page.js";
import { DOT_DELAYS, simulateTime, sweepTime } from "./probes.js";
import { heading, median, row, short } from "./report.js";

/**
 * Whether every point of the sweep up to this r rests on networks of full size, and is so precise.
 * @param {number} highest
 * @param {number} share
 */
const settledUpTo = (highest, share) => `rows.length >= 14 && rows.every(([r, , gamma, interval, , , , samples]) => {
  const [low, high] = interval.split(" to ");
  return r > ${highest} || (!samples.includes("only") && (${share} >= 1 || (high - low) / 2 <= ${share} * gamma));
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
}

/**
 * Times the sweep of the exponent view, in units of one `simulate` at r = 0.99 on the same page.
 * @param {import("./page.js").Open} open
 */
export async function benchSweep(open) {
  const goals = {
    "a first look at every r": "rows.filter((row) => row[3] !== '–').length === 14",
    "solid points up to r = 0.95": settledUpTo(0.95, 1),
    "γ within ±10% up to r = 0.99": settledUpTo(0.99, 0.1),
  };
  /** @type {{ unit: number, times: number[] }[]} */
  const runs = [];
  for (let seed = 1; seed <= 7; seed++) {
    await on(open, `view=exponent&seed=${seed}`, async (page) => {
      const times = [];
      for (const goal of Object.values(goals)) times.push(await ask(page, sweepTime(goal)));
      await ask(page, "netchurn.app.pause()");
      const units = [];
      for (let round = 0; round < 3; round++) units.push(await ask(page, simulateTime({ r: 0.99 })));
      runs.push({ unit: median(units), times });
    });
  }
  heading("from opening to", "time", "units (range)");
  Object.keys(goals).forEach((goal, index) => {
    const units = runs.map(({ unit, times }) => times[index] / unit);
    const range = `${short(Math.min(...units))} to ${short(Math.max(...units))}`;
    row(goal, seconds(median(runs.map(({ times }) => times[index]))), `${short(median(units))} (${range})`);
  });
}
