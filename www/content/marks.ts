// The table of a class: each student's answers, the right ones and the errors, and the same as CSV.

import type { Entry } from "../app/classwork.js";
import type { Controller } from "../app/controller.js";
import { type Guess, type Reply, TOP } from "../app/guess-format.js";
import type { Lesson, Step } from "../app/lesson-format.js";
import { valueFor, wholeSetup, withValue } from "../app/step-setup.js";
import { type Truth, truthOf } from "../app/truth.js";
import { axisOf, shareOf, valueAt } from "./guess.js";

export type Cell = string | number | undefined;

export const STATUSES: Record<Entry["status"], string> = {
  good: "counted",
  repeated: "repeated",
  replaced: "replaced by a later code of this name",
  foreign: "from another lesson",
  damaged: "damaged",
  newer: "from a newer netchurn",
};

const short = (value: number) => (Number.isFinite(value) ? Number(value.toPrecision(4)) : undefined);

/** The answer, the right one and the error. That of a sketch is its mean distance, as a share of the frame's height. */
function compare(guess: Guess, reply: Reply | undefined, truth: Truth): Cell[] {
  if (guess.kind === "sketch" && typeof truth === "object") {
    const [axis, heights] = [axisOf(guess, truth), Array.isArray(reply) ? reply : []];
    const list = (values: number[]) => values.map((value) => short(value) ?? "nan").join(" ") || undefined;
    const distances = heights.flatMap((height, column) => {
      const right = truth.values[column] ?? Number.NaN;
      return height === null || Number.isNaN(right) ? [] : Math.abs(height / TOP - shareOf(axis, right));
    });
    const error = distances.reduce((sum, distance) => sum + distance, 0) / distances.length;
    return [
      list(heights.map((height) => valueAt(axis, (height ?? Number.NaN) / TOP))),
      list(truth.values),
      short(error),
    ];
  }
  const [given, right] = [reply, truth].map((value) => (typeof value === "number" ? value : Number.NaN)) as [
    number,
    number,
  ];
  if (guess.kind === "choose")
    return [guess.options[given], guess.options[right], short(Math.abs(Math.sign(given - right)))];
  return guess.kind === "number"
    ? [reply as Cell, short(right), short(Number((given - right).toFixed(9)))]
    : [reply as Cell];
}

/** The header, and a row for every entry. The right answers are worked out once for each varied value. */
export function markTable(controller: Controller, { steps }: Lesson, entries: Entry[]): Cell[][] {
  const asked = steps.filter((step): step is Step & { guess: Guess } => step.guess !== undefined);
  const truths = asked.map((step) => {
    const truthAt = (value?: number) =>
      truthOf(controller, step.guess, wholeSetup(controller, step, withValue(step, value)));
    return new Map((step.vary?.values ?? [undefined]).map((value) => [value, truthAt(value)]));
  });
  const header = asked.flatMap((step) => {
    const names = step.guess.kind === "text" ? ["answer"] : ["answer", "right", "error"];
    return [...(step.vary?.values ? [step.vary.name] : []), ...names].map(
      (name) => `step_${steps.indexOf(step) + 1}_${name}`,
    );
  });
  const rows = entries.map(({ status, submission, context, code }) => {
    const { name = `${context} ${code}…`.trim(), replies = [] } = submission ?? {};
    const cells = asked.flatMap((step, index) => {
      const value = valueFor(step, name);
      return [...(step.vary?.values ? [value] : []), ...compare(step.guess, replies[index], truths[index]?.get(value))];
    });
    return [name, STATUSES[status], ...(replies.length ? cells : header.map(() => undefined))];
  });
  return [["name", "status", ...header], ...rows];
}

/** Text that a spreadsheet would run as a formula, or take for a number, a date or a truth value. */
const NOT_TEXT = /^\P{L}|^(true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s,./-]*\d.*)$/iu;
/** A sketch's values, which no spreadsheet takes for one number. */
const SKETCH = /^(([\d.e-]*\d|nan) ){30}([\d.e-]*\d|nan)$/;

/** The mark at its head tells Excel that it is UTF-8. */
export function toCsv(table: Cell[][]): string {
  const field = (cell: Cell) => {
    if (typeof cell !== "string") return String(cell ?? "");
    const isSafe = !NOT_TEXT.test(cell) || (SKETCH.test(cell) && !cell.startsWith("-"));
    return `"${isSafe ? "" : "'"}${cell.replaceAll('"', '""')}"`;
  };
  return `\ufeff${table.map((row) => `${row.map(field).join(",")}\r\n`).join("")}`;
}
