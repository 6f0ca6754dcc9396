// Installs the npm packages that the build needs.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run, say, start } from "./shell.js";

/** @param {string} path */
export const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

/**
 * Installs the packages unless every one is there at its locked version.
 * @param {boolean} all Whether those of tools/checks are needed too.
 */
export async function ensurePackages(all) {
  const manifests = all ? ["package.json", "tools/checks/package.json"] : ["package.json"];
  const locked = readJson("package-lock.json").packages;
  const current = manifests
    .flatMap((path) => Object.keys(readJson(path).devDependencies))
    .every((name) => {
      const manifest = `node_modules/${name}/package.json`;
      return existsSync(join(root, manifest)) && readJson(manifest).version === locked[`node_modules/${name}`].version;
    });
  if (current) return;
  say("installing npm packages");
  const npm =
    process.env.npm_execpath ??
    fail("run this through npm, or run `npm ci --workspaces --include-workspace-root` first");
  // No package needs its install script, and ours would start this build again.
  const flags = ["--ignore-scripts", "--include=dev", "--no-dry-run", "--no-audit", "--no-fund"];
  // Under `npm install --global`, this would inherit the wish to install somewhere else.
  flags.push("--global=false", "--location=project", `--prefix=${root}`);
  flags.push(`--workspaces=${all}`, "--include-workspace-root");
  // It would also inherit a global install's `--allow-scripts`, which npm refuses in a project.
  const env = { ...process.env, npm_config_allow_scripts: undefined };
  await start(process.execPath, [npm, "ci", ...flags], { env });
}

/**
 * Runs a package's command. Going through Node avoids Windows' `.cmd` wrappers.
 * @param {string} name
 * @param {string} command
 * @param {string[]} args
 */
export function runPackage(name, command, args) {
  run(process.execPath, [packageCommand(name, command), ...args]);
}

/**
 * The script behind a package's command.
 * @param {string} name
 * @param {string} command
 */
export function packageCommand(name, command) {
  const { bin } = readJson(`node_modules/${name}/package.json`);
  return join(root, "node_modules", name, bin[command] ?? bin);
}
