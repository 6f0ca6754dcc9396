// Where the browser falls back to a wide font, the charts' words still neither overlap nor leave their box.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { act, finished, frames, SMALL, set, usePages } from "../support/page.js";

/** Has every canvas use DejaVu Sans, and notes where each text of its last drawing lies. */
function watchText() {
  const pen = CanvasRenderingContext2D.prototype;
  const [font, write] = [Object.getOwnPropertyDescriptor(pen, "font"), pen.fillText];
  Object.defineProperty(pen, "font", {
    set(value) {
      font.set.call(this, value.replace("Helvetica", "'DejaVu Sans'"));
    },
  });
  pen.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const corners = [
      { x: x - ink.actualBoundingBoxLeft, y: y - ink.actualBoundingBoxAscent },
      { x: x + ink.actualBoundingBoxRight, y: y + ink.actualBoundingBoxDescent },
    ].map((corner) => this.getTransform().transformPoint(corner));
    const [[left, right], [top, bottom]] = ["x", "y"].map((axis) =>
      corners.map((at) => at[axis]).sort((a, b) => a - b),
    );
    this.canvas.texts?.set(`${text} at ${left}, ${top}`, { text, left, right, top, bottom });
    write.call(this, text, x, y);
  };
}

function assertLegible({ width, height, texts }, where) {
  texts.forEach((one, index) => {
    assert.ok(
      one.left > -1 && one.top > -1 && one.right < width + 1 && one.bottom < height + 1,
      `${where}: “${one.text}” is cut`,
    );
    for (const other of texts.slice(0, index)) {
      const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      assert.ok(across < 1 || down < 1, `${where}: “${one.text}” meets “${other.text}”`);
    }
  });
}

describe("a wide font", () => {
  const open = usePages();

  test("on the page, with pins, on a phone held both ways", async () => {
    const page = await open(`#${SMALL}`, {
      prepare: (page) => page.evaluateOnNewDocument(watchText),
    });
    for (const r of [0, 0.4, 0.8, 1]) {
      await set(page, { r });
      await finished(page);
      await act(page, "pin");
    }
    await page.evaluate("netchurn.app.pause()");
    for (const [width, height] of [
      [360, 740],
      [667, 375],
      [844, 390],
    ]) {
      await page.setViewport({ width, height });
      for (const view of ["distribution", "exponent"]) {
        await set(page, { view });
        await frames(page);
        // A canvas that the browser has wiped is drawn again as a whole.
        await page.$eval(".lead:not([hidden]) canvas", (canvas) => {
          canvas.texts = new Map();
          canvas.dispatchEvent(new Event("contextrestored"));
        });
        await frames(page);
        const drawn = await page.$eval(".lead:not([hidden]) canvas", ({ width, height, texts }) => ({
          width,
          height,
          texts: [...texts.values()],
        }));
        assert.ok(drawn.texts.length > 10);
        assertLegible(drawn, `${view} at ${width}`);
      }
      const tops = await page.$$eval(".tabs, .tools", (parts) => parts.map((part) => part.getBoundingClientRect().top));
      if (width > height) assert.ok(Math.abs(tops[0] - tops[1]) < 8, `the header takes two lines at ${width}`);
    }
  });

  test("in each stored SVG", async () => {
    const page = await open("#n=100&picture=none");
    const folder = new URL("../charts/", import.meta.url);
    for (const name of readdirSync(folder)) {
      const drawn = await page.evaluate(
        (svg) => {
          const box = document.body.appendChild(document.createElement("div"));
          box.innerHTML = svg.replaceAll("Helvetica", "DejaVu Sans");
          const { x, y, width, height } = box.firstElementChild.getBoundingClientRect();
          const texts = [...box.querySelectorAll("text")].map((text) => {
            // The box of a line of text is a sixth taller than its letters.
            const { left, right, top, bottom } = text.getBoundingClientRect();
            const spare = Math.min(bottom - top, right - left) / 8;
            return {
              text: text.textContent.trim(),
              left: left - x,
              right: right - x,
              top: top - y + spare,
              bottom: bottom - y - spare,
            };
          });
          return { width, height, texts };
        },
        readFileSync(new URL(name, folder), "utf8"),
      );
      assertLegible(drawn, name);
    }
  });
});
