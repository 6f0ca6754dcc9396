// What a step can ask its reader for, and what the reader gives. `docs/reference.md` has the stored form.

import type { Quantity } from "@build/engine/bindings.js";

export interface SketchGuess {
  kind: "sketch";
  of: "distribution" | "gamma";
  /** The top of the axis of γ. */
  max?: number;
  /** A removal rate whose answer is shown from the start. */
  given?: number;
}

export interface NumberGuess {
  kind: "number";
  /** What the model is to compute. Without it, the answer is `right`. */
  of?: Quantity;
  /** The least degree of the `hubs` that are counted. */
  degree?: number;
  right?: number;
  label?: string;
  min?: number;
  max?: number;
  log?: boolean;
  given?: number;
}

export interface ChooseGuess {
  kind: "choose";
  options: string[];
  /** The index of the right option, from 0. */
  right?: number;
}

export type Guess = (SketchGuess | NumberGuess | ChooseGuess | { kind: "text" }) & {
  /** Whether the network runs in view meanwhile, with only the theory hidden. */
  watch?: boolean;
};

/** A height for each column, from 0 to `TOP`, or null where nothing is drawn. */
export type Heights = (number | null)[];
/** A sketch, a number, the index of an option, or a line of text. */
export type Reply = Heights | number | string;

/** What one student hands in: a reply or none for each step that has a guess, in their order. */
export interface Submission {
  name: string;
  replies: (Reply | undefined)[];
}

export const COLUMNS = 31;
export const TOP = 250;
const MOST_OPTIONS = 6;
/** In characters: an option or a label, a reply, and a student's name. */
const LONGEST_LABEL = 120;
export const LONGEST_REPLY = 200;
export const LONGEST_NAME = 60;
const QUANTITIES: Quantity[] = ["gamma", "gap", "criticalR", "meanDegree", "isolated", "hubs"];

export function isWatched({ kind, watch }: Guess): boolean {
  return kind === "text" || (kind !== "sketch" && watch === true);
}

const within = (value: unknown, least = -1e12, most = 1e12) =>
  typeof value === "number" && value >= least && value <= most ? value : undefined;

/** The guess that a stored step holds, less any value that makes no sense. */
export function readGuess(record: Record<string, unknown>): Guess | undefined {
  const { kind, of, options, label } = record;
  const [watch, given] = [record.watch === true || undefined, within(record.given, 0, 1)];
  if (kind === "text") return { kind };
  if (kind === "sketch" && (of === "distribution" || of === "gamma")) {
    return { kind, of, max: within(record.max, 2, 1000), given };
  }
  if (kind === "choose" && Array.isArray(options)) {
    const texts = options.slice(0, MOST_OPTIONS).map((option) => String(option).slice(0, LONGEST_LABEL));
    const right = [...texts.keys()].find((index) => index === record.right);
    return { kind, options: texts, right, watch };
  }
  const quantity = QUANTITIES.find((name) => name === of);
  if (kind !== "number" || quantity !== of) return undefined;
  const degree = within(record.degree, 1, 100_000);
  return {
    kind,
    of: quantity,
    degree: degree && Math.round(degree),
    right: within(record.right),
    label: typeof label === "string" ? label.slice(0, LONGEST_LABEL) : undefined,
    min: within(record.min),
    max: within(record.max),
    log: typeof record.log === "boolean" ? record.log : undefined,
    given,
    watch,
  };
}

/** A reply that came from storage or from a code, if it suits the guess. */
export function readReply(guess: Guess, value: unknown): Reply | undefined {
  if (guess.kind === "text") return typeof value === "string" && value ? value.slice(0, LONGEST_REPLY) : undefined;
  if (guess.kind === "number") return within(value);
  if (guess.kind === "choose") return [...guess.options.keys()].find((index) => index === value);
  if (!Array.isArray(value) || value.length !== COLUMNS) return undefined;
  const heights = value.map((height) => within(height, 0, TOP) ?? null);
  return heights.filter((height) => height !== null).length > 1 ? heights : undefined;
}
