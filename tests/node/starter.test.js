// The engine in two parts, and what the page weighs.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { dist } from "../../bin/serve.js";
import { root } from "../../scripts/lib/shell.js";
import { finish, newApp, page } from "../support/app.js";

const built = (name) => readFileSync(join(root, "build", "engine", `${name}.wasm`));
const binary = (bytes) => ({ bytes, module: new WebAssembly.Module(bytes) });
const shipped = (names) =>
  readdirSync(dist).flatMap((name) => (names.test(name) ? [readFileSync(join(dist, name))] : []));

test("the starter and the patch make the whole engine, byte for byte", () => {
  assert.ok(built("engine").equals(page.patched(built("engine_starter"), built("engine_patch"))));
});

test("a run that began on the starter ends as it would have in the whole engine", () => {
  const begin = () => {
    const app = newApp({});
    app.controller.open("#seed=3");
    app.controller.prepareFrame(true);
    app.controller.advance(30_000);
    return app;
  };
  const unmoved = begin();
  page.provideStarter(binary(built("engine_starter")));
  const [moved, trapped] = [begin(), begin()];
  assert.throws(() => trapped.controller.set({ power: 0.5 }), WebAssembly.RuntimeError);
  page.provideEngine(() => binary(built("engine")));

  const [before, after] = [unmoved, moved].map(({ controller }) => {
    while (controller.readout().finished < 1) controller.advance(10_000);
    const first = controller.snapshot();
    controller.set({ power: 0.5, n: 2000, samples: 1 });
    return [first, finish({ controller })];
  });
  assert.deepEqual(after, before);
});

test("the first screen needs at most 260 kB, gzipped, and the single file is at most 1200 kB", () => {
  const first = shipped(/^(index\.html|page\.|engine_starter\.)/).map((file) => gzipSync(file).length);
  assert.equal(first.length, 3);
  assert.ok(first[0] + first[1] + first[2] <= 260e3, `${first} bytes`);
  assert.ok(shipped(/^netchurn\.html/)[0].length <= 1200e3);
});
