// Pages of a host's own, served beside our files.

import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { after, before } from "node:test";
import { serve } from "../../bin/serve.js";
import { root } from "../../scripts/lib/shell.js";

const FILES = [
  "lib/netchurn.js",
  "dist/netchurn.html",
  ...["js", "css"].map((end) => `node_modules/reveal.js/dist/reveal.${end}`),
];

/** Serves `pages`, by name, to the enclosing suite. Returns the function that gives their addresses. */
export function useHost(pages) {
  const folder = mkdtempSync(join(tmpdir(), "netchurn-"));
  let server;
  before(async () => {
    for (const file of FILES) copyFileSync(join(root, file), join(folder, basename(file)));
    for (const [name, html] of Object.entries(pages)) writeFileSync(join(folder, name), html);
    const styles = (response) => response.end(readFileSync(join(folder, "reveal.css")));
    server = await serve(0, folder, { "reveal.css": styles });
  });
  after(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  return (name) => server.url + name;
}

/** The first block of code under a heading of the manual. */
export function snippet(page, heading) {
  const [, section] = readFileSync(join(root, "docs", `${page}.md`), "utf8").split(`## ${heading}\n`);
  return section.match(/```\w+\n(.*?)```/s)[1];
}
