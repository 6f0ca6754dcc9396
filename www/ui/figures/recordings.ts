// The animations. Each runs on an engine and a clock of its own, so that any machine makes the same frames.

import type { Page, Print } from "@build/engine/bindings.js";
import { GLIDE_PINS, glideStart } from "../../app/animations.js";
import { setupOf } from "../../app/lesson-player.js";
import { narrate } from "../../content/wording.js";
import { toPairs } from "../../engine/pairs.js";
import type { Settings } from "../../engine/settings.generated.js";
import type { PageParams } from "../../types.js";
import { Drawing, type Spotlight } from "../../views/network/drawing.js";
import { Layout } from "../../views/network/layout.js";

/** Milliseconds of an ordinary frame, and of one that is to be looked at. */
const FRAME = 50;
const REST = 700;
/** Links in each network at most. One is grown afresh for every frame of the glide. */
const GLIDE_LINKS = 200_000;
const CHANGE_LINKS = 1_000_000;
const LINKS_PER_PAUSE = 200_000;

export interface Studio {
  page: Page;
  canvas: HTMLCanvasElement;
  print: Print;
  ratio: number;
  settings: Settings;
  /** The page's settings before and after its network was kept. */
  before: Settings;
  after: PageParams;
}

/** Yields when the canvas holds a frame, to be shown for `delay`; or with no delay, to let other work in. */
export type Recording = Generator<{ delay: number; share: number }, undefined>;

function setUp({ page, before }: Studio, params: PageParams, links: number): PageParams {
  const n = Math.min(before.n, Math.ceil(links / before.c));
  const setup = { ...setupOf(params), n, samples: 1, view: "distribution" as const, far: false, keep: false };
  page.open("", toPairs(setup));
  return setup;
}

function* run({ page, before }: Studio, steps: number, share: number): Recording {
  const stride = Math.ceil(LINKS_PER_PAUSE / before.c);
  for (let left = steps; left > 0 && page.advance(Math.min(left, stride)) > 0; left -= stride)
    yield { delay: 0, share };
}

function shoot({ page, print, canvas, ratio }: Studio): void {
  page.print("distribution", print, canvas, ratio);
}

function* glide(studio: Studio): Recording {
  const FRAMES = 100;
  const { page } = studio;
  setUp(
    studio,
    {
      ...studio.settings,
      ...glideStart(studio.settings),
      offset: studio.settings.directed ? studio.settings.offset || 1 : 0,
    },
    GLIDE_LINKS,
  );
  for (let frame = 0; frame <= FRAMES; frame++) {
    const r = frame / FRAMES;
    page.apply(toPairs({ r }), false);
    yield* run(studio, Number.POSITIVE_INFINITY, r);
    const rests = GLIDE_PINS.includes(r);
    if (rests) page.pin();
    shoot(studio);
    yield { delay: frame === FRAMES ? 4 * REST : rests ? REST : FRAME, share: r };
  }
}

function* change(studio: Studio): Recording {
  const [FRAMES, TURNOVERS] = [100, 3];
  const { page, before, after } = studio;
  const { n, samples, view, far, keep } = setUp(studio, before, CHANGE_LINKS);
  const later = toPairs({ ...setupOf(after), n, samples, view, far, keep });
  // A bad r is refused before any work is done.
  page.link(later);
  yield* run(studio, Number.POSITIVE_INFINITY, 0);
  shoot(studio);
  yield { delay: 2 * REST, share: 0 };
  page.apply(later, true);
  for (let frame = 1; frame <= FRAMES && !page.stop(); frame++) {
    yield* run(studio, Math.ceil((page.readout().vertices * TURNOVERS) / FRAMES), frame / FRAMES);
    shoot(studio);
    yield { delay: frame === FRAMES || page.stop() ? 4 * REST : FRAME, share: frame / FRAMES };
  }
}

function* drawing({ page, canvas, print, ratio, settings }: Studio): Recording {
  const [STEPS, FRAMES_PER_STEP] = [8, 14];
  page.open("", toPairs({ ...setupOf(settings), view: "network" }));
  const layout = new Layout();
  const picture = new Drawing(canvas, layout);
  const { width, height, em } = print.sheet;
  picture.footing = print.caption ? 2.2 * em : 0;
  picture.directed = settings.directed;
  layout.update(page.vertices(), page.edges(), 0);
  layout.tick(300);
  let spotlight: Spotlight | undefined;
  for (let frame = 0; frame < STEPS * FRAMES_PER_STEP; frame++) {
    const now = frame * FRAME;
    const record = frame % FRAMES_PER_STEP === 0 ? page.step() : undefined;
    if (record) {
      spotlight = { record, since: now };
      layout.glimpse(record, now);
      layout.update(page.vertices(), page.edges(), now);
    }
    layout.tick(3);
    picture.paint(print.sheet, ratio, now, spotlight, false);
    const pen = canvas.getContext("2d");
    if (pen && spotlight && print.caption) {
      Object.assign(pen, {
        globalAlpha: 1,
        font: `${em}px sans-serif`,
        fillStyle: getComputedStyle(canvas).getPropertyValue("--text"),
      });
      pen.fillText(narrate(spotlight.record, settings.directed), width / 2, height - 0.8 * em, width - em);
    }
    yield { delay: FRAME, share: frame / (STEPS * FRAMES_PER_STEP) };
  }
}

export const RECORDINGS = { glide, change, drawing };
