// Puts a real network's figures into words on the page.

import type { Readout } from "@build/engine/bindings.js";
import { balanceText, type Explained, readingLabel, sizeText, tailText, turnoverText } from "../../content/real.js";
import { verdictText } from "../../content/verdict.js";
import { create, find, findAll, setText } from "../../dom.js";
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
  const show = (name: string, text: string) => setText(find(root, `[data-text=${name}]`), text);
  const button = (action: string) => find<HTMLButtonElement>(root, `[data-action=${action}]`);
  const explain = (figure: string, explanation: string, [words, line]: Explained) => {
    show(figure, words);
    show(explanation, line);
  };

  show("verdict", answer ? verdictText(measures, comparison, real?.contrast) : "Can the model explain this network?");
  explain("tail", "chance", answer ? tailText(measures) : ["What shape is the tail?", ""]);
  const { c, r } = Object.fromEntries(real?.model ?? []);
  const rate = comparison?.r == null ? "" : ` and r = ${Number(r).toFixed(2)}`;
  setText(button("match"), `Put c = ${c}${rate} on the sliders`);
  show("size", sizeText(measures));
  const earlierNotes =
    comparison && first.measures.notes.join() !== measures.notes.join()
      ? [`${first.name}:`, ...first.measures.notes]
      : [];
  show(
    "account",
    example ? `${example.about}. Source: ${example.credit}.` : [...measures.notes, ...earlierNotes].join(" "),
  );
  const links = [{ directed: !measures.directed }, ...(measures.alternatives as ReadOptions[])].map((changes) =>
    create("button", { className: "link", onclick: () => reread(changes) }, readingLabel(changes)),
  );
  find(root, ".otherwise").replaceChildren(...(example ? [] : links));

  for (const part of findAll(root, "[data-part=pair]")) part.hidden = !comparison;
  root.classList.toggle("paired", Boolean(comparison));
  button("later").hidden = Boolean(example) || measures.edges === null;
  if (!comparison) return;
  show("pair", `${first.name} → ${last.name}`);
  explain("turnover", "unseen", turnoverText(comparison));
  explain("balance", "heading", answer ? balanceText(comparison) : ["", ""]);
  button("swap").hidden = Boolean(example);
}
