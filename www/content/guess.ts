// The scales on which numbers are guessed, and the sentence that sets a guess against the truth.

import type { Quantity, SketchTruth } from "@build/engine/bindings.js";
import type { Poll } from "../app/classwork.js";
import { type Guess, type Heights, type NumberGuess, type Reply, type SketchGuess, TOP } from "../app/guess-format.js";
import { HUB_DEGREE, type Truth } from "../app/truth.js";
import { count, plural, rounded } from "./wording.js";

export interface Scale {
  label: string;
  min: number;
  max: number;
  log: boolean;
}

interface Wording extends Scale {
  /** The value as the object of "expected". */
  said(value: string, degree: number): string;
  /** What is so where the model has no such number. */
  none: string;
  unit?: string;
}

const NO_STEADY_STATE = "This rule has no steady state to compare it with.";
const even = (label: string, max: number) => ({ label, min: 0, max, log: false });

/** No scale depends on the rule, so none hints at the answer. */
export const NUMBERS: Record<Quantity, Wording> = {
  gamma: {
    label: "Exponent γ",
    min: 1,
    max: 100,
    log: true,
    said: (it) => `γ = ${it}`,
    none: "There is no power law here, and so no γ.",
  },
  gap: { ...even("Gap", 1), said: (it) => `a gap of ${it}`, none: "Only the linear kernel has one gap for all hubs." },
  criticalR: {
    ...even("Power law ends at\u00a0r", 1),
    said: (it) => `it to end at r = ${it}`,
    none: "This rule has no such end.",
  },
  meanDegree: { ...even("Mean degree", 40), said: (it) => `a mean degree of ${it}`, none: NO_STEADY_STATE },
  isolated: { ...even("Vertices of degree 0, in %", 100), said: (it) => `${it}%`, unit: "%", none: NO_STEADY_STATE },
  hubs: {
    label: "Hubs",
    min: 1,
    max: 100_000,
    log: true,
    said: (it, degree) => `${it} of degree ${degree} or more`,
    unit: " on average",
    none: NO_STEADY_STATE,
  },
};

/** A guess within this factor of the truth is close. A share spans eight powers of ten, so it has a wider one. */
const CLOSE = { number: 1.1, gamma: 1.2, distribution: 2 };
/** A simulation bears a share out down to about this. */
const RAREST_SEEN = 1e-6;

export function scaleOf(guess: NumberGuess): Scale {
  const usual = guess.of ? NUMBERS[guess.of] : even("Your guess", 100);
  const label = guess.of === "hubs" ? `Vertices of degree ${guess.degree ?? HUB_DEGREE} or more` : usual.label;
  const { min = usual.min, max = usual.max, log = usual.log } = guess;
  return { label: guess.label || label, min, max: max > min ? max : min + 1, log: log && min > 0 };
}

/** Where a value lies on a scale, from 0 to 1. */
export function shareOf({ min, max, log }: Omit<Scale, "label">, value: number): number {
  const share = log ? Math.log(Math.max(value, min) / min) / Math.log(max / min) : (value - min) / (max - min);
  return Math.max(0, Math.min(share, 1));
}

export function valueAt({ min, max, log }: Omit<Scale, "label">, share: number): number {
  return log ? min * (max / min) ** share : min + share * (max - min);
}

export function axisOf({ of }: SketchGuess, { min, max }: SketchTruth): Omit<Scale, "label"> {
  return { min, max, log: of === "distribution" };
}

export const numberText = (value: number): string => rounded(value).replace("-", "−");

/** One point of a sketch in words. */
export function pointText(guess: SketchGuess, truth: SketchTruth, column: number, height: number): string {
  const [x = 0, y] = [truth.columns[column], valueAt(axisOf(guess, truth), height / TOP)];
  if (guess.of === "distribution") return `${oneIn(y, truth)} vertices to have degree ${Math.round(x)}`;
  return `γ ${height === TOP ? "≥" : "="} ${Number(y.toPrecision(2))} at r = ${Number(x.toFixed(2))}`;
}

/** How a reply differs from the truth. `who` made it. Unless it `tells`, it only repeats the reply. */
export function verdict(guess: Guess, reply: Reply | undefined, truth: Truth, who = "You", tells = true): string {
  if (guess.kind === "text") return "";
  if (guess.kind === "sketch") {
    return Array.isArray(reply) && typeof truth === "object" ? sketchVerdict(guess, reply, truth, who) : "";
  }
  if (guess.kind === "choose") {
    const [chosen, right] = [reply, truth].map((index) => guess.options[Number(index)]?.replace(/\.$/, ""));
    if (right === undefined) return chosen ? `${who} chose “${chosen}”.` : "";
    if (chosen === undefined) return `The answer is “${right}”.`;
    return reply === truth
      ? `${who} chose “${chosen}”, which is right.`
      : `${who} chose “${chosen}”. The answer is “${right}”.`;
  }
  const wording = guess.of && NUMBERS[guess.of];
  if (!tells) return typeof reply === "number" ? `${scaleOf(guess).label}: ${reply}` : "";
  const said = (value: number) => wording?.said(numberText(value), guess.degree ?? HUB_DEGREE) ?? numberText(value);
  const outcome =
    typeof truth === "number" ? `It is ${numberText(truth)}${wording?.unit ?? ""}.` : (wording?.none ?? "");
  if (typeof reply !== "number") return outcome;
  if (typeof truth === "number" && numberText(reply) === numberText(truth))
    return `${who} expected ${said(reply)}, which is right.`;
  const isClose = typeof truth === "number" && Math.abs(Math.log(reply / truth)) < Math.log(CLOSE.number);
  return `${isClose ? "Close. " : ""}${who} expected ${said(reply)}. ${outcome}`.trim();
}

/** How the middle of a class differs from the truth. */
export function classVerdict(guess: Guess, { replies, middle }: Poll, truth: Truth): string {
  if (guess.kind !== "choose") return verdict(guess, middle, truth, "At its median, the class");
  const choice = typeof truth === "number" ? truth : middle;
  return verdict(guess, choice, truth, `${replies.filter((reply) => reply === choice).length} of ${replies.length}`);
}

/** Tells of the column that is furthest off, among those that make a fair and a round example. */
function sketchVerdict(guess: SketchGuess, heights: Heights, truth: SketchTruth, who: string): string {
  const axis = axisOf(guess, truth);
  const drawn = heights.flatMap((height, column) => {
    const right = truth.values[column] ?? Number.NaN;
    const onChart = valueAt(axis, shareOf(axis, right));
    return height === null
      ? []
      : { column, height, right, off: Math.abs(Math.log(valueAt(axis, height / TOP) / onChart)) };
  });
  const answered = drawn.filter(({ right }) => !Number.isNaN(right));
  const peak = truth.values.indexOf(Math.max(...truth.values));
  const telling = answered.filter(({ column, right }) =>
    guess.of === "gamma" ? column % 3 === 0 : column >= peak && right >= RAREST_SEEN,
  );
  const [worst] = (telling.length ? telling : answered).sort((a, b) => b.off - a.off);
  const expected = ({ column, height }: (typeof drawn)[number]) =>
    `${who} expected ${pointText(guess, truth, column, height)}.`;
  const isClose = worst && worst.off < Math.log(CLOSE[guess.of]);
  // A curve that goes on well past the end of the power law has missed the main thing.
  const past = drawn
    .filter(({ column, height, right }) => Number.isNaN(right) && height < TOP && column % 3 === 0 && column < 30)
    .at(-1);
  const last = guess.of === "gamma" && isClose ? past : worst ? undefined : drawn.at(-1);
  if (last) return `${expected(last)} ${guess.of === "gamma" ? "There is no power law there." : NO_STEADY_STATE}`;
  if (!worst) return "";
  const right = guess.of === "gamma" ? rounded(worst.right) : oneIn(worst.right, truth);
  return `${isClose ? "Close, even where it is furthest off. " : ""}${expected(worst)} It is ${right}.`;
}

function oneIn(share: number, { min }: SketchTruth): string {
  const many = Number((1 / Math.max(share, min)).toPrecision(2));
  const words = many >= 1e6 ? plural(many / 1e6, "million", "million") : count(many);
  return `${share <= min ? "at most " : ""}1 in ${words}`;
}
