// Settings cross into Rust, and back, as pairs of a name and a typed value. Rust judges them all.

import type { Pairs } from "@build/engine/bindings.js";

export function toPairs(values: object): Pairs {
  if (typeof values !== "object" || values === null || Array.isArray(values)) {
    throw new Error("params must be an object, such as { r: 0.5 }");
  }
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, ["number", "boolean"].includes(typeof value) ? value : String(value)]);
}

export function fromPairs<T>(pairs: Pairs): T {
  return Object.fromEntries(pairs) as T;
}
