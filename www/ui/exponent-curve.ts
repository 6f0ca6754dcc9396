// The small curve of γ against r, along the track of the r slider.

import type { Controller } from "../app/controller.js";
import { find } from "../dom.js";
import type { Slider } from "./slider.js";

/** The γ at the foot and at the top of the curve's box. */
const [LOWEST, HIGHEST] = [2, 5000];

export function bindExponentCurve(root: HTMLElement, controller: Controller, slider: Slider): void {
  const box = find(root, ".curve");
  const rates = slider.scale.values.filter((r) => r <= 1);
  // A log scale on this uneven track would straighten the divergence out, so it is bent back a little.
  const height = (gamma: number) => Math.min(1, Math.log(gamma / LOWEST) / Math.log(HIGHEST / LOWEST)) ** 1.7;
  const drawCurve = () => {
    const gammas = [...controller.page.gammas(Float64Array.from(rates))];
    const points = gammas.flatMap((gamma, at) => (gamma ? [[slider.share(rates[at] ?? 0), 1 - height(gamma)]] : []));
    const end = controller.readout().answer?.criticalR ?? Number.POSITIVE_INFINITY;
    const diverges = points.length > 0 && end <= 1;
    if (diverges) points.push([slider.share(end), 0]);
    find(box, "polyline").setAttribute("points", points.join(" "));
    box.style.setProperty("--end", String(slider.share(Math.min(end, 1))));
    find(box, "span").hidden = !diverges;
  };
  // A drag of r moves only the dot.
  controller.on("change", ({ changed }) => changed.some((name) => name !== "r") && drawCurve());
  drawCurve();
  controller.follow(() => {
    const { r } = controller.settings;
    const [present = Number.NaN] = controller.page.gammas(Float64Array.of(r));
    const dot = find(box, "i");
    dot.style.setProperty("--at", String(slider.share(r)));
    dot.style.setProperty("--height", String(height(present || LOWEST)));
    dot.hidden = !present || r > 1;
  });
}
