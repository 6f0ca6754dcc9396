// The reader's results and refusals, as the public interface gives them.

import type { Comparison, Measures } from "@build/reader/bindings.js";
import type { NetworkComparison, NetworkMeasures } from "../types.js";
import { ReadError } from "./error.js";

/** `counts[k]` for every degree up to the highest. */
function denseCounts({ counts }: Pick<Measures, "counts">): number[] {
  const dense = new Array<number>((counts.at(-1)?.[0] ?? -1) + 1).fill(0);
  for (const [k, count] of counts) dense[k] = count;
  return dense;
}

export function publicMeasures(measures: Measures): NetworkMeasures {
  const { directed, vertices, edges, tail: fit } = measures;
  const tail = fit && { gamma: fit.gamma, error: fit.error, kmin: fit.kmin, size: fit.size };
  return { directed, vertices, edges, counts: denseCounts(measures), tail };
}

export function publicComparison(comparison: Comparison): NetworkComparison {
  const { arrivals, departures, r, growth, hubLoss, hubGain, gammaPaper, gammaBalance } = comparison;
  return { arrivals, departures, r, growth, hubLoss, hubGain, gammaPaper, gammaBalance };
}

/** The same error, which names the option that settles an ambiguous file. */
export function advised(error: unknown): unknown {
  if (error instanceof ReadError && error.choices.length > 0) {
    const options = error.choices.map((choice) => `{ as: "${choice}" }`).join(" or ");
    error.message += `. ${error.choices.length > 1 ? "Say which with" : "To read it all the same, pass"} ${options}`;
  }
  return error;
}
