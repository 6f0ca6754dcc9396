// At no frame do the solid dots contradict the curve that they are drawn against.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { theory } from "netchurn";
import { distance, drag, frames, ink, snapshot, table, text, until, usePages } from "../support/page.js";

/** Records every frame, just after the page has drawn it. */
const record = (page) =>
  page.evaluate(() => {
    window.film = [];
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) =>
      request((now) => {
        draw(now);
        if (!draw.name) {
          const mean = Number(document.querySelector("[data-text=mean]").textContent);
          const { params, shown } = netchurn.app.snapshot();
          film.push({ params, shown, mean, kept: /Same network/.test(document.querySelector(".progress").innerText) });
        }
      });
  });

/**
 * Each limit is about five standard deviations of a settled network of that size. A network that
 * remembers its start is off by 80% in its mean degree, and holds ten times the hubs.
 */
function assertTrue({ params, shown, mean }) {
  const where = JSON.stringify({ params, vertices: shown?.vertices });
  assert.ok(shown, `no dots at ${where}`);
  const { vertices, counts } = shown;
  const [p, steadyMean] = [theory(params, 3000), (2 * params.c) / (1 + params.r)];
  const spread = 0.005 + 5 / Math.sqrt(vertices);
  assert.ok(distance(shown, p) < spread, `the bulk is off at ${where}`);
  // The read-out may still be that of the smallest network before it.
  assert.ok(Math.abs(mean / steadyMean - 1) < 0.15, `the mean degree reads ${mean} at ${where}`);
  const first = Math.ceil(3 * steadyMean);
  const expected = vertices * (1 - p.slice(0, first).reduce((sum, p) => sum + p));
  const hubs = counts.slice(first).reduce((sum, count) => sum + count, 0);
  assert.ok(Math.abs(hubs - expected) < 3 + 5 * Math.sqrt(expected), `${hubs} hubs for ${expected} at ${where}`);
}

async function assertFilmTrue(page, least) {
  const film = (await page.evaluate("film.splice(0)")).filter(({ kept }) => !kept);
  assert.ok(film.length >= least, `only ${film.length} frames`);
  film.forEach(assertTrue);
  return film;
}

describe("true dots", () => {
  const open = usePages();

  test("through a drag to r = 0.99, after which they deepen", async () => {
    const page = await open("#r=0&seed=1");
    await record(page);
    await drag(page, "r", 0.03, 0.64, 60);
    await until(page, "netchurn.app.snapshot().shown.vertices >= 25000");
    const film = await assertFilmTrue(page, 40);
    const sizes = film.filter(({ params }) => params.r === 0.99).map(({ shown }) => shown.vertices);
    assert.deepEqual([sizes[0], sizes], [1000, sizes.toSorted((a, b) => a - b)]);
  });

  test("through a drag of the kernel at r = 1", async () => {
    const page = await open("#r=1&seed=2");
    await record(page);
    await drag(page, "power", 0.5, 0.02, 30);
    await assertFilmTrue(page, 20);
  });

  test("through the glide, even from a slow speed", async () => {
    const page = await open("#seed=1&speed=10");
    await page.click("[data-action=glide]");
    await record(page);
    await until(page, "netchurn.app.snapshot().params.r === 1");
    const film = await assertFilmTrue(page, 30);
    assert.ok(new Set(film.map(({ params }) => params.r)).size > 20);
  });

  test("through the tour", async () => {
    const page = await open("#tour=2&seed=1");
    await record(page);
    for (let stop = 2; stop <= 8; stop++) {
      await frames(page, 25);
      await assertFilmTrue(page, 5);
      for (const _ of ["answer", "next"]) await page.keyboard.press("ArrowRight");
    }
  });

  test("a slowed network that has not settled is faint, and is set against nothing", async () => {
    const page = await open("#r=0.99&seed=1&speed=100000");
    await until(page, "netchurn.app.snapshot().steps > 20000");
    await page.evaluate("netchurn.app.pause()");
    assert.equal((await ink(page)).dots, 0);
    assert.equal((await snapshot(page)).shown, null);
    assert.deepEqual([await text(page, "[data-text=mean]"), page.workers().length], ["–", 0]);
  });

  test("the far zoom matches sixty-digit arithmetic, and says when r is too near 1", async () => {
    const page = await open("#r=0.99&n=2000&samples=1&seed=1");
    const says = (words) => until(page, `document.querySelector('.lead canvas').ariaLabel.includes('${words}')`);
    await page.click("[data-action=zoom]");
    await says("atoms in the universe");
    await says("does meet its power law");
    const drawn = new Map((await table(page, "distribution")).map(([k, p]) => [k.replaceAll("\u202f", ""), p]));
    const rows = readFileSync(new URL("../data/far-tail.csv", import.meta.url), "utf8").match(/^0\.99,.*/gm);
    for (const [, , k, logP] of rows.map((row) => row.split(","))) {
      assert.equal(drawn.get(k), `−${(-logP).toFixed(4)}`);
    }
    await page.evaluate("netchurn.app.set({ r: 0.999 })");
    await says("Too near the divergence");
  });
});
