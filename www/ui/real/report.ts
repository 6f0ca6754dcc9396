// Puts a real network's figures into words on the page.

import type { Readout } from "@build/engine/bindings.js";
import { balanceText, readingLabel, sizeText, tailText, turnoverText } from "../../content/real.js";
import { verdictText } from "../../content/verdict.js";
import { create, find, setText, setTexts } from "../../dom.js";
import type { ReadOptions } from "../../types.js";
import type { Study } from "./datasets.js";

/** `reread` is called when the user asks for the files to be read otherwise. */
export function writeReport(
  root: HTMLElement,
  study: Study,
  { answer, real }: Readout,
  reread: (changes: ReadOptions) => void,
): void {
  const { snapshots, comparison, example } = study;
  const [first, last] = [snapshots[0], snapshots.at(-1)];
  if (!first || !last) return;
  const { measures } = last;
  const button = (action: string) => find(root, `[data-action=${action}]`);

  const verdict = answer ? verdictText(measures, comparison, real?.contrast) : "Can the model explain this network?";
  const [tail, chance] = answer ? tailText(measures) : ["What shape is the tail?", ""];
  const notesDiffer = comparison && first.measures.notes.join() !== measures.notes.join();
  const notes = [...measures.notes, ...(notesDiffer ? [`${first.name}:`, ...first.measures.notes] : [])];
  const account = example ? `${example.about}. Source: ${example.credit}.` : notes.join(" ");
  setTexts(root, { verdict, tail, chance, size: sizeText(measures), account });
  const { c, r } = Object.fromEntries(real?.model ?? []);
  const rate = comparison?.r == null ? "" : ` and r = ${Number(r).toFixed(2)}`;
  setText(button("match"), `Put c = ${c}${rate} on the sliders`);
  const others = [{ directed: !measures.directed }, ...(measures.alternatives as ReadOptions[])];
  const { looseIds } = last.file?.options ?? {};
  const mayMatch = comparison?.spelling || first.measures.alternatives.some((other) => other.looseIds);
  if ((looseIds || mayMatch) && !others.some((other) => other.looseIds)) others.push({ looseIds: !looseIds });
  const links = others.map((changes) =>
    create("button", { className: "link", onclick: () => reread(changes) }, readingLabel(changes)),
  );
  find(root, ".otherwise").replaceChildren(...(example ? [] : links));

  root.classList.toggle("paired", Boolean(comparison));
  button("later").hidden = Boolean(example) || measures.edges === null;
  if (!comparison) return;
  const [turnover, unseen] = turnoverText(comparison);
  const [balance, heading] = answer ? balanceText(comparison) : [];
  setTexts(root, { pair: `${first.name} → ${last.name}`, turnover, unseen, balance, heading });
  button("swap").hidden = Boolean(example);
}
