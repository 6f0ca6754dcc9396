// Times each benchmark run in a process of its own.

import { execFileSync } from "node:child_process";
import { root, say } from "../scripts/lib/shell.js";

/** @typedef {{ seconds: number, cpu: number, steps: number, bytes: number | null }} Timing */

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {Timing}
 */
export function time(program, args, threads = 1) {
  const env = { ...process.env, RAYON_NUM_THREADS: String(threads) };
  return JSON.parse(execFileSync(program, args, { cwd: root, env, encoding: "utf8" }));
}

/** @param {string} checkout */
export function buildTimer(checkout = root) {
  say("compiling the native benchmark");
  const args = ["bench", "--locked", "--no-run", "--bench", "timing", "--message-format=json"];
  const messages = execFileSync("cargo", args, { cwd: checkout, encoding: "utf8" }).trim().split("\n");
  return messages.map((line) => JSON.parse(line)).find(({ target }) => target?.name === "timing").executable;
}
