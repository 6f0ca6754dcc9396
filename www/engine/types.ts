// The values that cross from Rust. Their meaning is documented there.

import type { Display, ResolvedParams } from "../types.js";

export type Pairs = [name: string, text: string][];
export type Settings = ResolvedParams & Display;

export type Regime =
  | { kind: "powerLaw"; gamma: number }
  | { kind: "stretchedExponential" | "exponential" | "fasterThanExponential" | "noSteadyState" };

/** `lab::readout::Readout` */
export interface Readout {
  regime: Regime;
  criticalR: number;
  c: number;
  n: number;
  vertices: number;
  steps: number;
  tau: number;
  phase: "starting" | "settling" | "shrinking" | "kept";
  meanDegree: number;
  isolated: number;
  steadyMeanDegree: number;
  exactIsolated: number | null;
  finished: number;
  samples: number;
  progress: number;
  sizeLimit: number;
  stop: "done" | "held" | "sizeLimit" | "linkLimit" | "dwindled" | null;
}

/** `sim::StepRecord` */
export interface StepRecord {
  newcomer: number;
  targets: number[];
  departed: [id: number, links: number][];
}

/** `lab::sweep::Status` */
export interface SweepStatus {
  done: number;
  total: number;
  awaiting: boolean;
}

export type ChartName = "distribution" | "history" | "exponent" | "slope" | "ages";
export type FileName = "histogram" | "sweep" | "edges" | "graphml";

/** `plot::figure::Probe` */
export interface Probe {
  x: number;
  y: number;
  cells: string[];
  r: number | null;
}

/** `plot::figure::Reading` */
export interface Reading {
  summary: string;
  columns: string[];
  probes: Probe[];
}

export type Job = [params: Pairs, index: number];

/** The first request to a worker carries the engine. */
export interface WorkerRequest {
  job: Job;
  bytes?: BufferSource;
}
