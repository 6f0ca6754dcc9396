// The hosted page shows its first screen on the engine's starter, and carries on once the patch has made it whole.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { dist, serve } from "../../bin/serve.js";
import { root } from "../../scripts/lib/shell.js";
import { cutStarter } from "../../scripts/lib/starter.js";
import { drag, frames, hash, ink, set, snapshot, text, until, usePages } from "../support/page.js";

const PHONE = { width: 390, height: 844, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const HAS_DOTS = `/\\d/.test(document.querySelector("[data-text=mean]")?.textContent)`;
const WAITS = `document.querySelector("#app.waiting[inert] ~ #loading:not([hidden])")`;
const [STARTER, PATCH] = ["starter", "patch"].map((part) =>
  readdirSync(dist).find((name) => name.startsWith(`engine_${part}.`)),
);

describe("the engine's starter", () => {
  const open = usePages();

  /** Opens a page whose patch is held back until `release` is called. */
  async function openWithoutPatch(t, link, options = {}, parts = {}) {
    const { starter = readFileSync(join(dist, STARTER)), patch = readFileSync(join(dist, PATCH)) } = parts;
    let send;
    const released = new Promise((resolve) => (send = resolve));
    const server = await serve(0, dist, {
      [STARTER]: (response) => response.writeHead(200, { "content-type": "application/wasm" }).end(starter),
      [PATCH]: (response) => released.then(() => response.end(patch)),
    });
    t.after(() => {
      send();
      server.close();
    });
    const page = await open(link, { url: server.url, starts: false, ...options });
    const release = async () => {
      send();
      await until(page, "window.netchurn");
    };
    return { page, release };
  }

  for (const [device, viewport, link] of [
    ["a phone", PHONE, "#seed=7"],
    ["a laptop", undefined, "#seed=8"],
  ]) {
    test(`runs the first screen of ${device}, and the same run goes on in the whole engine`, async (t) => {
      const { page, release } = await openWithoutPatch(t, link, { viewport });
      const lacking = "the starter trapped: add the page's new calls to scripts/lib/first-screen.js";
      await until(page, `${HAS_DOTS} || location.hash.includes("r=") && ${WAITS}`);
      const canvas = await page.$(".lead canvas");
      assert.ok(canvas, lacking);
      const shown = await canvas.evaluate((canvas) => canvas.toDataURL());
      for (const key of ["Space", "ArrowRight", "p"]) await page.keyboard.press(key);
      await drag(page, "r", 0.3, 0.6);
      await frames(page, 150);
      assert.ok(await canvas.evaluate((canvas) => canvas.isConnected), lacking);
      assert.ok((await canvas.evaluate((canvas) => canvas.toDataURL())) !== shown, "the chart stands still");
      assert.ok(Object.values(await ink(page)).every((pixels) => pixels > 100));
      assert.match(await hash(page), /^#r=0.5&/);

      await release();
      assert.ok(await canvas.evaluate((canvas) => canvas.isConnected));
      await page.evaluate("scrollTo(0, 0)");
      await drag(page, "r", 0.3, 0.6);
      assert.ok((await snapshot(page)).params.r > 0.7);
      await set(page, { view: "exponent" });
      await until(page, "document.querySelectorAll('[data-chart=exponent] tr').length > 3");
    });
  }

  test("is not tried on a link that asks for more", async (t) => {
    const { page, release } = await openWithoutPatch(t, "#r=1&n=2000&view=network");
    await until(page, `performance.getEntriesByType("resource").some(({ name }) => name.endsWith("${STARTER}"))`);
    await frames(page, 20);
    assert.equal(await text(page, "#loading"), "Starting the network…");
    assert.equal(await page.$("#app canvas"), null);
    assert.ok(await page.evaluate(`Boolean(${WAITS})`));
    await release();
    assert.equal((await snapshot(page)).params.r, 1);
  });

  test("gives way to a fresh start if it lacks a function, whenever that is called", async (t) => {
    const whole = readFileSync(join(root, "build", "engine", "engine.wasm"));
    const exports = new WebAssembly.Instance(new WebAssembly.Module(whole), stubs(whole)).exports;
    const imported = WebAssembly.Module.imports(new WebAssembly.Module(whole)).length;
    // These are called as the app is made, in a frame, and by a timer.
    for (const missing of ["page_open", "page_draw", "page_reading"]) {
      // An exported function is named by its index.
      const parts = cutStarter(whole, (index) => imported + index !== Number(exports[missing].name));
      const { page, release } = await openWithoutPatch(t, "#seed=5", { prepare: noteTraps }, parts);
      await until(page, `window.trapped && ${WAITS}`);
      assert.equal(await text(page, "#loading"), "Starting the network…");
      await release();
      await until(page, HAS_DOTS);
      const { status, params } = await snapshot(page);
      assert.deepEqual([status, params.seed, await page.$(".notice")], ["running", 5, null]);
      assert.equal((await page.$$(".netchurn")).length, 1);
    }
  });
});

/** Imports that do nothing. */
function stubs(bytes) {
  const [{ module }] = WebAssembly.Module.imports(new WebAssembly.Module(bytes));
  return { [module]: new Proxy({}, { get: () => () => {} }) };
}

/** The page empties its container once at the start, and again when it gives the starter up. */
function noteTraps(page) {
  return page.evaluateOnNewDocument(() => {
    const { replaceChildren } = Element.prototype;
    let times = 0;
    Element.prototype.replaceChildren = function (...children) {
      if (this.id === "app") window.trapped = ++times > 1;
      return replaceChildren.apply(this, children);
    };
  });
}
