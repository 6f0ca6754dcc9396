// Follows one vertex of the network view through its life.

import type { FollowedVertex } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import { plural } from "../content/wording.js";
import { find, findAll, setTexts } from "../dom.js";
import { bindChart } from "./chart.js";

/** Binds the card, and returns the function that redraws it. */
export function bindFollowing(root: HTMLElement, controller: Controller): () => void {
  const card = find(root, ".life");
  const drawChart = bindChart(card, controller, "life");
  for (const button of findAll(card, "[data-follow]")) {
    const by = button.dataset.follow;
    button.onclick = () => controller.followVertex(by ? controller.page.leadingVertex(by === "age") : undefined);
  }
  return () => {
    const followed = controller.readout().picture?.followed;
    card.classList.toggle("featured", followed !== undefined);
    for (const part of findAll(card, ".chart, [data-follow='']")) part.hidden = !followed;
    const story = followed && `Vertex ${followed.id} ${fate(followed)}.`;
    setTexts(card, { life: story ?? "Click a vertex to follow its degree as it ages." });
    if (followed) drawChart();
  };
}

function fate({ ended, degree, age }: FollowedVertex): string {
  return ended ? "has left, at the diamond" : `has ${plural(degree, "link")} after ${age.toFixed(2)} turnovers`;
}
