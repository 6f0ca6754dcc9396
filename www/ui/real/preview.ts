// Shows how a table was read, and lets the user choose otherwise: its first rows, with the two
// columns that were read marked, and controls for its header, its modes and its kind.

import { CONTENTS } from "../../content/real.js";
import { create, find, findAll, setText } from "../../dom.js";
import type { Content, Preview } from "../../reading/index.js";
import type { ReadOptions } from "../../types.js";

/** A table's first rows, and the way to read its file again with some options changed. */
export interface Table {
  preview: Preview;
  reread(changes: ReadOptions): void;
}

/** What the columns that are read stand for. */
const ROLES: Record<Content, string[]> = {
  edges: ["from", "to"],
  neighbours: ["vertex", "neighbours…"],
  counts: ["degree", "count"],
  degrees: ["degree"],
  matrix: [],
};

export class TablePreview {
  private shown: Preview | undefined;

  constructor(readonly box: HTMLDetailsElement) {
    const kinds = Object.entries(CONTENTS).map(([value, label]) => new Option(label, value));
    find(box, "select").append(...kinds);
  }

  /** Without a table it goes away. */
  show(table: Table | undefined): void {
    const { box } = this;
    box.hidden = !table;
    if (!table || table.preview === this.shown) return;
    const { preview, reread } = table;
    this.shown = preview;
    const as = preview.content ?? "edges";
    const hasLinks = as !== "degrees" && as !== "counts";

    const kind = find<HTMLSelectElement>(box, "select");
    kind.value = preview.content ?? "";
    kind.onchange = () => reread({ as: kind.value as Content, columns: undefined, twoMode: undefined });
    for (const name of ["header", "twoMode"] as const) {
      const input = find<HTMLInputElement>(box, `[name=${name}]`);
      Object.assign(input, { checked: preview[name], disabled: name === "twoMode" && !hasLinks });
      input.onchange = () => reread({ [name]: input.checked });
    }

    // A click keeps the later of the two columns, so two clicks choose any pair in any order.
    const pick = (picked: number[], column: number) => {
      const last = picked.at(-1);
      if (last === undefined) draw([column]);
      else if (last !== column) reread({ as, columns: [last, column] });
    };
    const draw = (picked: number[]) => this.draw(preview, picked, ROLES[as], (column) => pick(picked, column));
    draw(preview.columns);
  }

  /** Columns are counted from 1. */
  private draw({ rows, header }: Preview, picked: number[], roles: string[], pick: (column: number) => void): void {
    const columns = Array.from({ length: Math.max(0, ...rows.map((row) => row.length)) }, (_, index) => index + 1);
    const canPick = roles.length === 2 && columns.length > 1;
    const cell = (tag: "th" | "td", column: number, content: Node | string) => {
      const onclick = canPick ? () => pick(column) : null;
      return create(tag, { className: picked.includes(column) ? "picked" : "", onclick }, content);
    };
    const heads = columns.map((column) => {
      const role = roles[picked.indexOf(column)];
      const button = create("button", { disabled: !canPick }, role ? `${column}: ${role}` : `${column}`);
      button.setAttribute("aria-pressed", String(role !== undefined));
      return cell("th", column, button);
    });
    const body = rows.map((row, index) =>
      columns.map((column) =>
        cell(header && index === 0 && row[column - 1] ? "th" : "td", column, row[column - 1] ?? ""),
      ),
    );

    const grid = find(this.box, "table");
    const focused = findAll(grid, "button").findIndex((button) => button.matches(":focus"));
    grid.replaceChildren(...[heads, ...body].map((cells) => create("tr", {}, ...cells)));
    findAll(grid, "button")[focused]?.focus();
    setText(find(this.box, "small"), canPick ? "Click two columns to read those." : "");
  }
}
