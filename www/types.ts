// The public types of the npm package.

import type { Display, Params, ResolvedParams } from "./engine/settings.generated.js";

export type { Params };
export type PageParams = Params & Partial<Display>;

export interface Totals {
  /** Arrivals, starters included. */
  steps: number;
  vertices: number;
  edges: number;
  /** `counts[k]` vertices have degree k. */
  counts: number[];
}

export interface Simulation extends Totals {
  seed: number;
}

/** An estimate of γ with its 95% interval. Any of the three may be `Infinity`. */
export interface Exponent {
  gamma: number;
  low: number;
  high: number;
}

/** Until `done`, the totals are those of the live network; then they equal `simulate(params)`. */
export interface Snapshot extends Totals {
  params: ResolvedParams;
  status: "running" | "paused" | "done";
  /** What the solid dots show, or `null` while there are none. */
  shown: Pick<Totals, "vertices" | "counts"> | null;
}

export interface Handle {
  /**
   * Merges `params` in and starts afresh; with `keep`, the present network carries on under them.
   * Display settings alone restart nothing. Throws on a bad value, and then changes nothing.
   */
  set(params: PageParams, options?: { keep?: boolean }): void;
  play(): void;
  pause(): void;
  /** Pauses, and takes one step of the model. */
  step(): void;
  /** Starts afresh with the same parameters and seed. */
  reset(): void;
  snapshot(): Snapshot;
  /** Removes the app and frees its memory and workers. */
  destroy(): void;
}
