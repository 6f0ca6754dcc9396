// Sets up the project's own Python environment, for the programs that tests and benchmarks compare with.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { ask, exe, run, say, targetDir } from "./shell.js";

const home = join(targetDir, "python");
const python = join(home, process.platform === "win32" ? "Scripts" : "bin", `python${exe}`);

/**
 * The path of a Python that has these packages from PyPI, or undefined on a machine without Python.
 * @param {string[]} packages
 */
export function ensurePython(packages) {
  if (!existsSync(python) || !ask(python, ["-m", "pip", "--version"])) {
    const made = ["python3", "python"].some((name) => ask(name, ["-m", "venv", home]) !== undefined);
    if (!made) return undefined;
  }
  if (ask(python, ["-c", `import ${packages.join(", ")}`]) === undefined) {
    say(`installing ${packages.join(", ")} from PyPI`);
    run(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...packages]);
  }
  return python;
}
