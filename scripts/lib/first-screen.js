// Makes the calls on the engine that the page makes when it opens without a link, and nobody touches it.
// If the page comes to make another, tests/browser/starter.test.js fails until it is added here.

/** The chart's width and height, its type size, and the device pixels to one. From a small phone to a projector. */
const SHEETS = [
  [280, 200, 13, 2],
  [350, 300, 14, 3],
  [620, 420, 15, 1],
  [1200, 760, 22, 2],
];
/** Some functions are called for only a few of the seeds. */
export const VISITS = 60;
/** The first visit is followed past the end of its first sample, and the others only begin. */
const [FRAMES, FEW_FRAMES] = [200, 12];

/** Takes every call of a canvas and of its context, and draws nothing. */
class BlankCanvas {
  width = 0;
  height = 0;
  getContext = () => new Proxy(this, { get: (canvas, name) => Reflect.get(canvas, name) ?? (() => {}) });
  cloneNode = () => new BlankCanvas();
  /** @param {string} text */
  measureText = (text) => ({ width: 50 * text.length });
}

/**
 * @param {ReturnType<typeof import("../../build/engine/bindings.js").default>} engine
 * @param {number} visit Which of the `VISITS` this is. Each has its own seed.
 */
export function rehearseFirstScreen(engine, visit) {
  Object.assign(globalThis, { CanvasRenderingContext2D: BlankCanvas });
  const page = new engine.Page(9);
  const [width, height, em, ratio] = SHEETS[visit % SHEETS.length];
  const { settings, pinLabels, exponentCurve, stop, source, readout, words } = page;
  for (const link of ["", `#seed=${visit * 1234567}`]) {
    page.previewLink(link, []);
    page.open(link, [], []);
    for (const read of [settings, pinLabels, exponentCurve, stop, readout, words]) Reflect.apply(read, page, []);
    page.link([]);
  }

  const canvases = /** @type {HTMLCanvasElement[]} */ (/** @type {unknown} */ ([new BlankCanvas(), new BlankCanvas()]));
  for (let frame = 0; frame < (visit ? FEW_FRAMES : FRAMES); frame++) {
    while (!page.prepareDots() || !page.advanceCurve());
    if (page.isPictureDraft()) page.completePicture();
    page.animatePicture(0.05, true, visit === 1);
    for (const read of [stop, source, readout, words]) Reflect.apply(read, page, []);
    // The boxes change their size once the words are in.
    const sheet = { width, height: frame ? height : height + 20, em, dark: visit % 3 === 2 };
    for (const [index, chart] of /** @type {const} */ (["distribution", "vertices"]).entries()) {
      if (frame % 10 > 2) continue;
      page.draw(chart, sheet, canvases[index], ratio, 0);
      page.reading(chart);
    }
    page.advance(page.pace() / 40);
  }
}
