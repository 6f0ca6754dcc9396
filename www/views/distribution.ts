// The distribution view and the real-network view: the histogram, its history strip, and the charts of two snapshots.

import { glide, glideStart } from "../app/animations.js";
import type { App } from "../app/app.js";
import type { Painter } from "../app/loop.js";
import { prefersStillness } from "../app/motion.js";
import { find } from "../dom.js";
import { bindChart } from "./chart.js";

/** Milliseconds that the zoom to the far tail takes. */
const ZOOM_TIME = 2000;
/** Milliseconds between redraws for the faint dots alone. Each takes time from the networks. */
const FAINT_INTERVAL = 60;

export function distributionView(root: HTMLElement, { controller, animator }: App): Painter {
  const card = find(root, ".lead[data-views~=distribution]");
  const drawChart = bindChart(card, controller, "distribution");
  const drawHistory = bindChart(card, controller, "history");
  const pairCharts = (["departures", "gains"] as const).map((name) => bindChart(root, controller, name));
  find(card, "[data-action=glide]").onclick = () =>
    animator.apply({ params: glideStart(controller.settings), animation: glide });

  let [zoom, zoomedAt, drawnAt] = [Number(controller.settings.far), 0, 0];
  // A link opens where it points.
  controller.on("change", ({ cause }) => {
    if (cause === "link") zoom = Number(controller.settings.far);
  });

  return ({ now, changed, moved, arrived }) => {
    const goal = Number(controller.settings.far);
    const zooming = zoom !== goal;
    const stride = prefersStillness() ? 1 : Math.min(now - zoomedAt, 50) / ZOOM_TIME;
    [zoom, zoomedAt] = [goal ? Math.min(zoom + stride, 1) : Math.max(zoom - stride, 0), now];
    if (changed) {
      const { keep, r, view } = controller.settings;
      find(card, ".history").hidden = view === "real" || !(keep || r > 1 || controller.readout().phase === "kept");
      if (view === "real") for (const draw of pairCharts) draw();
    }
    const isDue = () => now - drawnAt > FAINT_INTERVAL || controller.page.source() === "live";
    if (changed || arrived || zooming || (moved && isDue())) {
      drawnAt = now;
      drawChart(zoom * zoom * (3 - 2 * zoom));
      drawHistory();
    }
    return zoom !== goal;
  };
}
