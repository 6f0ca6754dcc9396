// Follows one vertex of the drawing through its life.

import type { FollowedVertex } from "@build/engine/bindings.js";
import type { Controller } from "../../app/controller.js";
import { plural } from "../../content/wording.js";
import { find, findAll, setText } from "../../dom.js";
import { bindChart } from "../chart.js";
import type { Layout } from "./layout.js";

/** Binds the card, and returns the function that redraws it. */
export function bindFollowing(root: HTMLElement, controller: Controller, layout: Layout): () => void {
  const card = find(root, ".life");
  const drawChart = bindChart(card, controller, "life");
  for (const button of findAll(card, "[data-follow]")) {
    const by = button.dataset.follow as "age" | "degree" | "";
    button.onclick = () => {
      const ranked = by ? [...layout.vertices.values()].sort((a, b) => b[by] - a[by] || a.id - b.id) : [];
      controller.followVertex(ranked[0]?.id);
    };
  }
  return () => {
    const { followed } = controller.readout();
    card.classList.toggle("featured", followed !== undefined);
    for (const part of findAll(card, ".chart, [data-follow='']")) part.hidden = !followed;
    const story = followed && `Vertex ${followed.id} ${fate(followed)}.`;
    setText(find(card, "[data-text=life]"), story ?? "Click a vertex to follow its degree as it ages.");
    if (followed) drawChart();
  };
}

function fate({ ended, degree, age }: FollowedVertex): string {
  return ended ? "has left, at the diamond" : `has ${plural(degree, "link")} after ${age.toFixed(2)} turnovers`;
}
