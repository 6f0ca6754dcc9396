// Puts a real network's figures into words on the page.

import type { Controller } from "../../app/controller.js";
import { balanceText, readingLabel, sizeText, tailText, turnoverText } from "../../content/real.js";
import { create, find, setTexts } from "../../dom.js";
import type { ReadOptions } from "../../types.js";
import type { Study } from "./datasets.js";

/** `reread` is called when the user asks for the files to be read otherwise. */
export function writeReport(
  root: HTMLElement,
  study: Study,
  controller: Controller,
  reread: (changes: ReadOptions) => void,
): void {
  const { snapshots, comparison, example } = study;
  const [first, last] = [snapshots[0], snapshots.at(-1)];
  if (!first || !last) return;
  const { measures } = last;
  const button = (action: string) => find(root, `[data-action=${action}]`);

  const { conclusion, reason, hubs, links: newLinks } = controller.words().real ?? {};
  const { showsFindings } = controller.readout();
  const [tail, chance] = showsFindings ? tailText(measures) : ["What shape is the tail?", ""];
  const notesDiffer = comparison && first.measures.notes.join() !== measures.notes.join();
  const notes = [...measures.notes, ...(notesDiffer ? [`${first.name}:`, ...first.measures.notes] : [])];
  const account = example ? `${example.about}. Source: ${example.credit}.` : notes.join(" ");
  setTexts(root, { conclusion, reason, hubs, newLinks, tail, chance, size: sizeText(measures), account });
  const others = [{ directed: !measures.directed }, ...(measures.alternatives as ReadOptions[])];
  const { looseIds } = last.file?.options ?? {};
  const mayMatch = comparison?.spelling || first.measures.alternatives.some((other) => other.looseIds);
  if ((looseIds || mayMatch) && !others.some((other) => other.looseIds)) others.push({ looseIds: !looseIds });
  const links = others.map((changes) =>
    create("button", { className: "link", onclick: () => reread(changes) }, readingLabel(changes)),
  );
  find(root, ".otherwise").replaceChildren(...(example ? [] : links));

  root.classList.toggle("paired", Boolean(comparison));
  root.classList.toggle("example", Boolean(example));
  button("swap").hidden = Boolean(example) || !comparison;
  button("later").hidden = Boolean(example) || measures.edges === null;
  if (!comparison) return;
  const [turnover, unseen] = turnoverText(comparison);
  const [balance, heading] = showsFindings ? balanceText(comparison) : [];
  setTexts(root, { pair: `${first.name} → ${last.name}.`, turnover, unseen, balance, heading });
}
