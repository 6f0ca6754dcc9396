// The page's way to read real networks, in a worker. Import this file dynamically, because it pulls
// in the reader's wasm.
//
// Nothing is kept between calls but the file itself, which is read again when more is asked of it.
// So a read that fails or is cancelled changes nothing, and an idle page holds no network.

import type { Comparison, Measures, Structure } from "@build/reader/bindings.js";
import type { NetworkComparison, NetworkData, NetworkMeasures, ReadOptions } from "../types.js";
import { checkOptions, toBytes } from "./arguments.js";
import { advised, publicComparison, publicMeasures } from "./results.js";
import { run, type Watch } from "./threads.js";

export type { Comparison, Content, Measures, Preview, Structure } from "@build/reader/bindings.js";
export { ReadError } from "./error.js";
export type { Progress } from "./job.js";
export type { Watch };

export interface NetworkFile {
  data: Blob;
  options: ReadOptions;
}

export interface LoadedNetwork extends NetworkFile {
  measures: Measures;
}

/** An entry of www/content/examples.json. A pair's earlier snapshot comes first. */
export interface Example {
  title: string;
  about: string;
  credit: string;
  snapshots: { date: string | null; measures: Measures }[];
  comparison: Comparison | null;
  /** That of the last snapshot. */
  structure: Structure;
}

function toFile(data: Blob | NetworkData, options: ReadOptions, name = "data"): NetworkFile {
  const blob = data instanceof Blob ? data : new Blob([toBytes(data, name) as Uint8Array<ArrayBuffer>]);
  return { data: blob, options: checkOptions(options) };
}

/**
 * Rejects with a `ReadError` if the file is refused. To read one otherwise, pass its `data` again with other options.
 * A table's first rows are in `measures.preview`, or in the error's `preview`.
 */
export async function readNetwork(
  data: Blob | NetworkData,
  options: ReadOptions = {},
  watch?: Watch,
): Promise<LoadedNetwork> {
  const file = toFile(data, options);
  return { ...file, measures: await run({ task: "study", files: [file] }, watch) };
}

/** Source, target, source, target, … as indices below `measures.vertices`. `null` for a file of degrees. */
export function readLinks({ data, options }: NetworkFile, watch?: Watch): Promise<Uint32Array | null> {
  return run({ task: "links", files: [{ data, options }] }, watch);
}

/** Reads the file again, and measures its components, clustering and mean distance. */
export function readStructure({ data, options }: NetworkFile, watch?: Watch): Promise<Structure> {
  return run({ task: "structure", files: [{ data, options }] }, watch);
}

/** Rejects with a `ReadError` whose fault is `mismatch` if the two are not snapshots of one network. */
export function comparePair(before: NetworkFile, after: NetworkFile, watch?: Watch): Promise<Comparison> {
  return run({ task: "compare", files: [before, after].map(({ data, options }) => ({ data, options })) }, watch);
}

const rethrow = (error: unknown) => Promise.reject(advised(error));

export function measureNetwork(data: NetworkData, options: ReadOptions = {}): Promise<NetworkMeasures> {
  return run({ task: "measure", files: [toFile(data, options)] }).then(publicMeasures, rethrow);
}

export function compareNetworks(
  before: NetworkData,
  after: NetworkData,
  options: ReadOptions = {},
): Promise<NetworkComparison> {
  const pair = comparePair(toFile(before, options, "before"), toFile(after, options, "after"));
  return pair.then(publicComparison, rethrow);
}
