// Leads through a lesson, and back to what was there before it.

import { toPairs } from "../engine/pairs.js";
import { SCENE_DEFAULTS, type Settings } from "../engine/settings.generated.js";
import type { PageParams } from "../types.js";
import type { Controller, Scene } from "./controller.js";
import { type Lesson, NO_LESSON, pack, type Step, unpack, type Words } from "./lesson-format.js";
import { carry, SCRIPTS } from "./animations.js";

export type Guide = Settings["guide"];
export type Lessons = Record<Exclude<Guide, "own">, Lesson>;

/** What a step may set: all but the lesson itself and the way it is shown. */
export function setupOf({ tour, guide, lesson, present, ...setup }: PageParams): PageParams {
  return setup;
}

export class Tour {
  /** The set-up and pins to return to. */
  before: PageParams | undefined;
  revealed = false;
  /** Whether it was this step, and not the lecturer, that hid the answer. */
  private hiding = false;
  private unpacked: ReturnType<typeof unpack> & { from: string } = { from: "none", lesson: NO_LESSON };

  constructor(
    private readonly controller: Controller,
    readonly builtIn: Lessons,
  ) {
    controller.on("settings", (names) => {
      if (names.join() === "hide") this.hiding = false;
      if (names.join() === "tour") this.revealed = false;
      if (!controller.settings.tour) this.before = undefined;
    });
  }

  /** The user's own lesson, and what was wrong with the link that brought it. */
  get own(): ReturnType<typeof unpack> {
    const from = String(this.controller.settings.lesson);
    if (from !== this.unpacked.from) this.unpacked = { from, ...unpack(from) };
    return this.unpacked;
  }

  get lesson(): Lesson {
    return this.lessonOf(this.controller.settings.guide);
  }

  get step(): Step | undefined {
    return this.lesson.steps[this.controller.settings.tour - 1];
  }

  /** What the step says at this moment. */
  get words(): Words | undefined {
    const words = this.step && { ...this.step, ...(this.controller.settings.hide ? this.step.whileHidden : {}) };
    return words && { ...words, answer: this.revealed ? words.answer : "" };
  }

  /** Whether the next click reveals something, rather than move on. */
  get isAsking(): boolean {
    return !this.revealed && (Boolean(this.step?.answer) || this.hiding);
  }

  /** Replaces the user's own lesson. Throws if it is too large, and then changes nothing. */
  rewrite(lesson: Lesson): void {
    const from = pack(lesson);
    this.unpacked = { from, lesson };
    this.controller.set({ lesson: from });
  }

  /** Sets stop `tour` up and plays it. A step that keeps its network has those before it replayed, unless it `follows` them. */
  goTo(tour: number, guide = this.controller.settings.guide, follows = false): void {
    const { controller } = this;
    const steps = this.lessonOf(guide).steps.slice(0, tour);
    const step = steps[tour - 1];
    if (!step) return;
    controller.refresh();
    const before = this.step ? this.before : setupOf(controller.settings);
    const hidden = controller.settings.hide && !this.hiding;
    const hide = hidden || step.setup.hide === true;
    [this.revealed, this.hiding] = [false, hide && !hidden];

    const start = Math.max(0, steps.map(({ keep }) => Boolean(keep)).lastIndexOf(false));
    const [first = {}, ...kept] = steps.slice(start).map(({ setup }) => ({ ...this.usable(setup), hide: undefined }));
    const scene: Scene = kept.length
      ? {
          params: { ...(follows ? {} : first), keep: true },
          opening: kept.at(-1),
          script: (controller) => carry(controller, follows ? kept.slice(-1) : kept),
        }
      : this.sceneOf(step, first);
    this.before = before;
    controller.stage({ ...scene, params: { ...scene.params, guide, hide } }, tour);
  }

  next(): void {
    const { controller } = this;
    if (this.isAsking) {
      this.revealed = true;
      if (this.hiding) controller.set({ hide: false });
      controller.emit("change");
    } else {
      this.goTo(controller.settings.tour + 1, undefined, true);
    }
  }

  /** Ends the tour, and goes on to `scene` or else back to the set-up from before. */
  leave(scene?: Scene): void {
    const { controller, before } = this;
    const ended = { guide: "first", hide: controller.settings.hide && !this.hiding } as const;
    this.hiding = false;
    if (scene) controller.stage({ ...scene, params: { pins: before?.pins, ...scene.params, ...ended } }, 0);
    else controller.set({ ...before, ...ended, tour: 0 });
  }

  /**
   * Takes a link over `base`. Without an r of its own, it has the set-up of the stop that it names.
   * With `restart`, that stop begins afresh in any case.
   */
  open(link: string, base: PageParams, restart = false): void {
    const { controller } = this;
    const names = (name: string) => new RegExp(`(^|[#?&;]|%26)${name}(=|%3D)`, "i").test(link);
    const isBare = !names("r");
    const given = isBare && names("lesson") ? { ...base, guide: "own" as const, tour: 1 } : base;
    controller.open(link, given);
    const { tour } = controller.settings;
    const last = this.lesson.steps.length;
    if (tour > last) {
      if (last) this.goTo(last);
      else controller.set({ tour: 0 });
      return;
    }
    if (this.step && isBare) controller.open(link, { ...this.usable(this.step.setup), ...given });
    this.takeUp(restart);
  }

  /** Takes the parameters of `mount`, over the set-up of the stop that they name. */
  adopt(params: PageParams): void {
    const opening = params.lesson && this.own.lesson.steps.length ? { guide: "own" as const, tour: 1 } : {};
    const given = Object.fromEntries(toPairs(params));
    this.controller.open("", { ...opening, ...given });
    if (this.step) this.controller.open("", { ...this.usable(this.step.setup), ...opening, ...given });
    this.takeUp(false);
  }

  /** Settings that are at the beginning of a stop play it as the arrows would. */
  private takeUp(restart: boolean): void {
    const { controller, step } = this;
    const { tour, r, hide } = controller.settings;
    [this.revealed, this.hiding] = [false, hide && step?.setup.hide === true];
    if (!step) return;
    const isAtOpening = r === step.setup.r;
    if (restart || (step.keep && isAtOpening)) this.goTo(tour);
    else if (isAtOpening) controller.direct(this.sceneOf(step, this.usable(step.setup)));
  }

  private lessonOf(guide: Guide): Lesson {
    return guide === "own" ? this.own.lesson : this.builtIn[guide];
  }

  private sceneOf({ script }: Step, params: PageParams): Scene {
    return { params, script: script && SCRIPTS[script] };
  }

  /** A step's whole set-up, less any value that this page refuses, which it reports. */
  private usable(setup: PageParams): PageParams {
    const { controller } = this;
    const whole: PageParams = { ...SCENE_DEFAULTS, pins: "none" };
    const faultOf = (params: PageParams) => {
      try {
        controller.page.link(toPairs(params));
        return undefined;
      } catch (error) {
        return `In this step, ${error instanceof Error ? error.message : error}.`;
      }
    };
    const wanted = { ...whole, ...setupOf(setup) };
    if (!faultOf(wanted)) return wanted;
    const faults = Object.entries(setupOf(setup)).flatMap(([name, value]) => {
      const fault = faultOf({ ...whole, [name]: value });
      if (!fault) Object.assign(whole, { [name]: value });
      return fault ?? [];
    });
    // After the link's own notices, and once there is a page to show it.
    queueMicrotask(() => controller.emit("problem", "step", ...faults.slice(0, 4)));
    return whole;
  }
}
