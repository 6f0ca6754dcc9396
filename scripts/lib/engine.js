// Builds the two wasm modules, the engine and the reader, each with its bindings and their types.

import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageCommand } from "./packages.js";
import { SETTINGS_FILE, settingsSource } from "./settings.js";
import { exe, root, run, say, start, targetDir } from "./shell.js";
import { unlessUpToDate } from "./stamp.js";
import { cutStarter, findCalled } from "./starter.js";
import { WASM, wasmToolchain } from "./toolchain.js";

/** Each module's crate. Its files go into the folder of its name in build/. */
const CRATES = { engine: "netchurn", reader: "netchurn-reader" };

/** What Rust's output uses beyond the first version of WebAssembly. Every supported browser has it. */
const FEATURES = ["bulk-memory", "multivalue", "nontrapping-float-to-int", "reference-types"];

/** @typedef {keyof typeof CRATES} Module */

/**
 * @param {Module} module
 * @param {string} name
 */
const out = (module, name) => join(root, "build", module, name);

/**
 * Rejects if a module does not compile.
 * @param {"wasm" | "quick"} profile The first runs fastest, and the second rebuilds fastest.
 * @param {Promise<void>} [packages] The npm packages, if they are still being installed.
 */
export async function buildEngine(profile = "wasm", packages = undefined) {
  const toolchain = wasmToolchain();
  say("compiling the engine and the reader to WebAssembly (a minute or more the first time)");
  const compile = async () => {
    for (const crate of Object.values(CRATES)) {
      await toolchain.cargo("rustc", ["-p", crate, "--lib", "--profile", profile, "--crate-type", "cdylib"]);
    }
  };
  await Promise.all([
    compile(),
    packages,
    // The engine's crates wait for one another, and the tool is built in the gaps.
    start("cargo", ["build", "--quiet", "--locked", "--profile", "tool", "-p", "netchurn-bindgen", "--examples"]),
  ]);
  const [folder, shrinks] = [join(toolchain.dir, WASM, profile), profile === "wasm"];
  await Promise.all([bind("engine", folder, shrinks), bind("reader", folder, shrinks)]);
}

/**
 * Writes a module's bindings, unless they are up to date.
 * @param {Module} module
 * @param {string} folder Where cargo put it.
 * @param {boolean} shrinks Otherwise the module keeps the names of its functions, which a profiler shows.
 */
function bind(module, folder, shrinks) {
  const stem = CRATES[module].replace("-", "_");
  const compiled = join(folder, `${stem}.wasm`);
  const outputs = [out(module, ""), ...(module === "engine" ? [SETTINGS_FILE] : [])];
  return unlessUpToDate(module, [compiled, "scripts/lib", "tools/bindgen", ...outputs], async () => {
    say(`generating the ${module}'s bindings`);
    run(join(targetDir, "tool", "examples", `bindgen${exe}`), [compiled, out(module, "")]);
    if (shrinks) await shrink(out(module, "shipped.wasm"));
    renameSync(out(module, "shipped.wasm"), out(module, `${module}.wasm`));
    wrapBindings(module, stem);
    if (module === "engine") await finishEngine(stem, shrinks);
  });
}

/**
 * Runs wasm-opt on a module. In the order of their names, like functions lie together, and so compress better.
 * A long function is not merged into its one caller, since the first screen may need the caller alone.
 * @param {string} file
 */
function shrink(file) {
  const flags = [...FEATURES.map((name) => `--enable-${name}`), "-Oz", "--reorder-functions-by-name"];
  flags.push("--one-caller-inline-max-function-size=30");
  return start(process.execPath, [packageCommand("binaryen", "wasm-opt"), ...flags, file, "-o", file]);
}

/**
 * Writes what only running the engine can tell: the TypeScript of its settings, and its starter with the patch.
 * @param {string} stem What the bindings tool calls its files.
 * @param {boolean} cuts Otherwise the starter has every function.
 */
async function finishEngine(stem, cuts) {
  // `npm run dev` does this again and again, and Node would give it the first bindings each time.
  const { default: bindings } = await import(`${pathToFileURL(out("engine", "bindings.js"))}?${Date.now()}`);
  const engine = bindings();
  engine.initSync({ module: readFileSync(out("engine", `${stem}_bg.wasm`)) });
  writeFileSync(SETTINGS_FILE, settingsSource(engine.schema()));

  const whole = readFileSync(out("engine", "engine.wasm"));
  const called = cuts ? findCalled(whole, bindings) : undefined;
  const { starter, patch } = cutStarter(whole, (index) => called?.[index] ?? true);
  writeFileSync(out("engine", "engine_starter.wasm"), starter);
  writeFileSync(out("engine", "engine_patch.wasm"), patch);
}

/**
 * Takes the place of the browser's decoder in the glue. Safari's fails once it has decoded 2 GiB in
 * all, and wasm-bindgen guards against that only where it writes an ES module.
 */
const RENEWED_DECODER = `class TextDecoder {
  constructor(...settings) {
    this.settings = settings;
    this.passed = Infinity;
  }
  decode(bytes) {
    const size = bytes?.length ?? 0;
    if ((this.passed += size) > 2 ** 30) [this.inner, this.passed] = [new globalThis.TextDecoder(...this.settings), size];
    return this.inner.decode(bytes);
  }
}`;

/** The last line of the glue, before which its instance is in scope. */
const GLUE_END = "return Object.assign(__wbg_init, { initSync }, exports);";

/**
 * Takes its place. Nothing uses the glue's own way to fetch a module, which is left out.
 *
 * `moveTo` carries an instance's state over to another module with the same layout. No call may be under way.
 */
const OWN_END = `exports.moveTo = (module) => {
  const { memory, __wbindgen_externrefs: references } = wasm;
  __wbg_finalize_init(new WebAssembly.Instance(module, __wbg_get_imports()), module);
  wasm.memory.grow((memory.buffer.byteLength - wasm.memory.buffer.byteLength) / 65536);
  new Uint8Array(wasm.memory.buffer).set(new Uint8Array(memory.buffer));
  wasm.__wbindgen_externrefs.grow(references.length - wasm.__wbindgen_externrefs.length);
  for (let index = 0; index < references.length; index++) wasm.__wbindgen_externrefs.set(index, references.get(index));
  return wasm;
};
return Object.assign({ initSync }, exports);`;

/**
 * The glue holds its instance in a closure. Wrapped in a function, it can make any number of
 * them, so that each page owns its memory and a crashed engine can be replaced.
 * @param {Module} module
 * @param {string} stem What the bindings tool calls its files.
 */
function wrapBindings(module, stem) {
  const glue = readFileSync(out(module, `${stem}.js`), "utf8");
  if (!glue.includes(GLUE_END)) throw new Error("wasm-bindgen's glue has changed, and OWN_END must be fitted to it");
  const body = [RENEWED_DECODER, glue.replace(GLUE_END, OWN_END), "return wasm_bindgen;"].join("\n");
  writeFileSync(out(module, "bindings.js"), `export default function bindings() {\n${body}\n}\n`);
  const types = readFileSync(out(module, `${stem}.d.ts`), "utf8");
  const names = [...types.matchAll(/^\s+export (?:class|interface|type) (\w+(?:<\w+>)?)/gm)].map(([, name]) => name);
  writeFileSync(
    out(module, "bindings.d.ts"),
    `${types}
${names.map((name) => `export type ${name} = wasm_bindgen.${name};`).join("\n")}
export default function bindings(): typeof wasm_bindgen & {
  initSync(options: { module: WebAssembly.Module }): InitOutput;
  moveTo(module: WebAssembly.Module): InitOutput;
};
`,
  );
}
