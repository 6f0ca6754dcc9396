// Defines the steps of a build, from which each npm command chooses those that it needs.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildEngine } from "./engine.js";
import { ensurePackages, readJson, runPackage } from "./packages.js";
import { fail, root, say } from "./shell.js";

/** All that bundling reads, and all that it writes. */
const BUNDLING = [
  ...["www", "scripts", "index.html", "webpack.config.js", "build/engine", "build/reader"],
  ...["package.json", "package-lock.json", "Cargo.lock", "LICENSE", "dist", "lib"],
];
const STAMP = join(root, "build", "bundles.stamp");

/**
 * Installs the packages and builds the engine, side by side.
 * @param {Parameters<typeof buildEngine>[0]} [profile]
 * @param {boolean} [checks] Whether more than the page is to be built.
 */
export async function prepare(profile, checks = true) {
  const needed = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(needed, "en", { numeric: true }) < 0) {
    fail(`building needs Node ${needed} or later, and this is ${process.versions.node}`);
  }
  await Promise.all([ensurePackages(checks), buildEngine(profile)]).catch((error) => fail(error.message));
}

/** The hosted page and the single file, into dist/. */
export function bundlePage() {
  say("bundling the page");
  runPackage("webpack-cli", "webpack-cli", ["--config-name", "worker", "page", "offline"]);
}

/** The page, and the library with its types into lib/, unless they are up to date. npm asks twice when it installs. */
export function bundleAll() {
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === digest(BUNDLING)) return;
  say("bundling the page and the library");
  runPackage("webpack-cli", "webpack-cli", []);
  runPackage("typescript", "tsc", ["-p", "www/tsconfig.library.json"]);
  writeFileSync(STAMP, digest(BUNDLING));
}

/**
 * A hash of the names and contents of these files, and of all in these folders.
 * @param {string[]} paths
 * @returns {string}
 */
function digest(paths) {
  const hash = createHash("sha256");
  for (const path of paths.filter((path) => existsSync(join(root, path)))) {
    const full = join(root, path);
    const inside = statSync(full).isDirectory() && readdirSync(full).map((name) => join(path, name));
    hash.update(path).update(inside ? digest(inside.sort()) : readFileSync(full));
  }
  return hash.digest("hex");
}
