// The error that tells why a file, or a pair of files, was refused.

import type { Content, Fault, Refusal } from "@build/reader/bindings.js";

export class ReadError extends Error {
  /** An `ambiguous` file can be read again `as` one of the `choices`. */
  readonly fault: Fault;
  readonly line: number | null;
  readonly choices: Content[];

  /** The message may quote the file, so it is text and never markup. */
  constructor({ fault, cause, line, choices }: Refusal) {
    super(line === null ? cause : `line ${line}: ${cause}`);
    [this.fault, this.line, this.choices] = [fault, line, choices];
  }
}

/** Whatever stopped a job, in a form that can leave a worker. */
export function toRefusal(thrown: unknown): Refusal {
  if (typeof thrown === "object" && thrown !== null && "fault" in thrown) return thrown as Refusal;
  const unplaced = { line: null, choices: [] };
  if (thrown instanceof DOMException) {
    const cause = "the file could not be read, as happens when it was changed or moved after it was chosen";
    return { fault: "unreadable", cause, ...unplaced };
  }
  return { fault: "limit", cause: `the reader failed, most likely for lack of memory (${thrown})`, ...unplaced };
}
