// What the exponent view says.

import type { ExactFigures } from "@build/engine/bindings.js";
import type { Settings } from "../engine/settings.generated.js";
import { rounded } from "./wording.js";

/** Whether the rule departs from the paper's by more than its power. */
export const isVariant = ({ directed, repair, offset }: Settings) => directed || repair > 0 || offset > 0;

export function slopeCaption({ regime }: ExactFigures, { r }: Settings): string {
  if (regime.kind !== "powerLaw") return "The slope never levels off: this is no power law.";
  return `At r\u00a0=\u00a0${r}, a tail fit (green, once measured) sees only the slope before the vertices run out.`;
}

export function agesCaption({ regime }: ExactFigures, { r, power }: Settings): string {
  if (power !== 1 || r > 1) return "Ages are measured for preferential attachment, up to r\u00a0=\u00a01.";
  if (regime.kind !== "powerLaw") return "The old no longer get richer without bound, so there is no power law.";
  return "The old get richer at a rate of 1/(γ\u00a0−\u00a01); as this line flattens, γ diverges.";
}

export function phaseCaption({ regime }: ExactFigures, settings: Settings): string {
  if (settings.power !== 1) return "This diagram is for preferential attachment. Click it to go there.";
  const outcome = regime.kind === "powerLaw" ? `γ\u00a0=\u00a0${rounded(regime.gamma)}` : "no power law";
  return `Drag the mark. r = ${settings.r}, ${settings.phase} ${settings[settings.phase]}: ${outcome}`;
}

interface Obstacle {
  text: string;
  label: string;
  params: Partial<Settings>;
}

/** Why the exponent view cannot do all it should for these settings, and the settings that mend it. */
export function exponentObstacle({ criticalR }: ExactFigures, settings: Settings): Obstacle | undefined {
  const { r, power } = settings;
  const linear = { label: "Back to preferential attachment", params: { power: 1 } };
  if (power > 1)
    return { text: "With a stronger preference there is no steady state, so there is no exponent.", ...linear };
  if (power < 1)
    return { text: "With a weaker preference the tail is not a power law, so there is no exponent.", ...linear };
  if (isVariant(settings)) {
    const text =
      criticalR > 1
        ? "Under this rule γ stays finite, even at constant size."
        : `Under this rule the power law ends at r*\u00a0=\u00a0${Number(criticalR.toFixed(4))}.`;
    return { text, label: "Back to the paper’s rule", params: { offset: 0, directed: false, repair: 0 } };
  }
  if (r < 1) return undefined;
  return {
    text: "Once r reaches 1 the network stops growing, and has no power law.",
    label: "Set r = 0.9",
    params: { r: 0.9 },
  };
}
