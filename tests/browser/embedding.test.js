// `mount` on someone else's page, from the library bundle.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { useHost } from "../support/host.js";
import { frames, hash, until, usePages } from "../support/page.js";

const HOST = `<!doctype html><meta charset="utf-8">
<style>html { font-size: 40px; letter-spacing: 9px } button, div, p { color: red !important } </style>
<p class="card" id="own">The host's own text</p>
<div id="narrow" style="width: 320px"></div><div id="wide" style="height: 600px"></div>
<script type="module">
  import * as netchurn from "./netchurn.js";
  window.memories = [];
  const { Instance } = WebAssembly;
  WebAssembly.Instance = class extends Instance {
    constructor(...args) { super(...args); memories.push(new WeakRef(this.exports.memory)); }
  };
  window.a = netchurn.mount(narrow, { r: 1, n: 500, seed: 1, speed: "max" });
  window.b = netchurn.mount(wide, { view: "exponent", n: 5000, samples: 3, seed: 2 });
  window.netchurn = netchurn;
</script>`;

describe("embedding", () => {
  const openPage = usePages();
  const address = useHost({ "index.html": HOST });
  const open = () => openPage("#r=0.1", { url: address("index.html") });

  test("two apps keep to themselves, and leave the address and the keys to the host", async () => {
    const page = await open();
    await until(page, "a.snapshot().status === 'done'");
    assert.equal(await page.evaluate("a.snapshot().vertices"), 20 * 500);
    await page.keyboard.press("1");
    await page.click("#narrow >>> canvas");
    await page.keyboard.press("5");
    assert.deepEqual(await page.evaluate("[a, b].map((app) => app.snapshot().params.r)"), [0, 0.5]);
    assert.equal(await hash(page), "#r=0.1");
  });

  test("styles neither enter nor leave, and a narrow column is not overrun", async () => {
    const page = await open();
    await frames(page);
    const inside = await page.$eval("#narrow >>> .presets button", (button) => {
      const { color, letterSpacing, fontSize } = getComputedStyle(button);
      return [color, letterSpacing, Number.parseFloat(fontSize) < 16];
    });
    assert.deepEqual(inside, ["rgb(27, 34, 48)", "normal", true]);
    assert.equal(await page.$eval("#own", (own) => getComputedStyle(own).borderStyle), "none");
    assert.equal(await page.$eval("#narrow", (column) => column.scrollWidth), 320);
  });

  test("destroy frees the elements, the worker and the engine's memory", async () => {
    const page = await open();
    await until(page, "/^[1-9]/.test(wide.firstChild.shadowRoot.querySelector('.sweep').innerText)");
    await page.evaluate("a.destroy(); b.destroy(); b.destroy()");
    await frames(page, 30);
    const session = await page.createCDPSession();
    for (let i = 0; i < 3; i++) await session.send("HeapProfiler.collectGarbage");
    assert.deepEqual(await page.evaluate("memories.map((memory) => !memory.deref())"), [true, true]);
    assert.deepEqual([await page.$("netchurn-app"), page.workers().length], [null, 0]);
    await assert.rejects(page.evaluate("a.snapshot()"), /destroyed/);
  });

  test("a bad parameter is refused before anything is shown", async () => {
    const page = await open();
    await assert.rejects(page.evaluate("netchurn.mount(own, { r: 3 })"), /r must be a number from 0 to 2/);
    assert.equal(await page.$("#own netchurn-app"), null);
  });
});
