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

test("so do the reader's", () => {
  const layers = ["interface", "text graph", "formats measure"];
  const uses = ({ code }) => matches(code, /crate::(\w+)::/g);
  assert.deepEqual(upwardUses(layers, sources("crates/reader/src", ".rs"), uses), []);
});

test("only the command links the reader, and the page fetches it on demand", () => {
  const linking = sources("src", ".rs").filter(({ code }) => code.includes("netchurn_reader"));
  assert.deepEqual([...new Set(linking.map(({ folder }) => folder))], ["cli"]);
  const eager = /^(?:import|export) (?!type )[^;]*from "[^"]*reading\/(?!on-demand)/m;
  const importing = sources("www", ".ts").filter(({ code }) => eager.test(code));
  assert.deepEqual(
    importing.map(({ path }) => path),
    ["library.ts"],
  );
});

test("the TypeScript folders depend one way", () => {
  const layers = ["engine", "reading", "app", "content", "views", "ui", "page"];
  const uses = ({ path, code }) =>
    matches(code, /from "(\.[^"]+)"/g).map((to) => relative(".", join(dirname(path), to)).split(sep)[0]);
  assert.deepEqual(upwardUses(layers, sources("www", ".ts"), uses), []);
});

test("no two Rust files import each other", () => {
  const files = ["src", "crates"].flatMap((folder) => sources(folder, ".rs"));
  const imports = files.flatMap(({ path, code }) =>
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
