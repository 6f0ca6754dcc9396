// The line that gives a real network's structure. A user's file is measured in a worker once its
// histogram is up, and that can be cancelled.

import { structureText } from "../../content/real.js";
import { create } from "../../dom.js";
import type { Watch } from "../../reading/index.js";
import { reader, type Snapshot } from "./datasets.js";

export class StructureLine {
  private snapshot: Snapshot | undefined;
  private job: AbortController | undefined;

  constructor(private readonly line: HTMLElement) {}

  /** Stops any work on the snapshot before. */
  show(snapshot: Snapshot | undefined): void {
    if (snapshot === this.snapshot) return;
    this.snapshot = snapshot;
    this.job?.abort();
    if (snapshot) this.measure(snapshot);
  }

  private async measure(snapshot: Snapshot): Promise<void> {
    const { line } = this;
    const link = (label: string, onclick: () => void) => create("button", { className: "link", onclick }, label);
    try {
      if (snapshot.file && !snapshot.structure) {
        const job = new AbortController();
        this.job = job;
        const bar = create("progress", { value: 0 });
        line.replaceChildren(
          create("label", {}, "Measuring its structure… ", bar),
          " ",
          link("Cancel", () => job.abort()),
        );
        const watch: Watch = {
          signal: job.signal,
          onProgress: ({ stage, share }) => (bar.value = stage === "reading" ? share / 4 : (1 + 3 * share) / 4),
        };
        snapshot.structure = await (await reader()).run({ task: "structure", files: [snapshot.file] }, watch);
      }
      if (snapshot === this.snapshot)
        line.replaceChildren(snapshot.structure ? structureText(snapshot.structure, snapshot.measures) : "");
    } catch (error) {
      if (snapshot !== this.snapshot) return;
      const { name, message } = error as Error;
      const cause = name === "AbortError" ? "" : `Its structure is unknown: ${message}. `;
      line.replaceChildren(
        cause,
        link("Measure its structure", () => this.measure(snapshot)),
      );
    }
  }
}
