// The picture of the vertices, beside the histogram or large in the network view, and its words.

import type { Arrangement } from "@build/engine/bindings.js";
import type { Controller } from "../app/controller.js";
import type { Painter } from "../app/loop.js";
import { prefersStillness, STILL_INTERVAL } from "../app/motion.js";
import { noteText, pictureText } from "../content/picture.js";
import { find, findAll, setTexts } from "../dom.js";
import { bindBalance } from "./balance.js";
import { bindChart } from "./chart.js";
import { watchSight } from "./sight.js";

/** Milliseconds for completing the full network: in the frame of a single change, and in any other. */
const [FIRST_BUDGET, LATER_BUDGET] = [30, 5];
/** The least milliseconds between drawings in a drag that lags. */
const LAGGING_INTERVAL = 60;
/** Milliseconds between drawings while a run at `max` needs the time. */
const SLOW_INTERVAL = 400;
const WORDS_INTERVAL = 200;
/** A picture of more vertices takes half of a frame to rasterise without a graphics card. */
const CROWD = 800;

export function bindPicture(root: HTMLElement, controller: Controller): Painter {
  const card = find(root, ".picture");
  const draw = bindChart(card, controller, "vertices");
  const showBalance = bindBalance(find(card, ".balance"));
  let [movedAt, wordedAt] = [0, 0];
  let [wasComplete, wasRunning, isCrowded, skipped] = [false, false, false, false];
  let isStale = false;
  let arrangement: Arrangement | undefined;

  const shown = find<HTMLInputElement>(root, "[data-action=picture]");
  shown.onchange = () => controller.set({ picture: shown.checked ? "ages" : "none" });
  const buttons = findAll<HTMLButtonElement>(card, "[data-arrangement]");
  for (const button of buttons) button.onclick = () => controller.set({ picture: button.value as Arrangement });
  controller.follow(() => {
    arrangement = controller.readout().picture?.arrangement;
    const isLarge = controller.settings.view === "network";
    [card.hidden, shown.checked] = [!arrangement, Boolean(arrangement)];
    card.classList.toggle("lead", isLarge);
    root.classList.toggle("with-picture", shown.checked && !isLarge);
    for (const button of buttons) button.setAttribute("aria-pressed", String(button.value === arrangement));
  });

  // Beside the histogram it waits while it is scrolled away, as it is at first on a phone.
  const isInSight = watchSight([find(card, ".chart")], controller);

  const writeWords = () => {
    const { picture } = controller.readout();
    if (!picture) return;
    isCrowded = picture.vertices > CROWD;
    const { names, balance } = controller.words();
    const [caption, detail] = pictureText(picture, names);
    setTexts(card, { caption, detail, note: noteText(picture) });
    showBalance(balance);
    // The play button follows it when it comes to rest.
    if (wasRunning && !picture.running) controller.invalidate();
    wasRunning = picture.running;
  };

  return ({ now, changed, moved }) => {
    if (!arrangement) return false;
    const { view, speed, least } = controller.settings;
    // In a drag a draft must do.
    const waits = controller.drag.isUnderWay;
    // A drag leaves a picture that is scrolled away as it was, and asks for frames until it can catch up.
    // One that lags leaves it so for a frame or more, unless the histogram's words count its vertices.
    const isDue = (isStale || skipped) && now - movedAt > LAGGING_INTERVAL;
    const yields = changed && !isDue && controller.drag.isLagging && view !== "network" && !least;
    if (yields || (waits && !isInSight())) {
      if (isInSight()) showBalance(controller.words().balance);
      isStale = true;
      return true;
    }
    const complete = controller.completePicture(waits ? 0 : changed ? FIRST_BUDGET : LATER_BUDGET);
    const isNew = changed || isStale || complete !== wasComplete;
    [wasComplete, isStale] = [complete, false];
    const [still, inSight] = [prefersStillness(), isInSight()];
    const isHurried = speed === "max" && view !== "network" && controller.status() === "running";
    const interval = still ? STILL_INTERVAL : isHurried ? SLOW_INTERVAL : 0;
    if (!isNew && (!inSight || now - movedAt < interval)) return !complete || (inSight && !still);

    // Every other frame is skipped where frames are costly. A crowd still moves in those. Links in a drag does
    // not, since each position has a new network to lay out.
    const isDragged = waits && changed && arrangement === "links" && (view === "network" || !controller.drag.isLagging);
    const maySkip = !skipped && interval === 0 && (isDragged || (isCrowded && (!isNew || view === "network")));
    const seconds = Math.min(now - movedAt, isHurried ? 2 * SLOW_INTERVAL : 50) / 1000;
    const more = (maySkip && isDragged) || controller.animatePicture(inSight ? seconds : 0, still);
    [movedAt, skipped] = [now, maySkip && more];
    if (isNew || !more || (moved && view === "network") || now - wordedAt > WORDS_INTERVAL) {
      wordedAt = now;
      writeWords();
    }
    // After the words, so that the browser lays the page out only once.
    if (!skipped) draw();
    return more || !complete;
  };
}
