// Turns the oldest supported browsers, listed in package.json, into esbuild's targets and a check of the styles.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

/** @type {string[]} */
const browserslist = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).browserslist;
const oldest = browserslist.map((query) => query.split(" >= "));

/** For esbuild, which rewrites or refuses any syntax that one of them lacks. */
export const TARGETS = oldest.map(([name, version]) => name.toLowerCase() + version);
/** For people. */
export const SUPPORTED = oldest.map((parts) => parts.join(" ")).join(", ");

/** Features that some of them have only in part, or lack at no cost. */
const HARMLESS = [
  "css-touch-action",
  "css3-cursors",
  "css3-cursors-grab",
  "css-appearance",
  "intrinsic-width",
  "css-clip-path",
  "css-content-visibility",
];

/**
 * Each use in `css` of a feature that one of them lacks.
 * @param {string} css
 * @param {string} [from]
 */
export async function unsupportedStyles(css, from) {
  const { default: postcss } = await import("postcss");
  // @ts-expect-error: it ships no types.
  const { default: doiuse } = await import("doiuse");
  const plugin = doiuse({ browsers: browserslist, ignore: HARMLESS });
  const { messages } = await postcss([plugin]).process(css, { from });
  return messages.map(String).filter((message) => message.includes("not supported"));
}

export async function lintStyles() {
  const folder = join(root, "www", "styles");
  const paths = readdirSync(folder).map((name) => join(folder, name));
  return (await Promise.all(paths.map((path) => unsupportedStyles(readFileSync(path, "utf8"), path)))).flat();
}
