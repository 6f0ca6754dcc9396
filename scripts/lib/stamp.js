// Skips a step of the build whose inputs and outputs are as it last left them.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { root } from "./shell.js";

/**
 * Does `work` unless nothing in `paths` has changed since it was last done.
 * @param {string} step Names its stamp in build/.
 * @param {string[]} paths All the files and folders that it reads or writes.
 * @param {() => void | Promise<void>} work
 */
export async function unlessUpToDate(step, paths, work) {
  const stamp = join(root, "build", `${step}.stamp`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest(paths)) return;
  await work();
  writeFileSync(stamp, digest(paths));
}

/**
 * A hash of the names and contents of these files, and of all in these folders.
 * @param {string[]} paths
 * @returns {string}
 */
function digest(paths) {
  const hash = createHash("sha256");
  for (const path of paths.map((path) => resolve(root, path)).filter(existsSync)) {
    const inside = statSync(path).isDirectory() && readdirSync(path).map((name) => join(path, name));
    hash.update(basename(path)).update(inside ? digest(inside.sort()) : readFileSync(path));
  }
  return hash.digest("hex");
}
