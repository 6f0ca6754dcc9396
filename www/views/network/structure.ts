// The counts, clustering and mean distance of the network that is drawn.

import type { DrawingFacts } from "@build/engine/bindings.js";
import type { Controller } from "../../app/controller.js";
import type { Frame } from "../../app/loop.js";
import { countTexts } from "../../content/network.js";
import { find, setTexts } from "../../dom.js";

/** Milliseconds from the end of one measurement to the start of the next, and of work in one frame. */
const INTERVAL = 300;
const BUDGET = 2;
/** A network of so few vertices is measured in the frame that shows it, within so many milliseconds. */
const [SMALL, SMALL_BUDGET] = [300, 12];

/** Returns the function that brings them up to date, and says whether it wants another frame. */
export function bindStructure(
  root: HTMLElement,
  controller: Controller,
): (frame: Frame, facts: DrawingFacts) => boolean {
  const list = find(root, ".facts .counts");
  let [restingSince, wasWorking, counted] = [Number.NEGATIVE_INFINITY, false, ""];

  return ({ now, changed }, facts) => {
    // A frame that shows a change has enough to do, and so has every frame of a drag.
    const isSmall = facts.vertices <= SMALL;
    const mayBegin = isSmall || (!changed && now - restingSince > INTERVAL);
    const state = controller.surveyStructure(isSmall ? SMALL_BUDGET : changed ? 0 : BUDGET, mayBegin);
    const hasEnded = state !== "working" && (wasWorking || mayBegin);
    wasWorking = state === "working";
    if (hasEnded) restingSince = now;
    const counts = JSON.stringify(facts);
    if (hasEnded || changed || counts !== counted) {
      const found = controller.readout().picture?.structure;
      setTexts(find(root, ".facts"), {
        ...countTexts(facts, controller.words().names, controller.settings.directed),
        clustering: found?.clustering.toFixed(3) ?? "–",
        distance: found?.distance?.toFixed(2) ?? "–",
      });
    }
    counted = counts;
    // These two take a moment in a large network, and are faint while they are of an earlier step.
    list.classList.toggle("lagging", state !== "current");
    return state !== "current";
  };
}
