// Screen readers, keyboards, touch and small screens.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import axe from "axe-core";
import { frames, snapshot, until, usePages } from "../support/page.js";

const PHONE = { width: 390, height: 844, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const VIEWS = ["distribution", "exponent", "network"];
const media = (name, value) => (page) => page.emulateMediaFeatures([{ name, value }]);

/** The selectors whose elements reach beyond the window. */
const outOfView = (page, selectors) =>
  page.evaluate(
    (selectors) =>
      selectors.filter((selector) => {
        const { top, bottom, right, height } = document.querySelector(selector).getBoundingClientRect();
        return height === 0 || top < 0 || bottom > innerHeight || right > innerWidth;
      }),
    selectors,
  );

describe("access", () => {
  const open = usePages();

  for (const view of VIEWS) {
    test(`axe finds nothing in the ${view} view, light or dark, with any menu open`, async () => {
      const page = await open(`#view=${view}&r=0.5&n=2000&samples=2&seed=1&keep=true&tour=3&oops=1`);
      await until(page, "document.querySelector('.lead:not([hidden]) td')");
      await page.evaluate(`netchurn.app.pause(); ${axe.source}`);
      await page.$$eval(".netchurn details", (menus) => menus.map((menu) => (menu.open = true)));
      for (const theme of ["light", "dark"]) {
        await media("prefers-color-scheme", theme)(page);
        await until(page, `document.body.dataset.theme === "${theme}"`);
        const violations = await page.evaluate(
          "axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)",
        );
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${theme} ${id}: ${nodes[0].html}`),
          [],
        );
      }
    });

    test(`the ${view} view's chart and sliders are in view together`, async () => {
      for (const viewport of [PHONE, { width: 1280, height: 720 }]) {
        const page = await open(`#view=${view}&n=1000`, { viewport });
        await frames(page);
        const parts = [".lead:not([hidden]) canvas", "[name=r]", "[name=c]", "[name=power]"];
        assert.deepEqual(await outOfView(page, parts), []);
        assert.equal(await page.evaluate("document.documentElement.scrollWidth"), viewport.width);
      }
    });
  }

  test("a slider works by touch", async () => {
    const page = await open("#n=1000", { viewport: PHONE });
    const { x, y, width, height } = await (await page.$("[name=power]")).boundingBox();
    const finger = await page.touchscreen.touchStart(x + width / 2, y + height / 2);
    for (const share of [0.4, 0.2, 0.01]) await finger.move(x + share * width, y + height / 2);
    await finger.end();
    assert.equal((await snapshot(page)).params.power, 0);
  });

  test("the Tab key reaches every control, with a visible focus", async () => {
    const page = await open("#n=1000");
    const controls = await page.$$eval(
      ".netchurn :is(button, input, select, summary, canvas)",
      (all) => all.filter((control) => control.checkVisibility()).length,
    );
    for (let i = 0; i < controls; i++) {
      await page.keyboard.press("Tab");
      const outline = await page.$eval(".netchurn :focus", (control) => getComputedStyle(control).outlineStyle);
      assert.equal(outline, "solid");
    }
    assert.ok(controls > 20);
  });

  test("keys play, step, reset, load presets and present", async () => {
    const page = await open("#seed=1");
    for (const key of ["1", " ", "r", "s", "s"]) await page.keyboard.press(key);
    const { params, status, steps } = await snapshot(page);
    assert.deepEqual([params.power, status, steps], [0, "paused", 2]);
    const type = () => page.$eval(".chart", (chart) => Number.parseFloat(getComputedStyle(chart).fontSize));
    const usual = await type();
    await page.keyboard.press("f");
    await until(page, "document.fullscreenElement");
    assert.ok((await type()) > 1.3 * usual);
  });

  test("with reduced motion the drawing holds still between steps", async () => {
    const page = await open("#view=network&c=2&seed=1", { prepare: media("prefers-reduced-motion", "reduce") });
    await page.keyboard.press("s");
    const picture = async () => {
      await frames(page, 5);
      return page.$eval(".picture canvas", (canvas) => canvas.toDataURL());
    };
    const first = await picture();
    assert.ok(first === (await picture()));
  });
});
