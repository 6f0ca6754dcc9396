// The phase diagram, on which a pointer or the arrow keys set r and one more parameter.

import type { Controller } from "../app/controller.js";
import { find, magnification } from "../dom.js";
import { bindChart } from "./chart.js";

const ARROWS: Record<string, [across: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
/** A press of an arrow key, in r or repair, or as a share of the offset’s axis. */
const STRIDE = 0.05;

/** Binds the diagram, and returns the function that redraws it. */
export function bindPhases(card: HTMLElement, controller: Controller): () => void {
  const draw = bindChart(card, controller, "phase");
  const canvas = find<HTMLCanvasElement>(card, "[data-chart=phase] canvas");
  const plane = () => controller.page.reading("phase").plane;
  canvas.setAttribute("role", "application");
  canvas.setAttribute("aria-roledescription", "phase diagram; the arrow keys move its mark");

  /** Both are shares of their axes. */
  const choose = (across: number, up: number) => {
    const { settings } = controller;
    const within = (share: number, highest: number) => Number((Math.max(0, Math.min(share, 1)) * highest).toFixed(2));
    const least = settings.phase === "offset" && settings.directed ? 0.01 : 0;
    const [r, height] = [within(across, 1), Math.max(least, within(up, plane()?.highest ?? 0))];
    if (r === settings.r && height === settings[settings.phase] && settings.power === 1) return;
    const params = { r, [settings.phase]: height, power: 1 };
    controller.attempt("input", () => controller.set(params, { keep: settings.keep }));
  };
  const point = ({ clientX, clientY }: PointerEvent, margin: number) => {
    const [frame, box, scale] = [plane(), canvas.getBoundingClientRect(), magnification(canvas)];
    if (!frame) return false;
    const across = ((clientX - box.left) / scale - frame.left) / (frame.right - frame.left);
    const up = (frame.bottom - (clientY - box.top) / scale) / (frame.bottom - frame.top);
    const isNear = [across, up].every((share) => Math.abs(share - 0.5) <= 0.5 + margin);
    if (isNear) choose(across, up);
    return isNear;
  };
  canvas.onpointerdown = (event) => {
    if (event.button === 0 && point(event, 0.08)) canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (canvas.hasPointerCapture(event.pointerId)) point(event, Number.POSITIVE_INFINITY);
  };
  canvas.onkeydown = (event) => {
    const [move, highest, { settings }] = [ARROWS[event.key], plane()?.highest, controller];
    if (!move || !highest) return;
    event.preventDefault();
    const rise = settings.phase === "repair" ? STRIDE / highest : STRIDE;
    choose(settings.r + STRIDE * move[0], settings[settings.phase] / highest + rise * move[1]);
  };
  return draw;
}
