// The tracks of the sliders. Their ends come from the parameters.

import { RANGES } from "../engine/settings.generated.js";
import { type Scale, steps } from "./slider.js";

/** Up to the first r the track is even. From there it widens without a kink, and levels off this near to 1. */
const [EVEN, NEAREST] = [0.9, 0.001];

function ratePosition(r: number): number {
  const reach = 1 - EVEN + NEAREST;
  if (r <= EVEN) return r;
  if (r <= 1) return EVEN + reach * Math.log(reach / (1 - r + NEAREST)) + 21.4 * (r - EVEN) ** 2;
  // The first steps past 1 must lie outside its detent.
  const [one, past, last] = [ratePosition(1), 0.08, RANGES.r[1]];
  return one + past * Math.min((r - 1) / 0.01, 1) + ((last - one - past) * Math.max(r - 1.01, 0)) / (last - 1.01);
}

export const SCALES = {
  // A third of the track lies between 0.9 and 1, where the exponent diverges.
  r: {
    values: [
      ...steps(RANGES.r[0], 0.9, 0.01),
      ...steps(0.905, 0.98, 0.005),
      ...steps(0.982, 0.99, 0.002),
      ...steps(0.991, 1, 0.001),
      ...[1.001, 1.01, 1.02],
      ...steps(1.05, RANGES.r[1], 0.05),
    ],
    position: ratePosition,
    detents: [[1, 0.04]],
    marks: [[0], [0.5], [0.9], [0.99], [1], [RANGES.r[1]]],
  },
  c: {
    values: steps(...RANGES.c, 1),
    marks: [[1], [50], [RANGES.c[1]]],
  },
  power: {
    values: steps(...RANGES.power, 0.01),
    detents: [
      [0, 0.03],
      [1, 0.035],
    ],
    marks: [
      [0, "uniform"],
      [1, "preferential"],
      [RANGES.power[1], "one hub"],
    ],
  },
  repair: {
    values: steps(...RANGES.repair, 0.01),
    detents: [[0.5, 0.012]],
    marks: [[0, "none"], [0.5, "half"], [RANGES.repair[1]]],
  },
  // The first few do the most, so they get the most room.
  internal: {
    values: [...steps(0, 1, 0.02), ...steps(1.1, 5, 0.1), ...steps(5.25, RANGES.internal[1], 0.25)],
    position: (value) => Math.sqrt(value * RANGES.internal[1]),
    marks: [[0, "none"], [1], [5], [10], [RANGES.internal[1]]],
  },
} satisfies Record<string, Scale>;
