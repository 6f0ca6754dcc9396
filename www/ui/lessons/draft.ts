// Changes to the user's own lesson, each of which can be undone.

import type { App } from "../../app/app.js";
import { LATEST_MOMENT, type Lesson, type Step } from "../../app/lesson-format.js";

const MOST_UNDONE = 200;

export class Draft {
  private past: Lesson[] = [];
  private future: Lesson[] = [];
  private known: Lesson;
  /** Changes in a row to the same field are undone together. */
  private field: string | undefined;

  constructor(private readonly app: App) {
    this.known = this.lesson;
    // A link that brings another lesson can be undone too.
    app.controller.on("change", () => {
      if (this.lesson !== this.known && this.known.steps.length) this.past.push(this.known);
      this.known = this.lesson;
    });
  }

  get lesson(): Lesson {
    return this.app.lessons.own.lesson;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** The page's set-up, pins included, whether its network has been kept, and where it was paused. */
  capture(): Pick<Step, "setup" | "keep" | "script" | "moment"> {
    const { controller, lessons } = this.app;
    const { phase, origin, steps, picture } = controller.readout();
    // No link holds a run that began as a real network, so the step opens on that network, ready to be played.
    const setup: Step["setup"] = { ...controller.setup(), ...(origin && { view: "real" }) };
    // What a guess hides is no part of the set-up.
    if (lessons.step?.guess)
      setup.hide = lessons.hiddenByLecturer || (lessons.step.setup.hide === "theory" && "theory");
    const [paused, follow] = [!controller.playing && !lessons.isVeiled, picture?.followed?.id];
    const canReturn = setup.view === "network" && phase !== "kept" && steps <= LATEST_MOMENT;
    const moment =
      canReturn && (paused || follow !== undefined) ? { steps, paused: paused || undefined, follow } : undefined;
    return { setup, keep: phase === "kept" && !origin, script: undefined, moment };
  }

  /** Says whether the lesson took the change. */
  change(changes: Partial<Lesson>, field?: string): boolean {
    const old = this.lesson;
    if (!this.write({ ...old, ...changes })) return false;
    if (!field || field !== this.field) this.past = [...this.past.slice(-MOST_UNDONE), old];
    [this.future, this.field] = [[], field];
    return true;
  }

  changeStep(index: number, changes: Partial<Step>, field?: string): boolean {
    const steps = this.lesson.steps.map((step, at) => (at === index ? { ...step, ...changes } : step));
    return this.change({ steps }, field && `${index} ${field}`);
  }

  undo(): void {
    this.shift(this.past, this.future);
  }

  redo(): void {
    this.shift(this.future, this.past);
  }

  private shift(from: Lesson[], to: Lesson[]): void {
    const [old, lesson] = [this.lesson, from.pop()];
    this.field = undefined;
    if (lesson && this.write(lesson)) to.push(old);
  }

  private write(lesson: Lesson): boolean {
    const { controller, lessons } = this.app;
    const [old, shown] = [this.known, controller.settings.guide === "own" ? lessons.step : undefined];
    this.known = lesson;
    if (!controller.attempt("lesson", () => lessons.rewrite(lesson))) {
      this.known = old;
      return false;
    }
    // The banner stays with its step when that moves, and goes when that does.
    const place = shown ? lesson.steps.indexOf(shown) + 1 : 0;
    const isEdited = !place && lesson.steps.length === old.steps.length;
    if (shown && !isEdited && place !== lessons.number) {
      if (place) controller.set({ tour: place });
      else lessons.leave();
    }
    return true;
  }
}
