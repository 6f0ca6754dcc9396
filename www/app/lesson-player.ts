// Leads through the steps of a lesson, and back to what was there before it.
//
// Two settings have older names, which links must keep: `guide` is the lesson, and `tour` is the
// number of its step, or 0 outside a lesson.

import { toPairs } from "../engine/pairs.js";
import type { Settings } from "../engine/settings.generated.js";
import type { PageParams } from "../types.js";
import { ANIMATIONS, carry, returnTo } from "./animations.js";
import type { Animator, Preset } from "./animator.js";
import type { Controller } from "./controller.js";
import { type Guess, isWatched, type Reply, type Submission } from "./guess-format.js";
import { type Lesson, NO_LESSON, pack, type Step, type Unpacked, unpack, type Words } from "./lesson-format.js";
import { Replies } from "./replies.js";
import { variationFor, viewOf, wholeSetup, withValue } from "./step-setup.js";

export type LessonName = Settings["guide"];
type Hide = Settings["hide"];
export type BuiltInLessons = Record<Exclude<LessonName, "own">, Lesson>;

export class LessonPlayer {
  /** The set-up and pins to return to. */
  before: PageParams | undefined;
  revealed = false;
  /** Whether the page of guesses that follows the last step is on show. */
  isClosing = false;
  readonly replies = new Replies();
  /** What a class has handed in for the user's own lesson, while that is to be shown. */
  submissions: Submission[] = [];
  /** Where a step varies a parameter, the index of the value whose students are on show. */
  group = 0;
  /** Whether it was this step, and not the lecturer, that hid the answer. */
  private hiding = false;
  /** What the lecturer had hidden when this step began. */
  private beneath: Hide = false;
  private unpacked: Unpacked & { from: string } = { from: "none", lesson: NO_LESSON };

  constructor(
    private readonly controller: Controller,
    private readonly animator: Animator,
    readonly builtIn: BuiltInLessons,
  ) {
    controller.on("change", ({ cause, changed }) => {
      if (cause === "user" && changed.includes("hide")) this.hiding = false;
      if (cause === "user" && changed.includes("tour")) this.revealed = false;
      if (cause === "user" && changed.includes("view") && this.step?.guess) controller.playing = !this.isVeiled;
      if (cause !== "animation") this.isClosing &&= changed.every((name) => name === "present");
      if (changed.includes("lesson") || (changed.includes("tour") && !controller.settings.tour)) this.submissions = [];
      if (!controller.settings.tour) this.before = undefined;
    });
  }

  /** The user's own lesson, and what was wrong with the link that brought it. */
  get own(): Unpacked {
    return this.unpack(this.controller.settings.lesson);
  }

  get lesson(): Lesson {
    return this.lessonOf(this.controller.settings);
  }

  get title(): string {
    return (this.controller.settings.hide && this.lesson.titleWhileHidden) || this.lesson.title;
  }

  /** The number of the step on show, from 1, or 0. */
  get number(): number {
    return this.controller.settings.tour;
  }

  get step(): Step | undefined {
    return this.lesson.steps[this.number - 1];
  }

  /** What the step says at this moment. */
  get words(): Words | undefined {
    const words = this.step && { ...this.step, ...(this.controller.settings.hide ? this.step.whileHidden : {}) };
    return words && { ...words, answer: this.revealed ? words.answer : "" };
  }

  /** Whether the next click reveals something, rather than move on. */
  get isAsking(): boolean {
    return !this.revealed && !this.lesson.student && (Boolean(this.step?.answer || this.step?.guess) || this.hiding);
  }

  /** What the step asks for, unless the reader has gone to another view meanwhile. */
  get guess(): Guess | undefined {
    return this.step && viewOf(this.step) === this.controller.settings.view ? this.step.guess : undefined;
  }

  /** Whether the network waits out of sight for a guess. */
  get isVeiled(): boolean {
    return this.guess !== undefined && !this.revealed && !isWatched(this.guess);
  }

  /** Whether there is anywhere to go on to. */
  get hasNext(): boolean {
    const { steps } = this.lesson;
    const closes = steps.some(({ guess }) => guess) && !this.showsClass();
    return !this.isClosing && !this.needsName && (this.isAsking || this.number < steps.length || closes);
  }

  /** Whether a student's copy has yet to be told whose work this is. */
  get needsName(): boolean {
    const { student, steps } = this.lesson;
    return (
      Boolean(this.step && student && !this.replies.name(this.lesson)) && steps.some(({ guess, vary }) => guess || vary)
    );
  }

  /** What has been guessed at this step. */
  get reply(): Reply | undefined {
    return this.replies.reply(this.lesson, this.number);
  }

  setReply(reply: Reply | undefined): void {
    this.replies.change(this.lesson, ({ replies }) => (replies[this.number] = reply));
    this.controller.invalidate();
  }

  /** Hides the answer again, and leaves the guess to be changed. */
  guessAgain(): void {
    this.replies.change(this.lesson, ({ revealed }) => delete revealed[this.number]);
    this.goTo(this.number);
  }

  /** A step's whole set-up for this reader, or for the part of the class that is on show. */
  setupFor(step: Step, lesson = this.lesson): PageParams {
    const variation = this.showsClass(lesson)
      ? withValue(step, step.vary?.values?.[this.group] ?? step.vary?.values?.[0])
      : variationFor(step, this.replies.name(lesson));
    return wholeSetup(this.controller, step, variation);
  }

  /** Whether the steps show what a class has handed in, and ask for nothing. */
  showsClass(lesson = this.lesson): boolean {
    return this.submissions.length > 0 && lesson === this.own.lesson;
  }

  /** The link to the page as it is, except that an animated step is linked to at its beginning. */
  link(): string {
    const preset = this.number ? this.animator.preset : undefined;
    const { r, pins } = preset?.linkParams ?? preset?.params ?? {};
    return this.controller.link({ r, pins });
  }

  /** Replaces the user's own lesson. Throws if it is too large, and then changes nothing. */
  rewrite(lesson: Lesson): void {
    const from = pack(lesson);
    this.unpacked = { from, lesson };
    this.controller.set({ lesson: from }, { cause: "editor" });
  }

  /** Plays a step. One that keeps its network has those before it replayed, unless it `follows` them. */
  goTo(number: number, guide = this.controller.settings.guide, follows = false): void {
    const { controller } = this;
    const lesson = this.lessonOf({ ...controller.settings, guide });
    const steps = lesson.steps.slice(0, number);
    const step = steps[number - 1];
    if (!step) return;
    if (!this.step) this.before = controller.setup();
    const hide = this.begin(lesson, number, this.hiddenByLecturer);

    const start = Math.max(0, steps.map(({ keep }) => Boolean(keep)).lastIndexOf(false));
    const [first = {}, ...kept] = steps.slice(start).map((one) => ({ ...this.setupFor(one, lesson), hide: undefined }));
    const preset: Preset = kept.length
      ? {
          params: { ...(follows ? {} : first), keep: true },
          linkParams: kept.at(-1),
          animation: (controller) => carry(controller, follows ? kept.slice(-1) : kept),
        }
      : presetOf(step, first);
    this.animator.apply({ ...preset, params: { ...preset.params, guide, hide, tour: number } }, "lesson");
    if (this.isVeiled) controller.setPlaying(false);
    if (step.moment && !kept.length) returnTo(controller, step.moment);
  }

  /** Reveals the answer if there is one to come, and otherwise goes to the next step. */
  next(): void {
    if (!this.hasNext) return;
    if (this.isAsking) {
      if (this.isVeiled && !this.step?.moment?.paused) this.controller.playing = true;
      this.revealed = true;
      if (this.step?.guess && !this.showsClass())
        this.replies.change(this.lesson, ({ revealed }) => (revealed[this.number] = this.reply !== undefined));
      if (this.hiding) this.controller.set({ hide: this.beneath }, { cause: "lesson" });
      this.hiding = false;
      this.controller.invalidate();
    } else if (this.number < this.lesson.steps.length) {
      this.goTo(this.number + 1, undefined, true);
    } else {
      this.isClosing = true;
      this.controller.invalidate();
    }
  }

  previous(): void {
    if (this.isClosing) this.isClosing = false;
    else this.goTo(this.number - 1);
    this.controller.invalidate();
  }

  /** Ends the lesson, and goes on to `preset` or else back to the set-up from before. */
  leave(preset?: Preset): void {
    const { before } = this;
    const ended = { guide: "first", tour: 0, hide: this.hiddenByLecturer } as const;
    this.hiding = false;
    if (this.isVeiled || this.step?.moment) this.controller.playing = true;
    if (preset) this.animator.apply({ ...preset, params: { pins: before?.pins, ...preset.params, ...ended } });
    else this.controller.set({ ...before, ...ended }, { cause: "lesson" });
  }

  /** Leaves the lesson, or starts the user's own, or else the first. */
  toggle(): void {
    if (this.step) this.leave();
    else this.goTo(1, this.own.lesson.steps.length ? "own" : "first");
  }

  /** Starts the run again, and an animated step or preset from its beginning. */
  restart(): void {
    const { preset } = this.animator;
    if (preset && this.step) this.goTo(this.number);
    else if (preset) this.animator.apply(preset);
    else this.controller.reset();
  }

  /**
   * Opens a link as the controller does. Without an r of its own, it gets the set-up of the step that
   * it names. With `restart`, that step begins afresh in any case.
   */
  open(link: string, base: PageParams = {}, fixed: PageParams = {}, restart = false): void {
    const { controller } = this;
    const { named } = controller.previewLink(link, base);
    const isBare = !named.includes("r");
    const given = isBare && named.includes("lesson") ? { ...base, guide: "own" as const, tour: 1 } : base;
    const place = { ...controller.previewLink(link, given).settings, ...fixed };
    const [lesson, wasVeiled] = [this.lessonOf(place), this.isVeiled];
    const step = lesson.steps[Number(place.tour) - 1];
    controller.open(link, step && isBare ? { ...this.setupFor(step, lesson), ...given } : given, fixed);

    const { r, hide } = controller.settings;
    // A whole link does not say who hid the answer, so a step that would have hidden it is taken to have.
    const lecturers = isBare ? (place.hide as Hide) : !step?.guess && !step?.setup.hide && hide;
    const wanted = this.begin(lesson, this.number, lecturers);
    if (step?.guess && wanted !== hide) controller.set({ hide: wanted }, { cause: "lesson" });
    if (wasVeiled || this.isVeiled) controller.setPlaying(!this.isVeiled);
    this.hiding &&= controller.settings.hide !== false;
    // Settings that are at the beginning of a step play it as the arrows would.
    const isAtBeginning = r === step?.setup.r;
    if (!step) this.clamp();
    else if (restart || lesson.student || ((step.keep || step.moment) && isAtBeginning)) this.goTo(this.number);
    else if (isAtBeginning) this.animator.animate(presetOf(step, this.setupFor(step)));
  }

  /** Opens the parameters of `mount`, over the set-up of the step that they name. */
  openParams(params: PageParams): void {
    const given: PageParams = Object.fromEntries(toPairs(params));
    const hasOwn = this.unpack(this.controller.previewLink("", given).settings.lesson).lesson.steps.length > 0;
    this.open("", hasOwn ? { guide: "own", tour: 1, ...given } : given);
  }

  get hiddenByLecturer(): Hide {
    return this.hiding ? this.beneath : this.controller.settings.hide;
  }

  /** Notes that a step begins, and says what is to be hidden. A guess that was revealed stays so. */
  private begin(lesson: Lesson, number: number, byLecturer: Hide): Hide {
    const { guess, setup } = lesson.steps[number - 1] ?? {};
    this.revealed = guess !== undefined && !this.showsClass(lesson) && this.replies.isRevealed(lesson, number);
    [this.isClosing, this.beneath] = [false, byLecturer];
    // A step that asks for a measurement leaves what is measured in view.
    const keepsMeasured = setup?.hide === "theory" && (!guess || isWatched(guess));
    const byStep = !this.revealed && (keepsMeasured ? "theory" : Boolean(guess || setup?.hide === true));
    const hide = byLecturer === true || byStep || byLecturer;
    this.hiding = hide !== byLecturer;
    return hide;
  }

  /** A number past the end of the lesson means its last step. */
  private clamp(): void {
    const last = this.lesson.steps.length;
    if (this.number && last) this.goTo(last);
    else if (this.number) this.controller.set({ tour: 0 }, { cause: "lesson" });
  }

  private lessonOf({ guide, lesson }: Pick<Settings, "guide" | "lesson">): Lesson {
    return guide === "own" ? this.unpack(lesson).lesson : this.builtIn[guide];
  }

  private unpack(packed: string): Unpacked {
    const from = String(packed);
    if (from !== this.unpacked.from) this.unpacked = { from, ...unpack(from) };
    return this.unpacked;
  }
}

function presetOf({ script }: Step, params: PageParams): Preset {
  return { params, animation: script && ANIMATIONS[script] };
}
