// The real-network view: which network is on show, and what its buttons do.

import type { Controller } from "../../app/controller.js";
import { readingLabel } from "../../content/real.js";
import { find } from "../../dom.js";
import { RULE, type Settings } from "../../engine/settings.generated.js";
import type { ReadError } from "../../reading/index.js";
import type { NetworkData, ReadOptions } from "../../types.js";
import { dataset, EXAMPLES, read, reader, type Snapshot, type Source, type Study, study } from "./datasets.js";
import { type Table, TablePreview } from "./preview.js";
import { writeReport } from "./report.js";
import { type Offer, Status } from "./status.js";
import { StructureLine } from "./structure.js";

/** Whether a file is a network of its own, a later snapshot, or either. */
type Purpose = "alone" | "later" | "either";

export class RealView {
  private own: Study | undefined;
  private shown: Study | undefined;
  /** A table that was refused. Its rows stand in for those of the network on show. */
  private refused: Table | undefined;
  private readonly status: Status;
  private readonly preview: TablePreview;
  private readonly structure: StructureLine;

  constructor(
    private readonly root: HTMLElement,
    private readonly controller: Controller,
    /** Whether a lesson's step is about the user's file, so that no example may stand in for it. */
    private readonly wantsFile: () => boolean,
  ) {
    this.status = new Status(find(root, ".reading"), () => this.showTable());
    this.preview = new TablePreview(find(root, ".preview"));
    this.structure = new StructureLine(find(root, ".findings .structure"));
    this.bindSources();
    this.bindActions();
    controller.on("replace", () => (this.shown = undefined));
    controller.signal.addEventListener("abort", () => {
      this.status.cancel();
      this.structure.show(undefined);
    });
    controller.follow(() => this.sync());
  }

  /** The handle's `load`. */
  async load(data: NetworkData, options?: ReadOptions): Promise<void> {
    const source = { name: "Your network", data, options };
    await this.open(source, "alone").catch(async (error) => {
      this.refuse(error, source, "alone");
      throw (await import("../../reading/results.js")).advised(error);
    });
  }

  /** Files that were dropped, chosen or pasted. Two are a pair, in the order of their names. */
  async take(files: File[], purpose: Purpose = "either"): Promise<void> {
    const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    this.controller.set({ view: "real" });
    this.preview.box.open = false;
    if (files.length > 2) return this.status.say("Give one file, or two snapshots of one network.");
    for (const [index, data] of sorted.entries()) {
      const role = files.length === 1 ? purpose : index ? "later" : "alone";
      if (!(await this.attempt({ name: data.name, data }, role))) return;
    }
  }

  /** Makes the network on show the one that is simulated. */
  async startFromNetwork(playing: boolean): Promise<void> {
    const { controller, shown } = this;
    const { name = "", measures, file } = shown?.snapshots.at(-1) ?? {};
    try {
      const job = file && measures?.edges !== null && { task: "links" as const, files: [file] };
      const ends = job && (await this.status.during(name, async (watch) => (await reader()).run(job, watch)));
      if (!shown || shown !== this.shown) return;
      if (controller.attempt("real", () => controller.startFromRealNetwork(ends || undefined)))
        controller.setPlaying(playing);
    } catch (error) {
      this.report(error);
    }
  }

  private attempt(source: Source, purpose: Purpose): Promise<boolean> {
    return this.open(source, purpose).then(
      () => {
        // The sliders were set for whatever was on show before.
        if (!this.wantsFile()) this.controller.set({ curve: "data" });
        return true;
      },
      (error) => {
        this.refuse(error, source, purpose);
        return false;
      },
    );
  }

  /** Whatever goes wrong, the network that was loaded before stays. */
  private async open(source: Source, purpose: Purpose): Promise<void> {
    const before = this.own;
    const earlier = purpose === "alone" || this.shown !== before ? undefined : before?.snapshots[0];
    const snapshot = await this.status.during(source.name, (watch) => read(source, watch));
    const alone = () => this.adopt({ snapshots: [snapshot] });
    const back: Offer[] = before ? [[`Back to ${before.snapshots.at(-1)?.name}`, () => this.adopt(before)]] : [];
    const hasLinks = [earlier, snapshot].every((one) => one && one.measures.edges !== null);
    if (!earlier || (purpose === "either" && !hasLinks)) {
      alone();
      if (before) this.status.say(`This is ${snapshot.name}.`, back, false);
      return;
    }
    try {
      this.adopt(await this.status.during(source.name, (watch) => study([earlier, snapshot], watch)));
    } catch (error) {
      if ((error as ReadError).fault !== "mismatch") throw error;
      const refusal = `${snapshot.name} is no later snapshot of ${earlier.name}: ${(error as Error).message}.`;
      if (purpose === "later") return this.status.say(refusal, [["Show it alone", alone]]);
      alone();
      this.status.say(`${refusal} It is shown alone.`, back);
    }
  }

  private refuse(error: unknown, source: Source, purpose: Purpose): void {
    const reread = (changes: ReadOptions) =>
      this.attempt({ ...source, options: { ...source.options, ...changes } }, purpose);
    this.report(error, `${source.name}: `, reread);
  }

  /** With a way to `reread` the file, it offers the reader's suggestions and shows a table's rows. */
  private report(error: unknown, heading = "", reread?: Table["reread"]): void {
    if (!(error instanceof Error) || this.controller.signal.aborted) return;
    const { suggestions = [], preview } = error as ReadError;
    const offers = (suggestions as ReadOptions[]).map(
      (changes): Offer => [readingLabel(changes), () => reread?.(changes)],
    );
    if (error.name !== "AbortError") this.status.say(`${heading}${error.message}.`, offers);
    this.showTable(preview && reread ? { preview, reread } : undefined);
  }

  /** Shows the rows of a table that was `refused`, and otherwise those of the network on show. */
  private showTable(refused?: Table): void {
    const { snapshots = [] } = this.shown ?? {};
    const preview = snapshots.at(-1)?.measures.preview;
    if (refused && refused !== this.refused) this.preview.box.open = true;
    this.refused = refused;
    this.preview.show(
      refused ?? (preview ? { preview, reread: (changes) => this.revise(snapshots, changes) } : undefined),
    );
  }

  private adopt(own: Study): void {
    this.own = own;
    this.status.dismiss();
    this.controller.set({ view: "real", data: "none" });
  }

  /** Measures the user's files again, in this order and with these changes to their options. */
  private async revise(snapshots: Snapshot[], changes?: ReadOptions): Promise<void> {
    const work = this.status.during("it again", async (watch) => {
      const revised: Snapshot[] = [];
      for (const snapshot of snapshots) {
        const { name, file } = snapshot;
        const source = changes && file && { name, data: file.data, options: { ...file.options, ...changes } };
        revised.push(source ? await read(source, watch) : snapshot);
      }
      return study(revised, watch);
    });
    await work.then(
      (own) => this.adopt(own),
      (error) => this.report(error, "", (more) => this.revise(snapshots, { ...changes, ...more })),
    );
  }

  private sync(): void {
    const { root, controller, own } = this;
    const { data, view, curve } = controller.settings;
    root.classList.toggle("own-curve", curve === "data");
    const shown = EXAMPLES[data] ?? own;
    const lacksFile = root.classList.toggle("lacks-file", !shown && view === "real" && this.wantsFile());
    if (!shown) root.classList.remove("paired");
    if (!shown && view === "real" && !lacksFile) {
      controller.set({ data: "internet" });
      return;
    }
    const select = find<HTMLSelectElement>(root, "[data-select=data]");
    if (shown !== this.shown) {
      controller.showRealNetwork(shown && dataset(shown));
      const examples = Object.entries(EXAMPLES).map(([key, { example }]) => new Option(example?.title, key));
      select.replaceChildren(...(own ? [new Option(own.snapshots.at(-1)?.name, "none")] : []), ...examples);
    }
    select.value = data;
    this.shown = shown;
    this.showTable(this.refused);
    this.structure.show(shown?.snapshots.at(-1));
    if (shown) writeReport(root, shown, controller.readout(), (changes) => this.revise(shown.snapshots, changes));
  }

  private bindSources(): void {
    const { root, controller } = this;
    const button = (action: string) => find(root, `[data-action=${action}]`);
    const select = find<HTMLSelectElement>(root, "[data-select=data]");
    select.onchange = () => {
      controller.set({ data: select.value as Settings["data"], curve: "data" });
      if (this.refused) this.status.dismiss();
    };
    const picker = find<HTMLInputElement>(root, "[type=file]");
    let purpose: Purpose = "either";
    const pickFor = (wanted: Purpose) => {
      purpose = wanted;
      picker.click();
    };
    button("open").onclick = () => pickFor("either");
    button("later").onclick = () => pickFor("later");
    picker.onchange = () => {
      const files = [...(picker.files ?? [])];
      picker.value = "";
      if (files.length) this.take(files, purpose);
      purpose = "either";
    };

    const [form, box] = [find(root, ".pasting"), find<HTMLTextAreaElement>(root, ".pasting textarea")];
    const paste = (data: string) => this.attempt({ name: "Pasted text", data }, "either");
    button("paste").onclick = () => {
      form.hidden = !form.hidden;
      box.focus();
    };
    button("read").onclick = async () => (form.hidden = await paste(box.value));
    const onPaste = (event: Event) => {
      const { clipboardData, target } = event as ClipboardEvent;
      const isTyping = target instanceof Element && target.matches("input, textarea");
      if (controller.settings.view !== "real" || isTyping || !clipboardData) return;
      event.preventDefault();
      // A spreadsheet puts a picture of its cells beside their text.
      const [files, text] = [[...clipboardData.files], clipboardData.getData("text")];
      if (files.length && !text.includes("\n")) this.take(files);
      else if (text) paste(text);
    };
    root.getRootNode().addEventListener("paste", onPaste, { signal: controller.signal });
  }

  private bindActions(): void {
    const { root, controller } = this;
    const on = (action: string, work: (shown: Study, last: Snapshot) => unknown) => {
      find(root, `[data-action=${action}]`).onclick = () => {
        const [shown, last] = [this.shown, this.shown?.snapshots.at(-1)];
        if (shown && last) controller.attempt("input", () => work(shown, last));
      };
    };
    on("swap", ({ snapshots }) => this.revise([...snapshots].reverse()));
    on("match", () => {
      const model = controller.readout().real?.model ?? [];
      controller.set(Object.fromEntries(model.filter(([name]) => RULE.includes(name))));
    });
    on("start", () => this.startFromNetwork(false));
  }
}
