// The page's way to read real networks, in a worker. Import this file dynamically, because it pulls
// in the reader's wasm.
//
// Nothing is kept between calls but the file itself, which is read again when more is asked of it.
// So a read that fails or is cancelled changes nothing, and an idle page holds no network.

import type { Comparison, Measures, Structure } from "@build/reader/bindings.js";
import type { NetworkComparison, NetworkData, NetworkMeasures, NetworkRobustness, ReadOptions } from "../types.js";
import { checkOptions, toBytes } from "./arguments.js";
import { advised, publicComparison, publicMeasures } from "./results.js";
import { run } from "./threads.js";

export type { Comparison, Content, Measures, Preview, Structure } from "@build/reader/bindings.js";
export type { ReadError } from "./error.js";
export { run, type Watch } from "./threads.js";

export interface NetworkFile {
  data: Blob;
  options: ReadOptions;
}

/** An entry of www/content/examples.json. A pair's earlier snapshot comes first. */
export interface Example {
  title: string;
  about: string;
  credit: string;
  snapshots: { date: string | null; measures: Measures }[];
  comparison: Comparison | null;
  /** These two are of the last snapshot. */
  structure: Structure;
  robustness: Omit<NetworkRobustness, "removed">;
}

export function toFile(data: Blob | NetworkData, options: ReadOptions, name = "data"): NetworkFile {
  const blob = data instanceof Blob ? data : new Blob([toBytes(data, name) as Uint8Array<ArrayBuffer>]);
  return { data: blob, options: checkOptions(options) };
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
  const files = [toFile(before, options, "before"), toFile(after, options, "after")];
  return run({ task: "compare", files }).then(publicComparison, rethrow);
}
