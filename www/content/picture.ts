// What the page says about the picture of the vertices.

import type { ExactFigures, PictureFacts } from "@build/engine/bindings.js";
import type { Settings } from "../engine/settings.generated.js";
import { plural, rounded } from "./wording.js";

/** What the histogram's tip says of the picture, while one of its dots is pointed at. */
export function litText({ lit, hubs }: PictureFacts): string | undefined {
  if (lit === 0) return `None in the picture: a network so small holds no such ${hubs ? "hub" : "vertex"}.`;
  return lit === undefined ? undefined : "Vertices like these turn yellow in the picture of the smaller network.";
}

/** The picture's title, and the line under it. */
export function pictureText(picture: PictureFacts, { view, n }: Settings): [string, string] {
  const { vertices, lit, degrees } = picture;
  const isSmaller = view !== "network" && n > picture.size;
  const title = `A ${isSmaller ? "smaller" : "small"} network: each dot is a vertex`;
  if (lit === undefined || !degrees) {
    return [title, `${plural(vertices, "vertex", "vertices")}. Pick a dot of the histogram to find some.`];
  }
  const [first, last] = degrees;
  const range = first === last ? first : last > 1e9 ? `${first} or more` : `${first} to ${last}`;
  const found = `In yellow: the ${plural(lit, "vertex", "vertices")} with ${range} links.`;
  return [title, lit ? found : `A network so small has none with ${range} links.`];
}

/** What the picture leaves out or holds back, or else how to read it. */
export function noteText({ ceiling, full, thinning, arrangement }: PictureFacts): string {
  const kept = ceiling && (full ? `Stopped at its ceiling of ${ceiling}.` : `Kept; it grows to ${ceiling} at most.`);
  const sample = arrangement === "links" && thinning > 1 && `One link in ${thinning} is drawn.`;
  const key =
    arrangement === "ages"
      ? "In one turnover, as many vertices arrive as the network has."
      : "Outside a dashed circle, vertices are cut off from the rest.";
  return [kept, sample].filter(Boolean).join(" ") || key;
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
    const outcome = gap < 0.099 ? "the old barely get richer" : "the old get richer";
    return `The hatched gap is the slope by age: ${outcome}, and γ\u00a0=\u00a01\u00a0+\u00a01/${shown}\u00a0=\u00a0${gamma}.`;
  }
  return answer.regime.kind === "exponential"
    ? "Losses outrun gains: the old do not keep getting richer, so there is no power law."
    : "No gap: the old do not pull away, so there is no power law. γ\u00a0=\u00a01\u00a0+\u00a01/0\u00a0=\u00a0∞";
}
