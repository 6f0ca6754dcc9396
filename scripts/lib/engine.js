// Builds the Rust engine into build/engine: the wasm file, its bindings and their types.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { SETTINGS_FILE, settingsSource } from "./settings.js";
import { exe, root, run, say, start, targetDir } from "./shell.js";
import { WASM, wasmToolchain } from "./toolchain.js";

/** @param {string} name */
const out = (name) => join(root, "build", "engine", name);

/**
 * Rejects if the engine does not compile.
 * @param {"wasm" | "quick"} profile The first runs fastest, and the second rebuilds fastest.
 */
export async function buildEngine(profile = "wasm") {
  const toolchain = wasmToolchain();
  say("compiling the engine to WebAssembly (a minute or more the first time)");
  await Promise.all([
    toolchain.cargo("rustc", ["--lib", "--profile", profile, "--crate-type", "cdylib"]),
    // The engine's crates wait for one another, and the tool is built in the gaps.
    start("cargo", ["build", "--quiet", "--locked", "--profile", "tool", "-p", "netchurn-bindgen", "--examples"]),
  ]);

  const compiled = join(toolchain.dir, WASM, profile, "netchurn.wasm");
  const hash = createHash("sha256").update(String(settingsSource));
  for (const input of [compiled, fileURLToPath(import.meta.url)]) hash.update(readFileSync(input));
  const stamp = hash.digest("hex");
  if ([out("stamp"), SETTINGS_FILE].every(existsSync) && readFileSync(out("stamp"), "utf8") === stamp) return;

  say("generating its bindings");
  run(join(targetDir, "tool", "examples", `bindgen${exe}`), [compiled, out("")]);
  renameSync(out("netchurn_bg.wasm"), out("engine.wasm"));
  wrapBindings();
  const { default: bindings } = await import(`${pathToFileURL(out("bindings.js"))}?${stamp}`);
  const engine = bindings();
  engine.initSync({ module: readFileSync(out("engine.wasm")) });
  writeFileSync(SETTINGS_FILE, settingsSource(engine.schema()));
  writeFileSync(out("stamp"), stamp);
}

/**
 * The glue holds its instance in a closure. Wrapped in a function, it can make any number of
 * them, so that each page owns its memory and a crashed engine can be replaced.
 */
function wrapBindings() {
  const glue = readFileSync(out("netchurn.js"), "utf8");
  writeFileSync(out("bindings.js"), `export default function bindings() {\n${glue}\nreturn wasm_bindgen;\n}\n`);
  const types = readFileSync(out("netchurn.d.ts"), "utf8");
  const names = [...types.matchAll(/^\s+export (?:class|interface|type) (\w+)/gm)].map(([, name]) => name);
  writeFileSync(
    out("bindings.d.ts"),
    `${types}
${names.map((name) => `export type ${name} = wasm_bindgen.${name};`).join("\n")}
export default function bindings(): typeof wasm_bindgen & {
  initSync(options: { module: WebAssembly.Module }): InitOutput;
};
`,
  );
}
