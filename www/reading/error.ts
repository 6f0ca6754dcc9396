// The error that tells why a file, or a pair of files, was refused.

import type { Fault, Options, Preview, Refusal } from "@build/reader/bindings.js";

export class ReadError extends Error {
  readonly fault: Fault;
  readonly line: number | null;
  /** Changes to the options, under each of which an `ambiguous` file can be read. */
  readonly suggestions: Options[];
  /** The first rows, if the file is a table. */
  readonly preview: Preview | null;

  /** The message may quote the file, so it is text and never markup. */
  constructor({ fault, cause, line, suggestions, preview }: Refusal) {
    super(line === null ? cause : `line ${line}: ${cause}`);
    [this.fault, this.line, this.suggestions, this.preview] = [fault, line, suggestions, preview];
  }
}

/** Whatever stopped a job, in a form that can leave a worker. */
export function toRefusal(thrown: unknown): Refusal {
  if (typeof thrown === "object" && thrown !== null && "fault" in thrown) return thrown as Refusal;
  const unplaced = { line: null, suggestions: [], preview: null };
  if (thrown instanceof DOMException) {
    const cause = "the file could not be read, as happens when it was changed or moved after it was chosen";
    return { fault: "unreadable", cause, ...unplaced };
  }
  return { fault: "limit", cause: `the reader failed, most likely for lack of memory (${thrown})`, ...unplaced };
}
