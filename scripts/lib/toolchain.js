// Finds or installs a Rust compiler that can target wasm.

import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { aptInstall, ask, fail, onPath, say, start, targetDir } from "./shell.js";

export const WASM = "wasm32-unknown-unknown";
const DEBIAN = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rust-web-llvm"];

/**
 * @typedef {object} Toolchain
 * @property {string} dir Its target directory.
 * @property {(command: string, args: string[]) => Promise<void>} cargo Runs a cargo command for wasm.
 */

/** @returns {Toolchain} */
export function wasmToolchain() {
  if (!ask("cargo", ["--version"])) fail("Rust is missing. Install it from https://rustup.rs and try again.");
  if (!hasTarget() && !debianRustc()) {
    say(`adding the ${WASM} target with rustup`);
    ask("rustup", ["target", "add", WASM]);
  }
  if (hasTarget()) {
    return {
      dir: targetDir,
      cargo: (command, args) => start("cargo", [command, "--locked", "--target", WASM, ...args]),
    };
  }
  if (!onPath("apt-get")) fail(`please run this, and then try again:\n\n  rustup target add ${WASM}\n`);
  return debianToolchain();
}

function hasTarget() {
  return existsSync(ask("rustc", ["--print", "target-libdir", "--target", WASM]) ?? "");
}

function debianRustc() {
  const files = ask("dpkg", ["-L", ...DEBIAN])?.split("\n");
  return files?.find((file) => file.endsWith("/bin/rustc") && existsSync(file));
}

/**
 * Where rustup cannot download, Debian's compiler builds the standard library for wasm from source.
 * @returns {Toolchain}
 */
function debianToolchain() {
  if (!debianRustc()) {
    say("rustup could not add it, so Debian's Rust will be used");
    aptInstall(DEBIAN);
  }
  const rustc = debianRustc() ?? fail("Debian's rustc-web has no rustc");
  // Its rust-lld is a link to the lld of the same LLVM version, which nothing pulls in.
  const lld = `lld-${ask(rustc, ["-vV"])?.match(/LLVM version: (\d+)/)?.[1]}`;
  if (!onPath(lld)) aptInstall([lld]);

  const bin = dirname(rustc);
  const dir = join(targetDir, "debian");
  const env = {
    ...process.env,
    PATH: bin + delimiter + process.env.PATH,
    RUSTC: rustc,
    RUSTC_BOOTSTRAP: "1",
    CARGO: join(bin, "cargo"),
    CARGO_TARGET_DIR: dir,
  };
  const flags = ["--locked", "--target", WASM, "-Zbuild-std=std,panic_abort"];
  return {
    dir,
    // Called by its own name, because cargo would find rustup's clippy first.
    cargo: (command, args) =>
      start(join(bin, command === "clippy" ? "cargo-clippy" : "cargo"), [command, ...flags, ...args], { env }),
  };
}
