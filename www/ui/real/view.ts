// The real-network view: which network is on show, and what its buttons do.

import type { Controller } from "../../app/controller.js";
import { find } from "../../dom.js";
import type { Settings } from "../../engine/settings.generated.js";
import type { NetworkData, ReadOptions } from "../../types.js";
import { dataset, EXAMPLES, read, reader, type Snapshot, type Study } from "./datasets.js";
import { Opening } from "./opening.js";
import { type Table, TablePreview } from "./preview.js";
import { writeReport } from "./report.js";
import { RealRobustness } from "./robustness.js";
import { type Entry, Shelf } from "./shelf.js";
import { Status } from "./status.js";
import { StructureLine } from "./structure.js";

export class RealView {
  private shown: Study | undefined;
  /** A table that is in question. Its rows stand in for those of the network on show. */
  private questioned: Table | undefined;
  /** The network that the handle's `load` gave last, which its next call replaces. */
  private loaded: Entry | undefined;
  /** While a file is read again after a reload, no example takes its place. */
  private isRestoring = false;
  private readonly shelf: Shelf;
  private readonly status: Status;
  private readonly opening: Opening;
  private readonly preview: TablePreview;
  private readonly structure: StructureLine;
  private readonly robustness: RealRobustness;

  constructor(
    private readonly root: HTMLElement,
    private readonly controller: Controller,
    /** Whether a lesson's step is about the user's file, so that no example may stand in for it. */
    private readonly wantsFile: () => boolean,
  ) {
    // An app in another site's page, or in a frame, leaves the storage alone.
    this.shelf = new Shelf(root.getRootNode() === document && parent === window);
    this.status = new Status(find(root, ".reading"), () => this.showTable());
    this.opening = new Opening(this.status, {
      adopt: (study, replaced) => this.adopt(study, replaced),
      question: (table) => this.showTable(table),
    });
    this.preview = new TablePreview(find(root, ".preview"));
    this.robustness = new RealRobustness(root, controller);
    this.structure = new StructureLine(find(root, ".findings .structure"));
    this.bindSources();
    this.bindActions();
    controller.on("replace", () => (this.shown = undefined));
    controller.signal.addEventListener("abort", () => {
      this.status.cancel();
      this.structure.show(undefined);
      this.robustness.stop();
    });
    const { view, data } = controller.settings;
    if (this.shelf.current && view === "real" && data === "none") this.restore(this.shelf.current);
    controller.follow(() => this.sync());
  }

  /** The handle's `load`, which asks no question. */
  async load(data: NetworkData, options?: ReadOptions): Promise<void> {
    const source = { name: "Your network", data, options };
    try {
      const snapshot = await this.status.during(source.name, (watch) => read(source, watch));
      this.loaded = this.shelf.put({ snapshots: [snapshot] }, this.loaded);
      this.show(this.loaded);
      if (snapshot.measures.doubt) this.preview.box.open = true;
    } catch (error) {
      const reread = (changes: ReadOptions) => this.opening.alone({ ...source, options: { ...options, ...changes } });
      this.opening.report(error, `${source.name}: `, reread);
      throw (await import("../../reading/results.js")).advised(error);
    }
  }

  /** Files that were dropped, chosen or pasted. Two are a pair, in the order of their names. */
  async take(files: File[], isLater = false): Promise<void> {
    const sorted = [...files].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    const [first, second] = sorted.map((data) => ({ name: data.name, data }));
    this.controller.set({ view: "real" });
    this.preview.box.open = false;
    const earlier = this.ownOnShow()?.snapshots[0];
    if (!first || files.length > 2) this.status.say("Give one file, or two snapshots of one network.");
    else if (second) await this.opening.pair(first, second);
    else if (isLater && earlier) await this.opening.later(earlier, first);
    else await this.opening.alone(first, earlier);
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
      this.opening.report(error);
    }
  }

  private ownOnShow(): Study | undefined {
    return this.shown?.example ? undefined : this.shown;
  }

  private adopt(study: Study, replaced?: Entry): Entry {
    const isNew = !replaced || replaced.sources?.length !== study.snapshots.length;
    const entry = this.shelf.put(study, replaced);
    // The user may have gone to another view while the file was read again.
    if (this.isRestoring) this.sync();
    else this.show(entry);
    // The sliders were set for whatever was on show before.
    if (isNew && !this.wantsFile()) this.controller.set({ curve: "data" });
    return entry;
  }

  private show(entry: Entry): void {
    if (entry !== this.shelf.current) this.shelf.choose(entry);
    this.status.dismiss();
    this.controller.set({ view: "real", data: "none" });
  }

  private async restore(entry: Entry): Promise<void> {
    this.isRestoring = true;
    await this.opening.restore(entry);
    this.isRestoring = false;
    if (!this.controller.signal.aborted) this.sync();
  }

  private revise(snapshots: Snapshot[], changes?: ReadOptions): void {
    this.opening.revise(snapshots, this.shelf.current, changes);
  }

  /** Shows the rows of a table that is `questioned`, and otherwise those of the network on show. */
  private showTable(questioned?: Table): void {
    const { snapshots = [] } = this.shown ?? {};
    const preview = snapshots.at(-1)?.measures.preview;
    if (questioned && questioned !== this.questioned) this.preview.box.open = true;
    this.questioned = questioned;
    this.preview.show(
      questioned ?? (preview ? { preview, reread: (changes) => this.revise(snapshots, changes) } : undefined),
    );
  }

  private sync(): void {
    const { root, controller } = this;
    const { data, view, curve } = controller.settings;
    root.classList.toggle("own-curve", curve === "data");
    const shown = EXAMPLES[data] ?? this.shelf.current?.study;
    const isEmpty = !shown && view === "real" && !this.isRestoring;
    const lacksFile = root.classList.toggle("lacks-file", isEmpty && this.wantsFile());
    if (!shown) root.classList.remove("paired", "with-rates");
    if (isEmpty && !lacksFile) {
      controller.set({ data: "internet" });
      return;
    }
    if (shown !== this.shown) controller.showRealNetwork(shown && dataset(shown));
    this.shown = shown;
    this.fillMenu();
    this.showTable(this.questioned);
    this.structure.show(shown?.snapshots.at(-1));
    this.robustness.show(shown?.snapshots.at(-1));
    if (shown) writeReport(root, shown, controller, (changes) => this.revise(shown.snapshots, changes));
    this.arrange();
  }

  /** The small charts of a pair come with the evidence, and with a lesson, whose words may point to them. */
  private arrange(): void {
    const { root, controller } = this;
    const { view, tour } = controller.settings;
    const isUnfolded = root.classList.toggle("unfolded", find<HTMLDetailsElement>(root, ".evidence").open);
    root.classList.toggle("with-rates", Boolean(this.shown?.comparison) && (isUnfolded || tour > 0));
    // Here the slider of links between old vertices is one of the main ones.
    const [main, home] = [find(root, ".sliders"), find(root, ".more .slider")];
    const slider = find(root, "[name=internal]").parentElement as HTMLElement;
    if (view === "real" && !main.contains(slider)) main.append(slider);
    else if (view !== "real" && main.contains(slider)) home.after(slider);
  }

  /** The user's networks come first. The current one has the value `none`, and the others their place. */
  private fillMenu(): void {
    const { entries, current } = this.shelf;
    const select = find<HTMLSelectElement>(this.root, "[data-select=data]");
    const items = [
      ...entries.map((entry, place) => [entry.label, entry === current ? "none" : String(place)]),
      ...Object.entries(EXAMPLES).map(([key, { example }]) => [example?.title, key]),
    ];
    if (items.join() !== [...select.options].map(({ label, value }) => [label, value]).join())
      select.replaceChildren(...items.map(([label, value]) => new Option(label, value)));
    select.value = this.controller.settings.data;
    find(this.root, "[data-action=forget]").hidden = !this.ownOnShow();
  }

  private async choose(value: string): Promise<void> {
    const { shelf, controller } = this;
    const entry = value === "none" ? shelf.current : shelf.entries[Number(value)];
    if (!entry) {
      controller.set({ data: value as Settings["data"], curve: "data" });
      if (this.questioned) this.status.dismiss();
      return;
    }
    if (entry.study) this.show(entry);
    else await this.opening.restore(entry);
    // An entry without its files has now said so, and has nothing else to give.
    if (!entry.sources) shelf.remove(entry);
    if (entry.study) controller.set({ curve: "data" });
    else this.sync();
  }

  private forget(entry: Entry): void {
    const { label, study } = entry;
    this.shelf.remove(entry);
    this.sync();
    if (study) this.status.say(`Removed ${label} from the menu.`, [["Undo", () => this.adopt(study)]], false);
  }

  private bindSources(): void {
    const { root, controller } = this;
    const button = (action: string) => find(root, `[data-action=${action}]`);
    const select = find<HTMLSelectElement>(root, "[data-select=data]");
    select.onchange = () => this.choose(select.value);
    button("forget").onclick = () => this.shelf.current && this.forget(this.shelf.current);
    const picker = find<HTMLInputElement>(root, "[type=file]");
    let isLater = false;
    for (const action of ["open", "later"]) {
      button(action).onclick = () => {
        isLater = action === "later";
        picker.click();
      };
    }
    picker.onchange = () => {
      const files = [...(picker.files ?? [])];
      picker.value = "";
      if (files.length) this.take(files, isLater);
      isLater = false;
    };

    const [form, box] = [find(root, ".pasting"), find<HTMLTextAreaElement>(root, ".pasting textarea")];
    const paste = (data: string) => this.opening.alone({ name: "Pasted text", data }, this.ownOnShow()?.snapshots[0]);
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
    on("match", () => controller.set({ curve: "data" }));
    on("run", () => {
      controller.set({ ...controller.realRule(), view: "distribution", far: false, keep: false });
      controller.setPlaying(true);
    });
    const evidence = find<HTMLDetailsElement>(root, ".evidence");
    evidence.ontoggle = () => {
      this.arrange();
      controller.invalidate();
      if (evidence.open) evidence.scrollIntoView({ block: "nearest" });
    };
    on("start", () => this.startFromNetwork(false));
  }
}
