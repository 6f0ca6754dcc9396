// The networks that the user has opened. Each stays in the menu until it is removed.

import type { Source, Study } from "./datasets.js";
import { recall, remember } from "./tab-storage.js";

export interface Entry {
  label: string;
  /** Missing after a reload, where the files were too large to be kept. */
  sources?: Source[];
  /** Missing after a reload, until the files have been read again. */
  study?: Study;
}

export class Shelf {
  readonly entries: Entry[];
  /** The one that was on show last. */
  current: Entry | undefined;

  /** Only a shelf that `outlastsReload` touches the browser's storage. */
  constructor(private readonly outlastsReload: boolean) {
    this.entries = outlastsReload ? recall() : [];
    this.current = this.entries[0];
  }

  /** Makes `study` the current one. It is a new entry, unless it takes the place of `replaced`. */
  put(study: Study, replaced?: Entry): Entry {
    const name = study.snapshots.map(({ name }) => name).join(" → ");
    const isLost = ({ label, sources }: Entry) => label === name && !sources;
    const others = this.entries.filter((entry) => entry !== replaced && !isLost(entry));
    let label = name;
    for (let copy = 2; others.some((entry) => entry.label === label); copy++) label = `${name} (${copy})`;
    const sources = study.snapshots.flatMap(({ name, file }) => (file ? [{ name, ...file }] : []));
    const entry = Object.assign(replaced ?? {}, { label, sources, study });
    this.entries.splice(0, this.entries.length, entry, ...others);
    this.choose(entry);
    return entry;
  }

  remove(entry: Entry): void {
    this.entries.splice(0, this.entries.length, ...this.entries.filter((other) => other !== entry));
    this.choose(this.current === entry ? this.entries.find(({ study }) => study) : this.current);
  }

  choose(entry: Entry | undefined): void {
    this.current = entry;
    const others = this.entries.filter((other) => other !== entry);
    if (this.outlastsReload) remember(entry ? [entry, ...others] : others);
  }
}
