// The library's functions for real networks. They run on the calling thread.

import inlined from "@build/reader/reader.wasm";
import { unpackModule } from "../engine/modules.js";
import type { NetworkComparison, NetworkData, NetworkMeasures, ReadOptions } from "../types.js";
import { checkOptions, toBytes } from "./arguments.js";
import { ReadError, toRefusal } from "./error.js";
import { perform, type Results, type Task } from "./job.js";
import { advised, publicComparison, publicMeasures } from "./results.js";

let compiled: WebAssembly.Module | undefined;

function call<T extends Task>(task: T, contents: Uint8Array[], options: ReadOptions): Results[T] {
  const files = contents.map((data) => ({ data, options: checkOptions(options) }));
  compiled ??= new WebAssembly.Module(unpackModule(inlined));
  try {
    return perform(compiled, { task, files });
  } catch (thrown) {
    throw advised(new ReadError(toRefusal(thrown)));
  }
}

/** Reads a network, makes it simple, and fits its tail. Throws for a broken or ambiguous file, with the line. */
export function measureNetwork(data: NetworkData, options: ReadOptions = {}): NetworkMeasures {
  return publicMeasures(call("measure", [toBytes(data, "data")], options));
}

/** The rates between two snapshots of one network. Also throws if their ids do not correspond. */
export function compareNetworks(before: NetworkData, after: NetworkData, options: ReadOptions = {}): NetworkComparison {
  return publicComparison(call("compare", [toBytes(before, "before"), toBytes(after, "after")], options));
}
