// One app's state and commands. It knows the engine and nothing of the document.

import type { Page, Readout, StepRecord } from "@build/engine/bindings.js";
import { isCrash, newEngine } from "../engine/instance.js";
import { fromPairs, toPairs } from "../engine/pairs.js";
import type { ResolvedParams, Settings } from "../engine/settings.generated.js";
import type { PageParams, Snapshot } from "../types.js";
import { Emitter } from "./emitter.js";
import { type Lessons, Tour } from "./lesson-player.js";

/** Something that changes the settings over time. It runs each frame until it returns false. */
export type Script = (seconds: number) => boolean;

/** A prepared set-up: a preset, or a stop of the tour. */
export interface Scene {
  params: PageParams;
  script?: (controller: Controller) => Script;
  /** What a link made while its script runs is to name, if not `params`. */
  opening?: PageParams;
}

/** Milliseconds for which a change may hold a frame up, rather than have it show no dots or a stale curve. */
const PRIMING_TIME = 100;

interface Events {
  /** These settings were named. None means that a link replaced them all. */
  settings: [names: string[]];
  /** Something on the page is out of date. */
  change: [];
  /** The network on show is a new one. */
  restart: [];
  /** A worker's network has come in. */
  sample: [];
  /** The engine has crashed, and a new one has taken its place. */
  replace: [];
  step: [record: StepRecord];
  /** Something happened that was not asked for, and is no fault. */
  news: [message: string];
  /** What went wrong. A later problem from the same source replaces it; no text clears it. */
  problem: [source: string, ...messages: string[]];
}

export class Controller extends Emitter<Events> {
  playing = true;
  script: Script | undefined;
  /** The scene on stage, until someone changes the model. */
  scene: Scene | undefined;
  settings!: Settings;
  /** The fragment that reproduces the settings. It also restores them after a crash. */
  link = "";

  private engine: Page | undefined;
  private readonly life = new AbortController();
  /** Aborted when the app is destroyed. */
  readonly signal = this.life.signal;

  readonly tour: Tour;
  /** The settings under which the network on show was made, if it has been kept since. */
  keptFrom: Settings | undefined;
  /** How a real network came to life, to be told for as long as it lives. */
  originStory = "";

  constructor(params: PageParams, lessons: Lessons) {
    super();
    this.tour = new Tour(this, lessons);
    this.engine = this.newPage();
    this.page.open("", toPairs(params));
    this.readSettings();
    this.tour.adopt(params);
  }

  /** A second engine, for work that must leave this one alone. */
  newPage(): Page {
    return new (newEngine().Page)(this.tour.builtIn.first.steps.length);
  }

  get page(): Page {
    if (!this.engine) throw new Error("this netchurn app has been destroyed");
    return this.engine;
  }

  /** Throws on a bad value, and then changes nothing. */
  set(params: PageParams, { keep = false, scripted = false } = {}): void {
    const wasDone = this.status() === "done";
    const before = this.settings;
    const touchedRun = this.page.apply(toPairs(params), keep);
    if (touchedRun && !scripted) this.direct(undefined);
    this.readSettings();
    const turned = before.directed !== this.settings.directed;
    const kept = keep && !turned;
    if (touchedRun) this.keptFrom = kept ? (this.keptFrom ?? before) : undefined;
    if (touchedRun && wasDone) this.playing = true;
    if ((touchedRun && !kept) || before.view !== this.settings.view) this.emit("restart");
    const news = [
      keep && turned && "Links cannot gain or lose a direction, so this is a new network.",
      params.offset === undefined &&
        before.offset !== this.settings.offset &&
        "The offset is now 1: no link points to a newcomer, so at 0 it would never be picked.",
    ].filter(Boolean);
    if (news.length) this.emit("news", news.join(" "));
    this.emit("settings", Object.keys(params));
    this.emit("change");
  }

  /** Takes in what has changed in the engine's own settings, as pins do, and tells of it under these `names`. */
  refresh(...names: string[]): void {
    this.page.deepenPin();
    this.readSettings();
    if (names.length) this.emit("settings", names);
    this.emit("change");
  }

  /** Takes the settings of a link, over `base`. Its faults become a problem, never an exception. */
  open(link: string, base: PageParams = {}): void {
    const faults = this.page.open(link, toPairs(base));
    this.direct(undefined);
    this.keptFrom = undefined;
    this.readSettings();
    this.emit("restart");
    this.emit("settings", []);
    this.emit("problem", "link", ...faults.map((fault) => `In this link, ${fault.replace(/[^?]$/, "$&.")}`));
    this.emit("change");
  }

  /** Sets a scene up and plays it, as stop `tour` of the tour or, for 0, outside it. */
  stage(scene: Scene, tour = this.settings.tour): void {
    this.direct(undefined);
    this.set({ ...scene.params, tour });
    this.direct(scene);
    this.setPlaying(true);
  }

  /** Starts the script of a scene whose settings are in place, or ends the one that is running. */
  direct(scene: Scene | undefined): void {
    this.scene = scene;
    this.script = scene?.script?.(this);
  }

  setPlaying(playing: boolean): void {
    this.playing = playing;
    this.emit("change");
  }

  /** Takes one step and tells the listeners what it did. */
  step(): void {
    const record = this.page.step();
    if (record) this.emit("step", record);
  }

  reset(): void {
    if (this.status() === "done") this.playing = true;
    this.page.reset();
    this.keptFrom = undefined;
    this.emit("restart");
    this.emit("change");
  }

  /** Gets the first true dots ready and, after a `change`, the curve that they are set against. */
  prime(change: boolean): void {
    if (this.settings.view === "real") return;
    const deadline = performance.now() + (change ? PRIMING_TIME : PRIMING_TIME / 10);
    const ready = () => (!this.playing || this.page.prime()) && (!change || this.page.follow());
    while (!ready() && performance.now() < deadline);
  }

  /** Whether the view on show has a sweep with samples left to run. */
  isSweeping(): boolean {
    if (this.settings.view !== "exponent") return false;
    const { done, total } = this.page.sweepStatus();
    return done < total;
  }

  readout(): Readout {
    return this.page.readout();
  }

  status(): Snapshot["status"] {
    // The model's own run waits behind a real network.
    if (this.settings.view === "real") return "paused";
    const stop = this.page.stop();
    if (stop && stop !== "held") return "done";
    return this.playing && !stop ? "running" : "paused";
  }

  snapshot(): Snapshot {
    // Between a change and its frame, this tells what that frame will show.
    this.prime(true);
    const { params, totals, shown } = this.page.snapshot();
    const dots = shown ? { vertices: shown.vertices, counts: shown.counts } : null;
    return { params: fromPairs<ResolvedParams>(params), status: this.status(), ...totals, shown: dots };
  }

  /** Runs `work`, and shows whatever goes wrong as a problem. Says whether all went well. */
  attempt(source: string, work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (isCrash(error)) this.recover();
      else this.emit("problem", source, `${error instanceof Error ? error.message : error}.`);
      return false;
    }
  }

  destroy(): void {
    this.life.abort();
    this.removeListeners();
    this.engine = undefined;
    this.direct(undefined);
  }

  private recover(): void {
    // It stays paused, or the same failure would follow at once.
    this.playing = false;
    this.engine = this.newPage();
    this.emit("replace");
    this.open(this.link);
    const advice = "Your settings are intact: press play to try again, or choose a smaller n.";
    this.emit("problem", "run", `The engine stopped, most likely for lack of memory. ${advice}`);
  }

  private readSettings(): void {
    this.settings = fromPairs(this.page.settings());
    // A stop of the tour that unfolds over time is linked to at its beginning.
    const scene = this.settings.tour && this.scene?.script ? this.scene : undefined;
    const { r, pins } = scene?.opening ?? scene?.params ?? {};
    this.link = this.page.link(toPairs({ r, pins }));
  }
}
