// The native command, which `cargo test` has built.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { exe, targetDir } from "../../scripts/lib/shell.js";

/** What `netchurn` prints for these arguments. */
export function runCommand(...args) {
  return String(execFileSync(join(targetDir, "debug", `netchurn${exe}`), args));
}
