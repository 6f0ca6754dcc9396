// The numbers and sentences under the chart, and the rare announcements for screen readers.

import type { Controller } from "../app/controller.js";
import type { Frame } from "../app/loop.js";
import {
  count,
  exponentText,
  gammaOf,
  originStory,
  percent,
  pointText,
  progressText,
  regimeStory,
  STEEP,
} from "../content/wording.js";
import { find, setText } from "../dom.js";

/** Milliseconds between updates while running. Faster digits cannot be read. */
const INTERVAL = 120;
/** Milliseconds for which an announcement must hold before it is made. */
const PATIENCE = 1200;

export function bindReadouts(root: HTMLElement, controller: Controller): (frame: Frame) => void {
  const show = (name: string, text = "") => setText(find(root, `[data-text=${name}]`), text);
  const bar = find<HTMLProgressElement>(root, ".facts progress");
  const zoom = find(root, "[data-action=zoom]");
  zoom.onclick = () => controller.set({ far: !controller.settings.far });
  let [shownAt, pending, timer] = [0, "", 0];
  controller.signal.addEventListener("abort", () => clearTimeout(timer));

  return ({ now, changed, moved, arrived }) => {
    if (!changed && !arrived && !(moved && now - shownAt > INTERVAL)) return;
    shownAt = now;
    const { settings, playing } = controller;
    const readout = controller.readout();
    const { answer, origin, shown } = readout;
    const [exponent, meaning] = exponentText(answer, settings);
    const progress = progressText(readout, settings, playing);

    const regime = exponent === "none" ? "No exponent γ" : `Exponent γ = ${exponent}`;
    show("point", pointText(answer));
    show("exponent", regime);
    show("regime", meaning);
    show("rate", String(settings.r));
    show("gamma", exponent);
    const gamma = gammaOf(answer, settings);
    // Offered where the power law is out of sight.
    zoom.hidden = settings.view !== "distribution" || !answer || !((gamma ?? 0) > STEEP || settings.far);
    setText(zoom, settings.far ? "Zoom back in" : "Zoom out to the power law");
    find(root, ".story").classList.toggle("silent", !answer && !origin);
    show("story", origin ? originStory(origin, settings) : answer && regimeStory(answer, readout, settings));
    const vertices = Math.round((shown ?? readout).vertices);
    const networks = shown?.networks ?? 1;
    const size = `of ${count(vertices)} vertices`;
    const counted = networks > 1 ? `${count(networks)} networks ${size}, added up.` : `One network ${size}.`;
    show("counted", shown ? counted : "No network has settled yet.");
    show("vertices", count(vertices));
    show("highest", shown ? count(Math.round(shown.highestDegree)) : "–");
    show("highestLabel", settings.directed ? "largest in-degree" : "largest degree");
    show("highestNote", networks > 1 ? "on average" : "");
    show("mean", shown?.meanDegree.toFixed(2) ?? "–");
    show("meanLabel", settings.directed ? "mean in-degree" : "mean degree");
    show("isolatedLabel", settings.directed ? "with no link to them" : "without any link");
    const mean = answer?.movingMeanDegree ?? answer?.steadyMeanDegree;
    show(
      "steadyMean",
      answer && `${answer.movingMeanDegree === undefined ? "theory" : "theory now"} ${mean?.toFixed(2)}`,
    );
    show("isolated", shown ? percent(shown.isolated) : "–");
    show("exactIsolated", answer?.isolated === undefined ? "" : `theory ${percent(answer.isolated)}`);
    show("progress", progress);
    bar.value = readout.progress;

    const announcement = readout.stop ? `${regime}. ${progress}` : regime;
    if (announcement !== pending) {
      pending = announcement;
      clearTimeout(timer);
      timer = setTimeout(() => show("announcement", announcement), PATIENCE);
    }
  };
}
