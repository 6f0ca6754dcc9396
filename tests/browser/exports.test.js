// The export menu's files.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import { theory } from "netchurn";
import { ensurePython } from "../../scripts/lib/python.js";
import { runCommand } from "../support/command.js";
import { snippet } from "../support/host.js";
import { download as caught, finished, until, usePages } from "../support/page.js";

const RUN = "#r=1&c=2&n=3000&samples=1&seed=4&speed=max&picture=none";
const DEGREES = {
  NetworkX: "[degree for _, degree in graph.degree()]",
  "igraph in Python": "graph.degree()",
};
const REPORT = (degrees) => `
import json
lists = [${degrees} for graph in (from_graphml, from_tables, from_edges)]
print(json.dumps([[degrees.count(k) for k in range(max(degrees) + 1)] for degrees in lists]))`;

const download = (page, kind) =>
  caught(page, async () => {
    await page.click(".export summary");
    await page.click(`[data-export=${kind}]`);
  });

describe("exports", () => {
  const open = usePages();
  const python = ensurePython(["networkx", "igraph"]);

  test("the histogram comes with its theory", async () => {
    const page = await open(RUN);
    const { counts, params } = await finished(page);
    const [header, ...rows] = String(await download(page, "histogram"))
      .trim()
      .split("\n");
    const exact = theory(params, counts.length - 1);
    assert.equal(header, "k,count,p,theory");
    assert.deepEqual(
      rows.map((row) => row.split(",").map(Number)),
      counts.map((count, k) => [k, count, count / 3000, exact[k]]),
    );
  });

  test("the sweep comes as the command's CSV, with its rule and its counts of samples", async () => {
    const page = await open("#view=exponent&n=2000&samples=2&seed=1");
    await until(page, "document.querySelector('.sweep').innerText.includes('28 of 28')");
    assert.match(
      String(await download(page, "sweep")),
      /^r,gamma_theory,gamma,low,high,tail_fit,samples,samples_wanted,n,c,power,offset,arrivals,seed\n0,3,[23]\.\d+,(.*,2,2,2000,10,1,0,fixed,1\n){14}$/,
    );
  });

  test("the manual's routes read the network back whole", { skip: !python && "no Python here" }, async (t) => {
    const page = await open(RUN);
    const { counts } = await finished(page);
    const cwd = mkdtempSync(join(tmpdir(), "netchurn-"));
    t.after(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, "network.graphml"), await download(page, "graphml"));
    writeFileSync(join(cwd, "edges.txt"), await download(page, "edges"));
    const files = ["edges", "vertices"].flatMap((name) => [`--${name}`, join(cwd, `${name}.csv`)]);
    runCommand(..."simulate --r 1 --c 2 --n 3000 --seed 4".split(" "), ...files);
    assert.ok(counts[0] > 0);
    for (const [tool, degrees] of Object.entries(DEGREES)) {
      const found = execFileSync(python, ["-c", snippet("other-tools", tool) + REPORT(degrees)], { cwd });
      assert.deepEqual(JSON.parse(found), [counts, counts, [0, ...counts.slice(1)]], tool);
    }
  });

  test("the page offers its single file", async () => {
    const page = await open(RUN);
    const html = await page.$eval("[data-action=offline]", async ({ href }) => (await fetch(href)).text());
    assert.match(html, /data:[\w/-]+;base64,/);
  });
});
