// Settings cross into Rust as text, so that its one parser judges them all.

import type { Pairs } from "@build/engine/bindings.js";

export function toPairs(values: object): Pairs {
  if (typeof values !== "object" || values === null || Array.isArray(values)) {
    throw new Error("params must be an object, such as { r: 0.5 }");
  }
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, String(value)]);
}

/** Reads the engine's own canonical text back into numbers, switches and words. */
export function fromPairs<T>(pairs: Pairs): T {
  const read = (text: string) => {
    if (text === "true" || text === "false") return text === "true";
    return Number.isNaN(Number(text)) ? text : Number(text);
  };
  return Object.fromEntries(pairs.map(([name, text]) => [name, read(text)])) as T;
}
