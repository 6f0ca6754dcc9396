// Hands each frame to the picture of the vertices and to the view on show.

import type { App } from "../app/app.js";
import type { Painter } from "../app/loop.js";
import { prefersStillness, STILL_INTERVAL } from "../app/motion.js";
import { distributionView } from "./distribution.js";
import { exponentView } from "./exponent.js";
import { networkView } from "./network.js";
import { bindPicture } from "./picture.js";

export function createViews(root: HTMLElement, app: App): Painter {
  const { controller } = app;
  const distribution = distributionView(root, app);
  const views = {
    distribution,
    real: distribution,
    exponent: exponentView(root, controller),
    network: networkView(root, controller),
  };
  const paintPicture = bindPicture(root, controller);
  let shownAt = 0;
  return (frame) => {
    const pictureMoves = paintPicture(frame);
    if (!frame.changed && !frame.arrived && frame.now - shownAt < STILL_INTERVAL && prefersStillness())
      return pictureMoves;
    if (frame.moved) shownAt = frame.now;
    return views[controller.settings.view](frame) || pictureMoves;
  };
}
