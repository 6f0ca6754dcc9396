// Formatting, lints and types. The TypeScript is checked against the engine's types, so build that first.

import { runPackage } from "./packages.js";
import { ask, fail, run, say } from "./shell.js";
import { lintStyles } from "./support.js";
import { wasmToolchain } from "./toolchain.js";

export async function lint() {
  if (!ask("cargo", ["fmt", "--version"]) || !ask("cargo", ["clippy", "--version"])) {
    run("rustup", ["component", "add", "rustfmt", "clippy"]);
  }

  say("rustfmt");
  run("cargo", ["fmt", "--all", "--check"]);
  say("clippy, native and wasm");
  run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
  await wasmToolchain()
    .cargo("clippy", ["--lib", "--", "-D", "warnings"])
    .catch((error) => fail(error.message));
  say("Biome");
  runPackage("@biomejs/biome", "biome", ["ci", "--error-on-warnings"]);
  say("styles against the supported browsers");
  const unsupported = await lintStyles();
  if (unsupported.length > 0) fail(unsupported.join("\n"));
  say("tsc");
  runPackage("typescript", "tsc", ["-p", "www"]);
  runPackage("typescript", "tsc", ["-p", "scripts"]);
}
