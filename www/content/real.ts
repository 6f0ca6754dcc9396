// What the real-network view says.

import type { Comparison, Content, Measures } from "../reading/index.js";
import { count, plural, rounded } from "./wording.js";

/** Below this p-value a power law is rejected. */
const REJECTED = 0.1;

export const READINGS: Record<Content, string> = {
  edges: "Read as links",
  degrees: "Read as degrees",
  counts: "Read as a histogram",
};

export function meanDegree({ counts, vertices }: Measures): number {
  return counts.reduce((sum, [k, many]) => sum + k * many, 0) / Math.max(vertices, 1);
}

export function sizeText(measures: Measures): string {
  const { vertices, edges, directed, holdsZero } = measures;
  const parts = [
    plural(vertices, "vertex", "vertices"),
    edges !== null && plural(edges, directed ? "directed link" : "link"),
    `mean ${directed ? "in-degree" : "degree"} ${rounded(meanDegree(measures))}`,
  ];
  const zero = holdsZero ? "" : " The file cannot hold degree 0, so the curve leaves it out too.";
  return `${parts.filter(Boolean).join(", ")}.${zero}`;
}

export function tailText({ tail }: Measures): string {
  if (!tail) return "There is too little in the tail to tell whether it follows a power law.";
  const { gamma, error, kmin, kmax, size, p } = tail;
  const range = `${plural(size, "vertex", "vertices")} with k from ${kmin} to ${count(kmax)}`;
  const fit = `γ\u00a0=\u00a0${gamma.toFixed(2)}\u00a0±\u00a0${Math.max(error, 0.01).toFixed(2)}`;
  if (p === null)
    return `A power law with ${fit} is the best fit to the ${range}. It is too large a tail to test here.`;
  const chance = p < 0.005 ? "p\u00a0<\u00a00.01" : `p\u00a0=\u00a0${p.toFixed(2)}`;
  if (p < REJECTED) return `A power law is rejected (${chance}). The best one, for the ${range}, has ${fit}.`;
  const doubt = kmax < 10 * kmin || size < 100 ? " But so short a tail can tell little." : "";
  return `A power law with ${fit} fits the ${range} (${chance}).${doubt}`;
}

export function turnoverText({ arrivals, departures, r }: Comparison): string {
  return `${count(arrivals)} arrived and ${count(departures)} left${r === null ? "." : `. With those that came and went unseen, r\u00a0=\u00a0${r.toFixed(3)}.`}`;
}

/** The paper's, the balance's and the tail's exponents, each with a remark. */
export function exponents(pair: Comparison, { tail }: Measures): [value: string, remark: string][] {
  const value = (gamma: number | null | undefined) => (gamma == null ? "none" : gamma.toPrecision(3));
  const end = (gamma: number | null) => (gamma === null ? "∞" : gamma.toPrecision(3));
  const isRejected = tail?.p != null && tail.p < REJECTED;
  return [
    [value(pair.gammaPaper), pair.gammaPaper === null ? "no growth" : "from r alone"],
    [
      value(pair.gammaBalance),
      pair.gammaBalance === null ? "hubs did not gain" : `${end(pair.balanceLow)} to ${end(pair.balanceHigh)}`,
    ],
    [value(tail?.gamma), !tail ? "too little to fit" : isRejected ? "rejected" : `± ${tail.error.toFixed(2)}`],
  ];
}

export function verdictText({ reversed, gammaPaper, gammaBalance, balanceLow, balanceHigh }: Comparison): string {
  if (reversed) {
    return reversed === "dated"
      ? "By their dates, these two are the wrong way round."
      : "It shrinks. Are these two the wrong way round?";
  }
  if (gammaPaper === null || gammaBalance === null) return "These rates lead to no power law to compare.";
  if (gammaPaper < (balanceLow ?? 1))
    return "Going by what its hubs gained and lost, the tail heads for a larger γ than the paper’s.";
  if (balanceHigh !== null && gammaPaper > balanceHigh)
    return "Going by what its hubs gained and lost, the tail heads for a smaller γ than the paper’s.";
  return "What its hubs gained and lost agrees with the paper’s formula.";
}
