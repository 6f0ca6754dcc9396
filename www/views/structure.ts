// The components, clustering and mean distance of the network view's network.

import type { Controller } from "../app/controller.js";
import type { Painter } from "../app/loop.js";
import { count, percent } from "../content/wording.js";
import { setTexts } from "../dom.js";

/** Milliseconds from the end of one measurement to the start of the next, and of work in one frame. */
const INTERVAL = 300;
const BUDGET = 2;

export function bindStructure(root: HTMLElement, controller: Controller): Painter {
  let [restingSince, wasWorking] = [Number.NEGATIVE_INFINITY, false];

  return ({ now, changed }) => {
    // A frame that shows a change has enough to do, and so has every frame of a drag.
    const mayBegin = !changed && now - restingSince > INTERVAL;
    const state = controller.surveyStructure(changed ? 0 : BUDGET, mayBegin);
    const hasEnded = state !== "working" && (wasWorking || mayBegin);
    wasWorking = state === "working";
    if (hasEnded) restingSince = now;
    if (hasEnded || changed) {
      const found = controller.readout().picture?.structure;
      setTexts(root, {
        components: found ? count(found.components) : "–",
        largest: found ? `${count(found.largest)} (${percent(found.largest / found.vertices)})` : "–",
        clustering: found?.clustering.toFixed(3) ?? "–",
        distance: found?.distance?.toFixed(2) ?? "–",
      });
    }
    return state !== "current";
  };
}
