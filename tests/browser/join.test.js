// A class joins by a QR code. Each code is read back from a screenshot, as a phone's camera would see it.

import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { dist } from "../../bin/serve.js";
import { packed } from "../support/app.js";
import { act, frames, SMALL, snapshot, text, until, usePages } from "../support/page.js";

const PROJECTOR = { width: 1024, height: 768 };

/** Reads the whole screen, shrunk to so many pixels across, as from the back of a hall. */
async function scan(page, across = 256) {
  await until(page, "document.querySelector('[data-qr]')?.checkVisibility()");
  await frames(page);
  const picture = await page.screenshot({ encoding: "base64" });
  const { pixels, height } = await page.evaluate(
    async (picture, width) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (c) => c.charCodeAt(0))]));
      const height = Math.round((width * bitmap.height) / bitmap.width);
      const pen = new OffscreenCanvas(width, height).getContext("2d");
      pen.imageSmoothingQuality = "high";
      pen.drawImage(bitmap, 0, 0, width, height);
      return { pixels: [...pen.getImageData(0, 0, width, height).data], height };
    },
    picture,
    across,
  );
  return jsQR(Uint8ClampedArray.from(pixels), across, height)?.data;
}

const fragment = (link) => new URL(link).hash;
const stepWith = (text) => ({ title: "A step", text, question: "", answer: "", setup: { r: 0.7, n: 500 } });

describe("joining by a QR code", () => {
  const open = usePages();

  test("Q shows the present step while presenting, and the code follows the clicker", async () => {
    const page = await open("#guide=robust&tour=3&present=true", { viewport: PROJECTOR });
    await page.keyboard.press("d");
    await page.keyboard.press("q");
    assert.equal(fragment(await scan(page)), "#guide=robust&tour=3");
    await page.keyboard.press("PageDown");
    assert.equal(fragment(await scan(page)), "#guide=robust&tour=4");
    await page.keyboard.press("q");
    await until(page, "!document.querySelector('[data-qr]').checkVisibility()");
  });

  test("Share shows a short code that opens the same set-up, and says what it leaves out", async () => {
    const page = await open(`#${SMALL}&r=0.8&c=3&repair=0.25&form=cumulative`);
    await act(page, "pin", "share");
    const link = await scan(page, 1280);
    assert.equal(
      fragment(link),
      "#r=0.8&c=3&repair=0.25&n=2000&samples=1&seed=1&speed=max&form=cumulative&picture=none",
    );
    assert.match(await text(page, ".join"), /only on this computer. The pins are left out/);
    const { params } = await snapshot(page);
    await page.keyboard.press("Escape");
    assert.equal(await page.$eval(".join", (card) => card.hidden), true);
    assert.deepEqual((await snapshot(await open(fragment(link)))).params, params);
  });

  test("a short lesson of one's own fits, and a long one gets the code of its file's address", async () => {
    let page = await open(`#lesson=${packed([stepWith("Short")])}`, { viewport: PROJECTOR });
    await page.keyboard.press("q");
    page = await open(fragment(await scan(page, 400)));
    assert.match(await text(page, ".lesson"), /Short/);

    const noise = (seed) => Array.from({ length: 60 }, (_, at) => ((seed + at) ** 3 % 9973).toString(36)).join(" ");
    page = await open(`#lesson=${packed([1, 100, 200].map((seed) => stepWith(noise(seed))))}`, { viewport: PROJECTOR });
    await page.keyboard.press("PageDown");
    await page.keyboard.press("q");
    await until(page, "document.querySelector('.join')?.innerText.includes('too long')");
    assert.match(await text(page, ".join"), /With \d+ characters.*course’s site.*Save file/s);
    assert.equal(await page.$eval("[data-qr]", (code) => code.hidden), true);
    await page.type(".join input", "javascript:alert(1)\n");
    assert.match(await text(page, ".join [role=alert]"), /not the address of a web page/);
    await page.$eval(".join input", (input) => input.select());
    await page.type(".join input", " example.org/week 3.html#old\n");
    assert.equal(await scan(page), "https://example.org/week%203.html#guide=own&tour=2");
  });

  test("the offline file says that a phone cannot open it", async () => {
    const page = await open(`#${SMALL}`, { url: pathToFileURL(join(dist, "netchurn.html")).href });
    await page.keyboard.press("q");
    await until(page, "document.querySelector('.join')?.innerText.includes('cannot open a file on this computer')");
  });
});
