// Checks what a caller of the public interface passes.

import type { ReadOptions } from "../types.js";

/** `name` is the argument's. */
export function toBytes(data: unknown, name: string): Uint8Array {
  if (typeof data === "string") return new TextEncoder().encode(data);
  // Unlike `instanceof`, this also knows an array from another frame.
  if (Object.prototype.toString.call(data) === "[object Uint8Array]") return data as Uint8Array;
  throw new Error(`${name} must be a string or a Uint8Array that holds a file's content`);
}

export function checkOptions(options: ReadOptions): ReadOptions {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new Error("options must be an object, such as { directed: true }");
  }
  const { directed, as, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new Error(`“${unknown}” is not an option: the names are directed and as`);
  if (![true, false, undefined].includes(directed)) throw new Error("directed must be true or false");
  if (!["edges", "degrees", "counts", undefined].includes(as)) {
    throw new Error('as must be "edges", "degrees" or "counts"');
  }
  return { directed, as };
}
