// The tour's banner and its buttons.

import type { Controller } from "../app/controller.js";
import { STOPS } from "../content/tour.js";
import { find, setText } from "../dom.js";

export function bindTour(root: HTMLElement, controller: Controller): void {
  const banner = find(root, ".tour");
  const button = (action: string) => find<HTMLButtonElement>(root, `[data-action=${action}]`);
  const goTo = (tour: number) => {
    const scene = STOPS[tour - 1]?.scene;
    if (scene) controller.stage(scene, tour);
  };
  button("tour").onclick = () => (controller.settings.tour ? controller.set({ tour: 0 }) : goTo(1));
  button("previous").onclick = () => goTo(controller.settings.tour - 1);
  button("next").onclick = () => goTo(controller.settings.tour + 1);
  button("leave").onclick = () => {
    controller.set({ tour: 0 });
    button("tour").focus();
  };

  const sync = (names: string[]) => {
    const { tour, r } = controller.settings;
    const stop = STOPS[tour - 1];
    banner.hidden = !stop;
    button("tour").setAttribute("aria-pressed", String(Boolean(stop)));
    if (!stop) return;
    const texts = { ...stop, title: `${stop.title}.`, place: `${tour} / ${STOPS.length}` };
    for (const name of ["title", "text", "question", "place"] as const) {
      setText(find(banner, `[data-text=${name}]`), texts[name].replaceAll(/ ([=−]) /g, "\u00a0$1\u00a0"));
    }
    button("previous").setAttribute("aria-disabled", String(tour === 1));
    button("next").setAttribute("aria-disabled", String(tour === STOPS.length));
    // A link to the opening state of a stop plays it as the arrows would.
    if (names.length === 0 && r === stop.scene.params.r) controller.direct(stop.scene);
  };
  controller.on("settings", sync);
  sync([]);
}
