// What the handles that lie over a chart have in common.

import type { Controller } from "../../app/controller.js";
import { magnification } from "../../dom.js";

/** Milliseconds between looks at a chart whose axes may have widened by themselves. */
const LOOK_INTERVAL = 300;

/** Calls `place` after each drawing that may have moved the frame, for as long as it says that it is on show. */
export function followFrame(controller: Controller, place: () => boolean): void {
  let [request, timer] = [0, 0];
  const look = () => {
    clearTimeout(timer);
    // The frame loop asked first, so the chart is drawn by then.
    if (request) return;
    request = requestAnimationFrame(() => {
      request = 0;
      if (!controller.signal.aborted && place()) timer = setTimeout(look, LOOK_INTERVAL);
    });
  };
  controller.on("invalidate", look);
  look();
}

/** Reports where in `box` a pointer drags the handle to. The handle keeps its distance from the pointer. */
export function onDrag(handle: HTMLElement, box: HTMLElement, move: (x: number, y: number) => void): void {
  let grip = { x: 0, y: 0 };
  handle.onpointerdown = (event) => {
    const { left, top, width, height } = handle.getBoundingClientRect();
    grip = { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
    handle.setPointerCapture(event.pointerId);
    // The focus stays where it is, so that the arrows still move through a lesson.
    event.preventDefault();
  };
  handle.onmousedown = (event) => event.preventDefault();
  handle.onpointermove = ({ pointerId, clientX, clientY }) => {
    if (!handle.hasPointerCapture(pointerId)) return;
    const [{ left, top }, scale] = [box.getBoundingClientRect(), magnification(box)];
    move((clientX - grip.x - left) / scale, (clientY - grip.y - top) / scale);
  };
}

export const ARROWS: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};
