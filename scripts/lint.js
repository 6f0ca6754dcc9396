// `npm run lint`: formatting, lints and types, for Rust and TypeScript.

import { buildEngine } from "./lib/engine.js";
import { ensurePackages, runPackage } from "./lib/packages.js";
import { ask, run, say } from "./lib/shell.js";
import { wasmToolchain } from "./lib/toolchain.js";

ensurePackages();
// The TypeScript is checked against the engine's generated types.
buildEngine();
if (!ask("cargo", ["fmt", "--version"]) || !ask("cargo", ["clippy", "--version"])) {
  run("rustup", ["component", "add", "rustfmt", "clippy"]);
}

say("rustfmt");
run("cargo", ["fmt", "--all", "--check"]);
say("clippy, native and wasm");
run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
wasmToolchain().cargo("clippy", ["--lib", "--", "-D", "warnings"]);
say("Biome");
runPackage("@biomejs/biome", "biome", ["ci", "--error-on-warnings"]);
say("tsc");
runPackage("typescript", "tsc", ["-p", "www"]);
runPackage("typescript", "tsc", ["-p", "scripts"]);
