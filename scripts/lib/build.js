// Defines the steps of a build, from which each npm command chooses those that it needs.

import { buildEngine } from "./engine.js";
import { ensurePackages, readJson, runPackage } from "./packages.js";
import { fail, say } from "./shell.js";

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

/** The page, and the library with its types into lib/. */
export function bundleAll() {
  say("bundling the page and the library");
  runPackage("webpack-cli", "webpack-cli", []);
  runPackage("typescript", "tsc", ["-p", "www/tsconfig.library.json"]);
}
