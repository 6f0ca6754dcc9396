// Builds the Rust engine into build/engine: the wasm file, its bindings and their types.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runPackage } from "./packages.js";
import { root, run, say } from "./shell.js";
import { WASM, wasmToolchain } from "./toolchain.js";

export function buildEngine() {
  const toolchain = wasmToolchain();
  say("compiling the engine to WebAssembly (a few minutes the first time)");
  toolchain.cargo("rustc", ["--lib", "--profile", "wasm", "--crate-type", "cdylib"]);

  const compiled = join(toolchain.dir, WASM, "wasm", "netchurn.wasm");
  /** @param {string} name */
  const out = (name) => join(root, "build", "engine", name);
  const hash = createHash("sha256");
  for (const input of [compiled, fileURLToPath(import.meta.url)]) hash.update(readFileSync(input));
  const stamp = hash.digest("hex");
  if (existsSync(out("stamp")) && readFileSync(out("stamp"), "utf8") === stamp) return;

  say("generating its bindings");
  run("cargo", ["run", "--locked", "-p", "netchurn-bindgen", "--example", "bindgen", "--", compiled, out("")]);
  // The glue holds its instance in a closure. Wrapped in a function, it can make any number of
  // them, so that each page owns its memory and a crashed engine can be replaced.
  const glue = readFileSync(out("netchurn.js"), "utf8");
  writeFileSync(out("bindings.js"), `export default function bindings() {\n${glue}\nreturn wasm_bindgen;\n}\n`);
  const types = readFileSync(out("netchurn.d.ts"), "utf8");
  writeFileSync(
    out("bindings.d.ts"),
    `${types}
export type Page = wasm_bindgen.Page;
export default function bindings(): typeof wasm_bindgen & {
  initSync(options: { module: WebAssembly.Module }): InitOutput;
};
`,
  );

  say("optimising it");
  runPackage("binaryen", "wasm-opt", ["-O2", out("netchurn_bg.wasm"), "-o", out("engine.wasm")]);
  writeFileSync(out("stamp"), stamp);
}
