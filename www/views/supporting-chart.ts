// The one small chart beside the exponent's: the local slope, degree by age, or the phase diagram.

import type { Controller } from "../app/controller.js";
import { agesCaption, isVariant, phaseCaption, slopeCaption } from "../content/exponent.js";
import { find, findAll, setText } from "../dom.js";
import type { Settings } from "../engine/settings.generated.js";
import { bindChart } from "./chart.js";
import { bindPhases } from "./phase.js";

const CAPTIONS = { slope: slopeCaption, ages: agesCaption, phase: phaseCaption };
type Name = keyof typeof CAPTIONS;

const callsForPhases = (settings: Settings) => isVariant(settings) || settings.phase === "repair";

/** Binds the card, and returns the function that redraws it. */
export function bindSupportingChart(root: HTMLElement, controller: Controller): () => void {
  const card = find(root, ".support[data-views=exponent] .card");
  const draw = {
    slope: bindChart(card, controller, "slope"),
    ages: bindChart(card, controller, "ages"),
    phase: bindPhases(card, controller),
  };
  let wasCalledFor = callsForPhases(controller.settings);
  let chosen: Name = wasCalledFor ? "phase" : "slope";
  const buttons = findAll<HTMLButtonElement>(card, "[data-support]");
  for (const button of buttons) {
    button.onclick = () => {
      chosen = button.value as Name;
      controller.invalidate();
    };
  }
  // A user's change never closes the diagram, or it would vanish when its mark is dragged down to 0.
  controller.on("change", ({ cause }) => {
    const isCalledFor = callsForPhases(controller.settings);
    if (cause === "link" || cause === "lesson") chosen = isCalledFor ? "phase" : "slope";
    else if (isCalledFor && !wasCalledFor) chosen = "phase";
    wasCalledFor = isCalledFor;
  });

  const caption = find(card, "[data-text=support]");
  return () => {
    const { settings } = controller;
    const { answer } = controller.readout();
    const available = { slope: !!answer && settings.power <= 1, ages: true, phase: !!answer };
    const shown = available[chosen] ? chosen : "ages";
    for (const button of buttons) {
      button.setAttribute("aria-pressed", String(button.value === shown));
      button.disabled = !available[button.value as Name];
      find(card, `[data-chart=${button.value}]`).hidden = button.value !== shown;
    }
    find(card, "[data-part=phase]").hidden = shown !== "phase";
    card.classList.toggle("featured", !!answer && isVariant(settings));
    caption.setAttribute("aria-live", card.querySelector("[data-chart=phase] :focus") ? "polite" : "off");
    setText(caption, answer ? CAPTIONS[shown](answer, settings) : "How fast do the old get richer?");
    draw[shown]();
  };
}
