// Hands each frame to the view on show.

import type { App } from "../app/app.js";
import type { Painter } from "../app/loop.js";
import { prefersStillness } from "../app/motion.js";
import { distributionView } from "./distribution.js";
import { exponentView } from "./exponent.js";
import { networkView } from "./network/view.js";

/** With reduced motion, a running network is shown as a still picture every so many milliseconds. */
const STILL_INTERVAL = 1500;

export function createViews(root: HTMLElement, app: App): Painter {
  const { controller } = app;
  const distribution = distributionView(root, app);
  const views = {
    distribution,
    real: distribution,
    exponent: exponentView(root, controller),
    network: networkView(root, controller),
  };
  let shownAt = 0;
  return (frame) => {
    if (!frame.changed && !frame.arrived && frame.now - shownAt < STILL_INTERVAL && prefersStillness()) return false;
    if (frame.moved) shownAt = frame.now;
    return views[controller.settings.view](frame);
  };
}
