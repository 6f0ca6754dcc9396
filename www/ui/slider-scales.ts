// The tracks of the sliders. Their ends come from the parameters.

import { RANGES } from "../engine/settings.generated.js";
import { type Scale, steps } from "./slider.js";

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
    knots: [
      [0, 0],
      [0.9, 0.9],
      [1.2, 0.98],
      [1.3, 0.99],
      [1.5, 0.999],
      [1.58, 1],
      [1.66, 1.01],
      [RANGES.r[1], RANGES.r[1]],
    ],
    detents: [[1, 0.04]],
    marks: [[0], [0.5], [0.9], [0.99], [1], [RANGES.r[1]]],
  },
  c: {
    values: steps(...RANGES.c, 1),
    marks: [[1], [25], [50], [75], [RANGES.c[1]]],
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
} satisfies Record<string, Scale>;
