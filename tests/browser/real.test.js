// The real-network view, on files that the tests write.

import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { measureNetwork, theory } from "netchurn";
import { dist } from "../../bin/serve.js";
import { assertAccessible } from "../support/axe.js";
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
    await assertAccessible(page, ".netchurn");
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
    const page = await open("#r=0.9&c=7&power=0.5&n=2000&samples=1&seed=1");
    // Past the first few degrees the bins depend on the chart's width, which changes as the view fills.
    const table = "document.querySelectorAll('.lead [data-chart=distribution] tr')";
    const rows = `[...${table}].slice(1, 4).map((row) => row.textContent).join()`;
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
    await frames(page);
    assert.doesNotMatch(await text(page, ".layout"), /2\.07|3\.53|2\.31/);
  });

  test("two exports of one run give its r back, either way round", async () => {
    const page = await open("#r=0.4&c=3&n=4000&samples=1&seed=1&speed=max&picture=none");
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

  test("the reading of a table is shown, and a click changes it", async () => {
    const page = await open("#view=real");
    const marked = () => page.$$eval(".preview tr:nth-child(2) .picked", (all) => all.map((cell) => cell.textContent));
    const isOpen = () => page.$eval(".preview", (details) => details.open);
    const pick = (column) => page.click(`.preview th:nth-child(${column}) button`);
    await drop(page, "routes.dat", "Z,1,<b>A,11,B,12\nZ,1,B,12,C,13\nY,2,<b>A,11,C,13\nY,2,C,13,D,14\n");
    await says(page, ".reading", /not clear which two.*Read columns 3 and 5/s);
    assert.deepEqual([await isOpen(), await marked(), await vertices(page)], [true, [], 6474]);
    await assertAccessible(page, ".preview");
    await pick(3);
    await pick(5);
    await says(page, ".findings", /4 vertices, 4 links.*column 3 and column 5/s);
    assert.deepEqual(await marked(), ["<b>A", "B"]);
    await page.click(".preview [name=twoMode]");
    await says(page, ".findings", /6 vertices, 4 links/);
    await page.click(".preview [name=header]");
    await says(page, ".findings", /5 vertices, 3 links/);

    // A choice that is refused loses nothing, and can be taken back.
    await page.select(".preview select", "matrix");
    await says(page, ".reading", /must be a number/);
    assert.equal(await vertices(page), 5);
    await page.$$eval(".reading button", (all) => all.at(-1).click());
    assert.equal(await page.$eval(".preview select", (select) => select.value), "edges");

    await drop(page, "contacts.txt", "20 7 8\n40 8 9\n60 9 7\n");
    await says(page, ".findings", /3 vertices, 3 links/);
    assert.deepEqual([await isOpen(), await marked()], [false, ["7", "8"]]);
    await page.select("[data-select=data]", "gnutella");
    assert.ok(await page.$eval(".preview", (details) => details.hidden));
  });

  test("the structure follows the histogram, and can be cancelled and asked for again", async () => {
    const page = await open("#data=gnutella");
    await says(page, ".structure", /2 components, the largest with 6299.*0\.0109.*4\.64/);
    const cancelled = await page.evaluate(
      async (data) => {
        await netchurn.app.load(data);
        const line = document.querySelector(".structure");
        const hadBar = Boolean(line.querySelector("progress"));
        line.querySelector("button").click();
        return hadBar;
      },
      `${ring(99)}\na b`,
    );
    await says(page, ".structure", /^Measure its structure/);
    assert.deepEqual([cancelled, await vertices(page)], [true, 101]);
    await page.click(".structure button");
    await says(page, ".structure", /2 components, the largest with 99 .*clustering 0; mean distance 25\./);
  });

  test("the network view gives the structure of the network that it exports", async () => {
    const page = await open("#guide=exercises&tour=6");
    const figure = async (name) => Number.parseFloat(await text(page, `[data-text=${name}]`));
    await says(page, "[data-text=components]", /\d/);
    assert.ok((await figure("largest")) < 200);
    await set(page, { c: 2, seed: 1 });
    await page.evaluate("netchurn.app.pause()");
    const file = await download(page, () => page.$eval("[data-export=graphml]", (button) => button.click()));
    const { structure } = measureNetwork(new Uint8Array(file), { structure: true });
    await says(page, "[data-text=distance]", new RegExp(`^${structure.distance.toFixed(2)}$`));
    assert.deepEqual(
      [await figure("components"), await figure("largest"), await figure("clustering")],
      [structure.components, structure.largestComponent, Number(structure.clustering.toFixed(3))],
    );
    assert.ok(Math.abs(structure.largestComponent / 2000 - 0.76) < 0.05);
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
