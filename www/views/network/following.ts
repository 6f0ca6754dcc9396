// Follows one vertex of the drawing through its life.

import type { Controller } from "../../app/controller.js";
import { plural } from "../../content/wording.js";
import { find, findAll, setText } from "../../dom.js";
import { bindChart } from "../chart.js";
import type { Layout } from "./layout.js";

export class Following {
  id: number | undefined;
  private readonly card: HTMLElement;
  private readonly drawChart: () => void;

  constructor(
    root: HTMLElement,
    private readonly controller: Controller,
    private readonly layout: Layout,
  ) {
    this.card = find(root, ".life");
    this.drawChart = bindChart(this.card, controller, "life");
    for (const button of findAll(this.card, "[data-follow]")) {
      const by = button.dataset.follow as "age" | "degree" | "";
      button.onclick = () => {
        const ranked = by ? [...layout.vertices.values()].sort((a, b) => b[by] - a[by] || a.id - b.id) : [];
        this.follow(ranked[0]?.id);
      };
    }
    controller.on("restart", () => (this.id = undefined));
  }

  follow(id: number | undefined): void {
    this.id = id;
    this.controller.page.followVertex(id);
    this.controller.emit("change");
  }

  paint(): void {
    const { card, id } = this;
    const vertex = this.layout.vertices.get(id ?? -1);
    card.classList.toggle("featured", id !== undefined);
    for (const part of findAll(card, ".chart, [data-follow='']")) part.hidden = id === undefined;
    const story = vertex
      ? `Vertex ${id} has ${plural(vertex.degree, "link")} after ${vertex.age.toFixed(2)} turnovers.`
      : `Vertex ${id} has left, at the diamond.`;
    setText(
      find(card, "[data-text=life]"),
      id === undefined ? "Click a vertex to follow its degree as it ages." : story,
    );
    if (id !== undefined) this.drawChart();
  }
}
