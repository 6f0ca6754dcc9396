// What the page says about the picture of the vertices.

import type { ExactFigures, PictureFacts } from "@build/engine/bindings.js";
import type { Settings } from "../engine/settings.generated.js";
import { plural, rounded } from "./wording.js";

/** What lights up while a dot of the histogram is pointed at. */
export function litText({ lit, hubs }: PictureFacts): string | undefined {
  if (lit === undefined) return undefined;
  if (lit === 0) return `A network so small holds no such ${hubs ? "hub" : "vertex"}.`;
  return `${plural(lit, "such vertex is", "such vertices are")} yellow in the small network.`;
}

export function pictureText(picture: PictureFacts, { view, n }: Settings): string {
  const { vertices, ceiling } = picture;
  const size = plural(vertices, "vertex", "vertices");
  const isSmaller = view !== "network" && n > (ceiling ?? 0) / 2 && n > vertices;
  const subject = isSmaller ? `A smaller network than the histogram’s: ${size}.` : `A small network of ${size}.`;
  return litText(picture) ?? subject;
}

/** What the picture leaves out or holds back. */
export function limitsText({ ceiling, full, thinning, arrangement }: PictureFacts): string {
  const kept = ceiling && (full ? `Stopped at its ceiling of ${ceiling}.` : `Kept; it grows to ${ceiling} at most.`);
  return [kept, arrangement === "links" && thinning > 1 && `One link in ${thinning} is drawn.`]
    .filter(Boolean)
    .join(" ");
}

/** The sentence under the bars: their gap, and the γ that follows from it. */
export function balanceText(answer: ExactFigures | undefined, { r, power }: Settings): string {
  if (!answer) return "Do the old have more links than the young? What happens as more vertices leave?";
  if (!answer.balance) {
    if (power === 0) return "Under uniform attachment every vertex gains links at the same pace, so no hubs form.";
    return power < 1
      ? "This preference is too weak for the old to pull away, so there is no power law."
      : "This preference is so strong that one hub can run away with the links.";
  }
  const gap = answer.balance[0] - answer.balance[1];
  if (r > 1) return "This network is shrinking. It never settles, so it has no exponent γ.";
  if (answer.regime.kind === "powerLaw") {
    const [shown, gamma] = [gap, answer.regime.gamma].map(rounded);
    const outcome = gap < 0.099 ? "the old barely get richer, and hubs vanish" : "the old get richer, and become hubs";
    return `The gap is ${shown}: ${outcome}. γ\u00a0=\u00a01\u00a0+\u00a01/gap\u00a0=\u00a0${gamma}`;
  }
  const cause = answer.regime.kind === "exponential" ? "Losses outrun gains" : "The gap is 0";
  return `${cause}: the old do not keep getting richer, so there are no hubs and no power law.`;
}
