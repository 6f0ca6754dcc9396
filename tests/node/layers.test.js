// Dependencies run one way, as docs/architecture.md says.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";

/** The files under `folder`, without their tests and comments. */
function sources(folder, ending) {
  const paths = readdirSync(join(root, folder), { recursive: true }).filter((path) => path.endsWith(ending));
  return paths
    .filter((path) => !/tests(\.rs$|[/\\])/.test(path))
    .map((path) => {
      const [code] = readFileSync(join(root, folder, path), "utf8").split(/^#\[cfg\(test\)\]\n(?:pub )?mod \w+ \{/m);
      return { path, folder: path.split(sep)[0], code: code.replace(/^\s*\/\/.*/gm, "") };
    });
}

/** Each file may use its own folder and those of earlier rows. */
function upwardUses(layers, files, uses) {
  const row = (folder) => layers.findIndex((names) => names.split(" ").includes(folder));
  for (const { path, folder } of files) assert.ok(path === folder || row(folder) >= 0, `${folder} is in no layer`);
  return files.flatMap((file) =>
    uses(file)
      .filter((used) => used !== file.folder && row(file.folder) >= 0 && row(used) >= row(file.folder))
      .map((used) => `${file.path} uses ${used}`),
  );
}

const matches = (code, pattern) => [...code.matchAll(pattern)].map(([, name]) => name);

test("the Rust folders depend one way", () => {
  const layers = ["model", "sim theory stats", "study", "formats plot", "page", "web cli"];
  const uses = ({ code }) => matches(code, /crate::(\w+)::/g);
  assert.deepEqual(upwardUses(layers, sources("src", ".rs"), uses), []);
});

test("the TypeScript folders depend one way", () => {
  const layers = ["engine", "app", "content", "views", "ui", "page"];
  const uses = ({ path, code }) =>
    matches(code, /from "(\.[^"]+)"/g).map((to) => relative(".", join(dirname(path), to)).split(sep)[0]);
  assert.deepEqual(upwardUses(layers, sources("www", ".ts"), uses), []);
});

test("no two Rust files import each other", () => {
  const imports = sources("src", ".rs").flatMap(({ path, code }) =>
    matches(code, /super::([a-z_]+)::/g).map((name) => `${path} ${join(dirname(path), `${name}.rs`)}`),
  );
  assert.ok(imports.length > 20);
  assert.deepEqual(
    imports.filter((pair) => imports.includes(pair.split(" ").reverse().join(" "))),
    [],
  );
});

test("charts take nothing from the theory but its results", () => {
  const solving = sources("src", ".rs").filter(({ folder, code }) => {
    const used = matches(code, /crate::theory::(.*);/g).flatMap((names) => names.match(/\w+/g));
    return (
      folder === "plot" &&
      (used.some((name) => !["Curve", "FarPoint", "FarTail", "Regime"].includes(name)) ||
        /Regime::of|FarTail::new/.test(code))
    );
  });
  assert.deepEqual(
    solving.map(({ path }) => path),
    [],
  );
});
