// Failure against attack on a real network. A user's file is measured in a worker once the chart is asked for.

import type { Controller } from "../../app/controller.js";
import { Drawing } from "../../app/drawing.js";
import { create, find, setTexts } from "../../dom.js";
import { reader, type Snapshot } from "./datasets.js";

export class RealRobustness {
  private snapshot: Snapshot | undefined;
  private job: AbortController | undefined;
  private readonly button: HTMLElement;

  constructor(
    private readonly root: HTMLElement,
    private readonly controller: Controller,
  ) {
    const onclick = () => controller.set({ tool: controller.settings.tool === "attack" ? "remove" : "attack" });
    this.button = create("button", { onclick, title: "Failure against attack" }, "Attack");
    this.button.dataset.action = "attack";
    find(root, ".source [type=file]").before(this.button);
  }

  /** To be called after each change, with the snapshot on show. It stops any work that is no longer wanted. */
  show(shown: Snapshot | undefined): void {
    const { tool, view } = this.controller.settings;
    this.button.setAttribute("aria-pressed", String(tool === "attack"));
    const snapshot = tool === "attack" && view === "real" ? shown : undefined;
    if (snapshot !== this.snapshot) this.job?.abort();
    if (snapshot && (snapshot !== this.snapshot || snapshot.robustness)) this.measure(snapshot);
    this.snapshot = snapshot;
  }

  stop(): void {
    this.job?.abort();
  }

  private async measure(snapshot: Snapshot): Promise<void> {
    const say = (curves: string) => setTexts(this.root, { curves });
    const { file, measures } = snapshot;
    if (measures.edges === null) return say("This needs the links, and the file holds only degrees.");
    if (file && !snapshot.robustness) {
      const job = new AbortController();
      this.job = job;
      say("Measuring…");
      try {
        snapshot.robustness = await (await reader()).run({ task: "robustness", files: [file] }, { signal: job.signal });
      } catch (error) {
        if (!job.signal.aborted) say(`The curves are unknown: ${(error as Error).message}.`);
        return;
      }
      if (job.signal.aborted) return;
    }
    say("");
    if (snapshot.robustness) new Drawing(this.controller).showRealRobustness(snapshot.robustness);
  }
}
