// The numbers and sentences under the chart, and the rare announcements for screen readers.

import type { Controller } from "../app/controller.js";
import type { Frame } from "../app/loop.js";
import {
  count,
  originStory,
  percent,
  progressText,
  regimeName,
  regimeStory,
  rounded,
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
    const regime = answer ? regimeName(answer.regime) : "What shape is the tail?";
    const progress = progressText(readout, settings, playing);

    show("regime", regime);
    show("rate", String(settings.r));
    const gamma = answer?.regime.kind === "powerLaw" ? answer.regime.gamma : undefined;
    show("gamma", !answer ? "?" : gamma ? rounded(gamma) : "none");
    // Offered where the power law is out of sight.
    zoom.hidden = settings.view !== "distribution" || !answer || !((gamma ?? 0) > STEEP || settings.far);
    setText(zoom, settings.far ? "Zoom back in" : "Zoom out to the power law");
    find(root, ".story").classList.toggle("silent", !answer && !origin);
    show("story", origin ? originStory(origin, settings) : answer && regimeStory(answer, readout, settings));
    const { vertices } = shown ?? readout;
    show("vertices", vertices < 1e6 ? count(vertices) : `${rounded(vertices / 1e6)}M`);
    show("mean", shown?.meanDegree.toFixed(2) ?? "–");
    show("meanLabel", settings.directed ? "mean in-degree" : "mean degree");
    show("isolatedLabel", settings.directed ? "with no link pointing in" : "without any link");
    const formula = settings.directed || settings.repair > 0 ? "exact" : "2c/(1+r) =";
    const mean = answer?.movingMeanDegree ?? answer?.steadyMeanDegree;
    show(
      "steadyMean",
      answer && `${answer.movingMeanDegree === undefined ? formula : "exact now"} ${mean?.toFixed(2)}`,
    );
    show("isolated", shown ? percent(shown.isolated) : "–");
    show("exactIsolated", answer?.isolated === undefined ? "" : `exact ${percent(answer.isolated)}`);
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
