// Building a lesson, carrying it, and teaching from it.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import axe from "axe-core";
import { act, download, finished, frames, hash, set, snapshot, text, until, usePages } from "../support/page.js";

const MARKUP = '<img src=x onerror="throw 1"></script> & “γ” 日本';
const SMALL = "n=2000&samples=1&seed=1&speed=max";

/** The stored format, written without the page's own code. */
function packed(steps, version = 1) {
  const lines = [{ title: "Test", steps: steps.length }, ...steps].map((line) => `${JSON.stringify(line)}\n`);
  return `v${version}.${deflateRawSync(lines.join("")).toString("base64url")}`;
}
const step = (r, more = {}) => ({ title: `At ${r}`, setup: { r, n: 2000, samples: 1, speed: "max" }, ...more });
const titles = (page) => page.$$eval(".editor li > button", (buttons) => buttons.map((button) => button.textContent));
const pins = (page) =>
  page.$$eval(".pinned .list button", (buttons) => buttons.map((button) => button.firstChild.data));
const rate = async (page) => (await snapshot(page)).params.r;

async function lessonLink(page) {
  await page.evaluate("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
  await act(page, "share-lesson");
  return page.evaluate("copied");
}

async function addStep(page, params, words) {
  await set(page, params);
  await page.click("[data-action=add]");
  for (const [name, value] of Object.entries(words)) {
    await page.focus(`[data-field=${name}]`);
    await page.keyboard.sendCharacter(value);
  }
}

describe("lessons", () => {
  const open = usePages();

  test("one is built, edited, and opens from its link and its file with its text as text", async (t) => {
    const page = await open(`#${SMALL}`);
    await page.click(".lessons summary");
    await page.click("[data-action=edit]");
    await finished(page);
    await act(page, "pin");
    await addStep(page, { r: 0.9, form: "cumulative" }, { title: MARKUP, question: "Why?", answer: MARKUP });
    await addStep(page, { r: 0.2, view: "network" }, { title: "Two" });
    await addStep(page, { r: 0.3 }, { title: "Three" });
    await page.evaluate(axe.source);
    assert.deepEqual(
      (await page.evaluate("axe.run()")).violations.map(({ id }) => id),
      [],
    );
    await act(page, "up");
    assert.deepEqual(await titles(page), [`1. ${MARKUP}`, "2. Three", "3. Two"]);
    await act(page, "remove");
    assert.equal((await titles(page)).length, 2);
    await act(page, "undo", "undo");
    assert.deepEqual((await titles(page)).slice(1), ["2. Two", "3. Three"]);
    await page.evaluate("history.back()");
    await until(page, "netchurn.app.snapshot().params.r === 0.2");
    assert.equal((await titles(page)).length, 3);

    const folder = mkdtempSync(join(tmpdir(), "netchurn-"));
    t.after(() => rmSync(folder, { recursive: true }));
    const saved = async (from, name) => {
      await act(from, "edit");
      writeFileSync(join(folder, name), await download(from, () => from.click(".editor [data-action=offline]")));
      return pathToFileURL(join(folder, name)).href;
    };
    const [link, file] = [await lessonLink(page), await saved(page, "first.html")];
    const copy = await saved(await open("", { url: file }), "second.html");
    for (const url of [link, file, copy]) {
      const again = await open("", { url });
      assert.deepEqual([await rate(again), await pins(again)], [0.9, ["r = 0.5, γ = 5"]]);
      assert.match(await hash(again), /form=cumulative/);
      await again.keyboard.press("PageDown");
      assert.equal(await text(again, ".tour p"), `${MARKUP}. Why? ${MARKUP}`);
      assert.equal(await again.$(".tour img, .notice"), null);
      await again.keyboard.press("PageDown");
      assert.match(await hash(again), /^#r=0.2&.*view=network.*tour=2/);
    }
  });

  test("a step keeps the network before it, however it is reached", async () => {
    const slow = { setup: { r: 1, n: 2000, samples: 1, speed: 1 }, keep: true };
    const lesson = packed([step(0.2), step(1, slow)]);
    const page = await open(`#seed=1&lesson=${lesson}`);
    const before = await finished(page);
    await page.keyboard.press("PageDown");
    for (const reached of [async () => page, () => open(`#seed=1&tour=2&lesson=${lesson}`)]) {
      const there = await reached();
      await until(there, "document.querySelector('.progress').innerText.includes('Same network')");
      const { params, vertices, steps } = await snapshot(there);
      assert.ok(params.r === 1 && vertices === 2000 && steps >= before.steps && steps < before.steps + 60);
    }
  });

  test("thirty steps with three pins each fit in a link", async () => {
    const page = await open(`#${SMALL}`);
    await act(page, "edit");
    for (let index = 0; index < 32; index++) {
      await set(page, { r: index / 32 });
      await finished(page);
      await act(page, "pin");
      if (index > 2) await page.$eval(".pinned .list button", (button) => button.click());
      if (index > 1) await act(page, "add");
    }
    const link = await lessonLink(page);
    const lines = String(inflateRawSync(Buffer.from(link.split("v1.")[1], "base64url")))
      .trim()
      .split("\n");
    assert.deepEqual([lines.length, JSON.parse(lines[30]).setup.pins.split("/").length], [31, 4]);
    assert.ok(link.length < 8000, `${link.length}`);
  });

  test("a link that is cut, newer, too large or wrong says so, and keeps what it can", async () => {
    const steps = Array.from({ length: 101 }, (_, index) => step(index / 100, { text: String(Math.sin(index)) }));
    const whole = packed(steps.slice(0, 30));
    const bomb = [step(0), step(0.1, { text: "a".repeat(3e7) })];
    for (const [lesson, message, place] of [
      [whole.slice(0, 0.7 * whole.length), /cut short.*: [12]\d of its 30 steps/, /^1 \/ [12]\d$/],
      [packed(steps.slice(0, 2), 2), /newer netchurn: 2 of its 2/, /^1 \/ 2$/],
      [packed(steps), /past the limits: 100 of its 101/, /^1 \/ 100$/],
      [packed(bomb), /past the limits: 1 of its 2/, /^1 \/ 1$/],
      [packed([{ setup: { r: 0, c: "many" } }]), /In this step, c must be/, /^1 \/ 1$/],
      ["v1.AAAA", /none of it could be read/, /^$/],
    ]) {
      const page = await open(`#n=2000&lesson=${lesson}`);
      assert.match(await text(page, ".notice"), message);
      assert.match(await text(page, "[data-text=place]"), place);
      await page.evaluate("netchurn.app.pause()");
    }
  });

  test("the tour can be copied, and leaving it returns to the set-up and pins from before", async () => {
    const page = await open(`#r=0.7&c=4&axes=semilog&${SMALL}`);
    await finished(page);
    await page.keyboard.press("p");
    const before = await hash(page);
    for (const key of ["t", "PageDown", "PageDown"]) await page.keyboard.press(key);
    assert.deepEqual([await rate(page), await pins(page)], [0, []]);
    await page.reload();
    await until(page, "window.netchurn");
    await page.click("[data-action=leave]");
    assert.equal(await hash(page), before);
    await act(page, "edit");
    await page.click(".editor .start button");
    assert.equal((await titles(page))[7], "8. The web matures");
  });

  test("a hidden answer stays hidden through presets, glide, tour and every view", async () => {
    const page = await open(`#r=0.75&hide=true&${SMALL}`);
    await finished(page);
    await act(page, "pin");
    const assertHidden = async () => {
      await frames(page);
      assert.match(await hash(page), /hide=true/);
      const words = await page.$eval(".layout", (app) => {
        const shown = [...app.querySelectorAll("canvas, .tour, .facts, .story, .pinned, .support p, .obstacle, table")];
        return shown
          .filter((part) => part.checkVisibility())
          .map((part) => part.ariaLabel + (part.matches("table") ? part.textContent : part.innerText))
          .join();
      });
      assert.doesNotMatch(words, /γ\s[=≥]|power law|stretched|slope.{0,7}−|measured as|diverge/i);
    };
    await set(page, { view: "exponent", samples: 3 });
    await until(page, "document.querySelectorAll('[data-chart=exponent] tr').length > 14");
    const measured = await page.$$eval("[data-chart=exponent] tr", (rows) =>
      rows.slice(1).flatMap((row) => [...row.cells].slice(1, 4).map((cell) => cell.textContent)),
    );
    assert.deepEqual(new Set(measured), new Set(["–"]));
    await assertHidden();
    for (const press of [() => page.keyboard.press("2"), () => act(page, "glide"), () => act(page, "tour")]) {
      await press();
      await assertHidden();
    }
    for (let click = 0; click < 15; click++) {
      await page.keyboard.press("PageDown");
      await assertHidden();
    }
  });

  test("a step that hides the answer has it revealed by the next click", async () => {
    const page = await open(`#lesson=${packed([{ setup: { r: 0.75, hide: true } }, step(0)])}`);
    assert.match(await hash(page), /hide=true/);
    await page.keyboard.press("PageDown");
    assert.deepEqual([await rate(page), (await hash(page)).includes("hide")], [0.75, false]);
  });

  test("presenting gives the plot over half of the screen, and the controls come when called", async () => {
    const page = await open("#tour=2&present=true&seed=1", { viewport: { width: 1024, height: 768 } });
    const isShown = () => page.$eval("[name=r]", (slider) => slider.checkVisibility());
    for (let stop = 2; stop <= 8; stop++) {
      await frames(page, 4);
      // The frame is the outermost of the long dark lines.
      const share = await page.$eval(".lead:not([hidden]) canvas", (canvas) => {
        const { width, height, data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const isDark = (x, y) => data[4 * (y * width + x)] < 200;
        const span = (length, across, at) => {
          const cells = (count) => Array.from({ length: count }, (_, index) => index);
          const lines = cells(length).filter((i) => cells(across).filter((j) => at(i, j)).length > 0.6 * across);
          return lines.at(-1) - lines[0];
        };
        return (span(width, height, isDark) * span(height, width, (y, x) => isDark(x, y))) / (1024 * 768);
      });
      assert.ok(share > 0.5, `stop ${stop}: ${share}`);
      await act(page, "next", "next");
    }
    assert.equal(await isShown(), false);
    await page.mouse.move(300, 300);
    await page.mouse.move(400, 300, { steps: 3 });
    assert.equal(await isShown(), true);
    await until(page, "document.querySelector('.bare')");
    await page.keyboard.press("c");
    assert.equal(await isShown(), true);
  });
});
