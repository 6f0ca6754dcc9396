// What the controls for the kinds of guess have in common.

import type { Reply } from "../../app/guess-format.js";
import type { Truth } from "../../app/truth.js";

export interface GuessState {
  reply: Reply | undefined;
  /** Whether the reply can still be changed. */
  isOpen: boolean;
  /** It is given only once it may be seen. */
  truth: Truth;
  /** The replies of a class. */
  others: Reply[];
}

export interface GuessInput {
  element: HTMLElement;
  /** What to do, in a few words. */
  hint: string;
  show(state: GuessState): void;
}

/** Calls `move` with the pointer's place in `area`, as shares of its width and height from the bottom left. */
export function onDrag(
  target: HTMLElement,
  area: HTMLElement,
  move: (x: number, y: number, begins: boolean) => void,
): void {
  let pointer: number | undefined;
  const follow = ({ type, pointerId, clientX, clientY }: PointerEvent) => {
    if (pointerId !== pointer) return;
    const { left, bottom, width, height } = area.getBoundingClientRect();
    const [x = 0, y = 0] = [(clientX - left) / width, (bottom - clientY) / height].map((share) =>
      Math.max(0, Math.min(share, 1)),
    );
    move(x, y, type === "pointerdown");
  };
  target.onpointerdown = (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    pointer = event.pointerId;
    target.setPointerCapture(pointer);
    follow(event);
  };
  target.onpointermove = follow;
  target.onlostpointercapture = () => (pointer = undefined);
  // A click hands the focus to the app, so that the arrows still move through the lesson.
  target.onmousedown = (event) => {
    event.preventDefault();
    target.closest<HTMLElement>(".netchurn")?.focus({ preventScroll: true });
  };
}

export function setAttributes(element: Element, attributes: Record<string, string | number | boolean>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}
