// The tracks of the sliders.

import { type Scale, steps } from "./slider.js";

export const SCALES = {
  // A third of the track lies between 0.9 and 1, where the exponent diverges.
  r: {
    stops: [
      ...steps(0, 0.9, 0.01),
      ...steps(0.905, 0.98, 0.005),
      ...steps(0.982, 0.99, 0.002),
      ...steps(0.991, 1, 0.001),
      ...[1.001, 1.01, 1.02],
      ...steps(1.05, 2, 0.05),
    ],
    knots: [
      [0, 0],
      [0.9, 0.9],
      [1.2, 0.98],
      [1.3, 0.99],
      [1.5, 0.999],
      [1.58, 1],
      [1.66, 1.01],
      [2, 2],
    ],
    detents: [[1, 0.04]],
    marks: [
      [0, "0"],
      [0.5, "0.5"],
      [0.9, "0.9"],
      [0.99, "0.99"],
      [1, "1"],
      [2, "2"],
    ],
  },
  c: {
    stops: steps(1, 100, 1),
    knots: [],
    detents: [],
    marks: [
      [1, "1"],
      [25, "25"],
      [50, "50"],
      [75, "75"],
      [100, "100"],
    ],
  },
  power: {
    stops: steps(0, 2, 0.01),
    knots: [],
    detents: [
      [0, 0.03],
      [1, 0.035],
    ],
    marks: [
      [0, "uniform"],
      [1, "linear"],
      [2, "one hub"],
    ],
  },
  repair: {
    stops: steps(0, 0.7, 0.01),
    knots: [],
    detents: [[0.5, 0.012]],
    marks: [
      [0, "none"],
      [0.5, "half"],
      [0.7, "0.7"],
    ],
  },
} satisfies Record<string, Scale>;
