// The dialog that gives each count as a mean and a spread over seeds.

import type { SeedSpread, SpreadRow } from "@build/engine/bindings.js";
import type { Controller } from "../../app/controller.js";
import { count, plural, rounded } from "../../content/wording.js";
import { create, find, setText, setTexts } from "../../dom.js";
import { newEngine } from "../../engine/instance.js";
import { toPairs } from "../../engine/pairs.js";
import { soon } from "../../engine/runner.js";
import { offer } from "../saving.js";
import markup from "./spread.html";

const FIRST_SEEDS = 20;
const MOST_SEEDS = 1280;
/** Milliseconds of work between looks at the page. */
const SLICE = 12;

export function showSpread(root: HTMLElement, controller: Controller): void {
  const dialog = root.appendChild(create("dialog", { className: "spread", innerHTML: markup }));
  dialog.setAttribute("aria-label", "Spread over seeds");
  const button = (name: string) => find<HTMLButtonElement>(dialog, `[data-action=${name}]`);
  const [least, bar] = [find<HTMLInputElement>(dialog, "input"), find<HTMLProgressElement>(dialog, "progress")];
  const { params } = controller.snapshot();
  const seedOf = (index: number) => (params.seed + index) % 2 ** 32;
  // It has an engine of its own, whose memory goes with the dialog.
  let spread: SeedSpread | undefined;
  let [done, wanted, working] = [0, FIRST_SEEDS, false];

  const show = () => {
    const seeds = done ? `, with seeds ${seedOf(0)} to ${seedOf(done - 1)}` : "";
    const direction = params.directed ? " Components, clustering and distance ignore direction." : "";
    setTexts(dialog, {
      networks: `${plural(done, "new network")} under the present rule, at n = ${count(params.n)}${seeds}.${direction}`,
    });
    find(dialog, "tbody").replaceChildren(...(spread?.rows() ?? []).map(tableRow));
    bar.value = done / wanted;
    [button("more").disabled, button("save").disabled] = [wanted >= MOST_SEEDS, done === 0];
  };
  const attempt = (work: () => void) => {
    try {
      work();
    } catch (error) {
      wanted = Math.max(done, 1);
      setText(find(dialog, "[role=alert]"), `${(error as Error).message}.`);
    }
  };
  const work = async () => {
    if (working) return;
    working = true;
    while (dialog.isConnected && spread && done < wanted && !find(dialog, "[role=alert]").textContent) {
      const [before, deadline] = [done, performance.now() + SLICE];
      attempt(() => {
        while (spread && done < wanted && performance.now() < deadline) done = spread.advance();
      });
      if (done > before) show();
      await new Promise<void>(soon);
    }
    working = false;
  };
  const begin = () => {
    setText(find(dialog, "[role=alert]"), "");
    attempt(() => {
      spread = new (newEngine().SeedSpread)(toPairs(params), least.value);
      [done, wanted] = [0, Math.max(wanted, FIRST_SEEDS)];
    });
    show();
    work();
  };

  least.value = String(controller.settings.least || 2 * params.c);
  least.onchange = begin;
  button("more").onclick = () => {
    wanted *= 2;
    show();
    work();
  };
  button("save").onclick = () => {
    const rows = spread?.rows() ?? [];
    const cells = (index: number) => rows.map(({ values }) => (Number.isNaN(values[index]) ? "" : values[index]));
    const lines = Array.from({ length: done }, (_, index) => [seedOf(index), ...cells(index)]);
    const text = [["seed", ...rows.map(({ name }) => name.replace("γ", "gamma"))], ...lines].join("\n");
    offer(root, controller, "spread.csv", new Blob([`${text}\n`]));
  };
  button("close").onclick = () => dialog.close();
  dialog.onclose = () => dialog.remove();
  dialog.showModal();
  begin();
}

function tableRow({ name, values, mean, deviation }: SpreadRow): HTMLElement {
  const known = values.filter((value) => !Number.isNaN(value));
  const figures = [mean, deviation, Math.min(...known), Math.max(...known)];
  const cells = figures.map((value) => create("td", {}, Number.isFinite(value) ? rounded(value) : "–"));
  return create("tr", {}, create("th", { scope: "row" }, name), ...cells);
}
