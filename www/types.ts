// The public types of the npm package.

/** A number, or text as someone would type it, such as `"3/4"` or `"100 000"`. */
type Numeric = number | string;

/** The model's parameters. Any that is left out takes its default. */
export interface Params {
  /** Vertices removed per arrival, 0 to 2. Default 0.5. */
  r?: Numeric;
  /** Links per arrival, 1 to 100. Default 10. */
  c?: Numeric;
  /** A target's weight is (degree + offset)^power. 0 to 2; default 1. */
  power?: Numeric;
  /** 0 to 100. Default 0. */
  offset?: Numeric;
  /** `"fixed"` (the default), `"poisson"`, or a table of degree:weight such as `"1:3;5:1"`. */
  arrivals?: string;
  /** Final size, from 10; c·n is at most 3·10⁷. Default 100000. */
  n?: Numeric;
  /** Networks to pool, 1 to 100000. Default 1; 10 in `measureExponent`; 20 in `mount`. */
  samples?: Numeric;
  /** 0 to 2³² − 1. Random by default. */
  seed?: Numeric;
}

/** How the page shows a run. */
export interface Display {
  view: "distribution" | "exponent" | "network";
  /** Steps a second. */
  speed: number | "auto" | "max";
  form: "binned" | "raw" | "cumulative";
  axes: "loglog" | "semilog" | "linear";
  /** Plot 1/(γ − 1) in the exponent view. */
  reciprocal: boolean;
  /** Hide the theory, for a class to guess. */
  hide: boolean;
  /** Let the sliders keep the network. */
  keep: boolean;
  /** The stop of the tour, from 1; 0 for none. */
  tour: number;
}

export type PageParams = Params & Partial<Display>;

/** Every parameter, as it was understood. With a table of arrivals, `c` has no effect. */
export type ResolvedParams = Record<Exclude<keyof Params, "arrivals">, number> & { arrivals: string };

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

/** Until `done`, the totals are those of the network now growing; then they equal `simulate(params)`. */
export interface Snapshot extends Totals {
  params: ResolvedParams;
  status: "running" | "paused" | "done";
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
  /** Removes the app and frees its memory and worker. */
  destroy(): void;
}
