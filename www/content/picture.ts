// What the page says about the picture of the vertices.

import type { DegreeNames, PictureFacts } from "@build/engine/bindings.js";
import { plural } from "./wording.js";

/** What the histogram's tip says of the picture, while one of its dots is pointed at. */
export function litText({ lit, hubs }: PictureFacts): string | undefined {
  if (lit === 0) return `None in the picture: a network so small holds no such ${hubs ? "hub" : "vertex"}.`;
  return lit === undefined ? undefined : "Vertices like these turn yellow in the picture of the smaller network.";
}

/** The picture's title, and the line under it. */
export function pictureText(picture: PictureFacts, names: DegreeNames): [string, string] {
  const { vertices, lit, degrees } = picture;
  const title = "Each dot is a vertex";
  if (lit === undefined || !degrees) return [title, plural(vertices, "vertex", "vertices")];
  const [first, last] = degrees;
  const range = first === last ? first : last > 1e9 ? `${first} or more` : `${first} to ${last}`;
  const links = `${range} ${range === 1 ? names.link : names.links}`;
  const found = `In yellow: the ${plural(lit, "vertex", "vertices")} with ${links}.`;
  return [title, lit ? found : `A network so small has none with ${links}.`];
}

/** What the picture leaves out or holds back. */
export function noteText({ ceiling, full, thinning, arrangement }: PictureFacts): string {
  const kept = ceiling && (full ? `Stopped at its ceiling of ${ceiling}.` : `Kept; it grows to ${ceiling} at most.`);
  const sample = arrangement === "links" && thinning > 1 && `One link in ${thinning} is drawn.`;
  return [kept, sample].filter(Boolean).join(" ");
}
