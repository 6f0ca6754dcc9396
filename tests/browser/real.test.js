// The real-network view, on files that the tests write.

import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { theory } from "netchurn";
import { dist } from "../../bin/serve.js";
import {
  act,
  distance,
  download,
  drag,
  finished,
  frames,
  hash,
  ink,
  set,
  snapshot,
  text,
  until,
  usePages,
} from "../support/page.js";

const ring = (size, step = 1) => Array.from({ length: size }, (_, i) => `v${i} v${(i + step) % size}`).join("\n");
const says = (page, selector, words) => until(page, `${words}.test(document.querySelector('${selector}').innerText)`);
const vertices = async (page) => (await snapshot(page)).shown.vertices;

function drop(page, name, content) {
  return page.$eval(
    ".lead",
    (target, name, content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name));
      target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    name,
    content,
  );
}

describe("real networks", () => {
  const open = usePages();

  test("an example opens from the offline file, and its r and c go onto the sliders", async () => {
    const page = await open("#data=internet", { url: pathToFileURL(join(dist, "netchurn.html")).href });
    await says(page, ".findings", /γ.=.2\.07.*fits the 491 vertices/);
    assert.match(await text(page, ".verdict"), /predicts γ.=.3\.53.*heavier.*γ.=.2\.07.*One assumption.*not blind/);
    assert.match(await text(page, "[data-text=balance]"), /2\.31/);
    await act(page, "match");
    const { params, shown } = await snapshot(page);
    assert.deepEqual([params.r, params.c, shown.vertices], [0.2109, 2, 6474]);
    assert.ok((await ink(page)).dots > 300);
    await page.evaluate(axe.source);
    assert.deepEqual(
      (await page.evaluate("axe.run()")).violations.map(({ id }) => id),
      [],
    );
    await page.select("[data-select=data]", "airlines");
    assert.match(await text(page, ".findings"), /rejected/);
    await set(page, { view: "exponent", n: 1000 });
    await until(
      page,
      "document.querySelector('[data-chart=exponent] canvas').ariaLabel.includes('r = 0.79 and γ = 1.32')",
    );
    await page.evaluate((data) => netchurn.app.load(data), ring(12));
    assert.equal(await vertices(page), 12);
  });

  test("the curve has the data's own values, through a reload too, until a slider moves", async () => {
    const page = await open("#r=0.9&c=7&power=0.5&seed=1");
    const rows = "document.querySelector('.lead [data-chart=distribution] table').textContent";
    const shows = (table, wanted = true) => until(page, `(${rows} === ${JSON.stringify(table)}) === ${wanted}`);
    const { params } = await snapshot(page);
    await set(page, { view: "real" });
    await until(page, "document.querySelector('.lead canvas').ariaLabel?.includes('6474')");
    const own = await page.evaluate(rows);
    assert.deepEqual((await snapshot(page)).params, params);
    const csv = String(await download(page, () => page.$eval("[data-export=histogram]", (button) => button.click())));
    const exact = theory({ r: 0.2109, c: 2 }, 3);
    const row = csv.split("\n").find((line) => line.startsWith("3,"));
    assert.ok(Math.abs(row.split(",").at(-1) - exact[3] / (1 - exact[0])) < 1e-6, row);
    await page.reload();
    await shows(own);
    await drag(page, "c", 0.1, 0.3);
    await shows(own, false);
    await act(page, "match");
    await shows(own);
    await set(page, { hide: true });
    assert.doesNotMatch(await text(page, ".layout"), /2\.07|3\.53|2\.31/);
  });

  test("two exports of one run give its r back, either way round", async () => {
    const page = await open("#r=0.4&c=3&n=4000&samples=1&seed=1&speed=max");
    const save = async () =>
      String(await download(page, () => page.$eval("[data-export=graphml]", (button) => button.click())));
    await finished(page);
    const earlier = await save();
    await set(page, { r: 0.4, speed: 5000 }, { keep: true });
    await until(page, "netchurn.app.snapshot().vertices > 7000 && !netchurn.app.pause()");
    await drop(page, "later.graphml", await save());
    await says(page, ".findings", /Read as GraphML/);
    await drop(page, "earlier.graphml", earlier);
    await says(page, "[data-text=verdict]", /wrong way round/);
    await act(page, "swap");
    await says(page, "[data-text=pair]", /^earlier/);
    assert.match(await text(page, ".verdict"), /about as large as predicted.*as the model assumes/);
    await act(page, "match");
    assert.ok(Math.abs((await snapshot(page)).params.r - 0.4) < 0.025);
  });

  test("a bad, ambiguous or unrelated file says why, and loses nothing; a name stays text", async () => {
    const page = await open("#view=real");
    const name = "<img src=x onerror=throw(1)>";
    await drop(page, name, ring(40));
    await says(page, ".findings", /40 vertices/);
    await page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assert.equal(await page.$(".netchurn img, .handout image"), null);
    assert.ok((await page.$eval(".handout", (handout) => handout.textContent)).includes(name));
    await assert.rejects(page.evaluate("netchurn.app.load('graph [\\n node [ id')"), /line \d/);
    assert.equal(await vertices(page), 40);
    await drop(page, "other.txt", ring(40, 7));
    await says(page, ".reading", /no later snapshot/);
    await page.click(".reading button");
    await page.click(".otherwise button");
    await says(page, ".findings", /40 directed links/);
    await drop(page, "two.txt", "1 50\n2 20\n3 7\n5 2");
    await says(page, ".reading", /Read as a histogram/);
    assert.equal(await vertices(page), 40);
    await page.$$eval(".reading button", (all) => all.find((button) => /histogram/.test(button.innerText)).click());
    await says(page, ".findings", /79 vertices/);
    await drop(page, "long.txt", ring(300_000));
    await page.$eval(".reading button", (cancel) => cancel.click());
    await frames(page, 20);
    assert.equal(await vertices(page), 79);
  });

  test("a real network lives on, is drawn if it is small, and stays out of the link", async () => {
    const page = await open("#r=1&c=2&seed=1&speed=1");
    const link = await hash(page);
    await page.evaluate((data) => netchurn.app.load(data), ring(40));
    await page.keyboard.press(" ");
    await says(page, ".story", /now lives/);
    const small = await snapshot(page);
    assert.ok(small.vertices === 40 && small.counts[2] > 30);
    await page.keyboard.press("p");
    assert.equal(await hash(page), `${link}&view=network&keep=true`);

    await page.evaluate("netchurn.app.load('k,count\\n4,20001')");
    await act(page, "start");
    await says(page, ".story", /joined at random; \d+ link ends? found no/);
    assert.equal((await snapshot(page)).steps, 20_001);
    await set(page, { speed: 100_000 });
    await act(page, "play");
    await until(page, "netchurn.app.snapshot().steps > 140_000");
    const now = await snapshot(page);
    assert.ok(now.vertices === 20_001 && distance(now, theory(now.params, 500)) < 0.02);
  });
});
