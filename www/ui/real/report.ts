// Puts a real network's figures into words on the page.

import { exponents, READINGS, sizeText, tailText, turnoverText, verdictText } from "../../content/real.js";
import { create, find, findAll, setText } from "../../dom.js";
import type { ReadOptions } from "../../types.js";
import type { Study } from "./datasets.js";

/** `reread` is called when the user asks for the files to be read otherwise. */
export function writeReport(
  root: HTMLElement,
  study: Study,
  hidden: boolean,
  reread: (changes: ReadOptions) => void,
): void {
  const { snapshots, comparison, example } = study;
  const [first, last] = [snapshots[0], snapshots.at(-1)];
  if (!first || !last) return;
  const { measures } = last;
  const show = (name: string, text: string) => setText(find(root, `[data-text=${name}]`), text);
  const button = (action: string) => find<HTMLButtonElement>(root, `[data-action=${action}]`);

  show("tail", hidden ? "What shape is the tail?" : tailText(measures));
  show("size", sizeText(measures));
  const earlierNotes =
    comparison && first.measures.notes.join() !== measures.notes.join()
      ? [`${first.name}:`, ...first.measures.notes]
      : [];
  show(
    "account",
    example ? `${example.about}. Source: ${example.credit}.` : [...measures.notes, ...earlierNotes].join(" "),
  );
  const others: [string, ReadOptions][] = [
    [measures.directed ? "Read as undirected" : "Read as directed", { directed: !measures.directed }],
    ...(comparison ? [] : measures.account.others).map((as): [string, ReadOptions] => [READINGS[as], { as }]),
  ];
  const links = others.map(([label, changes]) =>
    create("button", { className: "link", onclick: () => reread(changes) }, label),
  );
  find(root, ".otherwise").replaceChildren(...(example ? [] : links));

  for (const part of findAll(root, "[data-part=pair]")) part.hidden = !comparison;
  root.classList.toggle("paired", Boolean(comparison));
  button("later").hidden = Boolean(example) || measures.edges === null;
  if (!comparison) return;
  show("pair", `${first.name} → ${last.name}`);
  show("turnover", turnoverText(comparison));
  show("verdict", hidden ? "" : verdictText(comparison));
  button("swap").hidden = Boolean(example);
  button("rate").disabled = comparison.r === null;
  const cells = findAll(root, ".exponents dd");
  exponents(comparison, measures).forEach(([value, remark], index) => {
    cells[index]?.replaceChildren(hidden ? "?" : value, " ", create("small", {}, hidden ? "" : remark));
  });
}
