// What a class has handed in: which codes count, and the middle of their replies.

import type { Finding } from "./answer-code.js";
import { COLUMNS, type Heights, type Reply, type Submission } from "./guess-format.js";
import type { Lesson, Step } from "./lesson-format.js";
import { nameKey, valueFor } from "./step-setup.js";

export interface Entry extends Omit<Finding, "status"> {
  /** A good code is `repeated` if it comes again, and `replaced` if another of the same name comes after it. */
  status: Finding["status"] | "repeated" | "replaced";
}

/** The replies of a class to one step. */
export interface Poll {
  replies: Reply[];
  /** The median sketch or number, or the option that most chose. */
  middle: Reply | undefined;
}

/** Lets the last good code of each name count. */
export function sortOut(findings: Finding[]): Entry[] {
  const keyOf = ({ status, submission }: Finding) =>
    status === "good" && submission ? nameKey(submission.name) : undefined;
  const last = new Map(findings.map((finding) => [keyOf(finding), finding]));
  return findings.map((finding) => {
    const counted = keyOf(finding) === undefined ? finding : last.get(keyOf(finding));
    return counted === finding
      ? finding
      : { ...finding, status: counted?.code === finding.code ? "repeated" : "replaced" };
  });
}

export function counted(entries: Entry[]): Submission[] {
  return entries.flatMap(({ status, submission }) => (status === "good" && submission) || []);
}

/** With a `value`, only of the students for whom the step was varied to that. */
export function poll({ steps }: Lesson, step: Step, submissions: Submission[], value?: number): Poll {
  const index = steps.filter(({ guess }) => guess).indexOf(step);
  const group = submissions.filter(({ name }) => value === undefined || valueFor(step, name) === value);
  const replies = group.map((submission) => submission.replies[index]).filter((reply) => reply !== undefined);
  if (replies.length === 0 || step.guess?.kind === "text") return { replies, middle: undefined };
  if (step.guess?.kind === "sketch") return { replies, middle: medianSketch(replies as Heights[]) };
  if (step.guess?.kind !== "choose") return { replies, middle: median(replies as number[]) };
  const votes = step.guess.options.map((_, option) => replies.filter((reply) => reply === option).length);
  return { replies, middle: votes.indexOf(Math.max(...votes)) };
}

function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

/** It has a height only where at least half of the class drew one. */
function medianSketch(sketches: Heights[]): Heights {
  return Array.from({ length: COLUMNS }, (_, column) => {
    const heights = sketches.flatMap((sketch) => sketch[column] ?? []);
    return 2 * heights.length >= sketches.length ? median(heights) : null;
  });
}
