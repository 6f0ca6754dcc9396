// A setting that is out of sight and off its default shows as a small label on the menu that holds it.

import type { Controller } from "../app/controller.js";
import { count, plural, variantLabels } from "../content/wording.js";
import { find, setText } from "../dom.js";
import { PRESET_DEFAULTS } from "../engine/settings.generated.js";

export function labelHiddenSettings(root: HTMLElement, controller: Controller): void {
  const { settings } = controller;
  const { form, axes, far, keep, speed, arrivals, n, view } = settings;
  const show = (name: string, labels: (string | false)[]) =>
    setText(find(root, `[data-text=${name}]`), labels.filter(Boolean).join(", "));
  const pins = view === "real" ? 0 : controller.page.pinLabels().length;
  show("chartSettings", [
    form !== "binned" && { raw: "each degree", cumulative: "k or more" }[form],
    axes !== "loglog" && { semilog: "semi-log", linear: "linear" }[axes],
    far && "zoomed out",
    pins > 0 && plural(pins, "pin"),
  ]);
  show("variants", variantLabels(settings));
  show("moreSettings", [
    keep && "network kept",
    !controller.readout().answer && "answer hidden",
    speed !== "auto" && `speed ${speed}`,
    ...variantLabels(settings),
    arrivals !== "fixed" && (arrivals === "poisson" ? "Poisson" : "table"),
    n !== PRESET_DEFAULTS.n && `n = ${count(n)}`,
  ]);
}
