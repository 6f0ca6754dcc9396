// The ways to install, each tried outside the checkout on a copy of the working tree.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { exe, root, targetDir } from "../../scripts/lib/shell.js";

const scratch = mkdtempSync(join(tmpdir(), "netchurn-"));
const repository = join(scratch, "repository");
const npm = process.env.npm_execpath;
// The routes are on trial here, not the optimiser, which would take a minute on each fresh copy.
const unoptimised = {
  CARGO_PROFILE_WASM_OPT_LEVEL: "0",
  CARGO_PROFILE_WASM_LTO: "off",
  CARGO_PROFILE_WASM_CODEGEN_UNITS: "16",
};
// Sharing the compiled dependencies saves minutes.
const env = { ...process.env, ...unoptimised, CARGO_TARGET_DIR: targetDir, npm_config_allow_git: "all" };
const run = (program, args, cwd, options) =>
  String(execFileSync(program, args, { cwd, env, stdio: "pipe", ...options }));

before(() => {
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], root).split("\0");
  for (const file of files.filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(repository, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Copy"]]) run("git", args, repository);
});
after(() => rmSync(scratch, { recursive: true, force: true }));

async function checkPackage(name, source, options) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(process.execPath, [npm, "install", source], folder, options);

  const script = 'import { simulate } from "netchurn"; console.log(simulate({ r: 0, c: 5, n: 10 }).edges);';
  assert.equal(run(process.execPath, ["--input-type=module", "-e", script], folder).trim(), "35");

  const reading = 'import { measureNetwork } from "netchurn"; measureNetwork("a b").tail?.gamma.toFixed();';
  writeFileSync(join(folder, "use.ts"), `${script}\n${reading}\n// @ts-expect-error\nsimulate({ pwoer: 1 });`);
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  run(process.execPath, [tsc, "--strict", "--noEmit", "--module", "nodenext", "use.ts"], folder);

  assert.match(
    run(process.execPath, [npm, "exec", "--no", "--", "netchurn", "--help"], folder),
    /Serves the netchurn page/,
  );
  const server = spawn(process.execPath, [join(folder, "node_modules/netchurn/bin/netchurn.js"), "--port", "0"]);
  try {
    const [url] = String(await once(server.stdout, "data")).match(/http:\S+/);
    const [, bundle] = (await (await fetch(url)).text()).match(/src="?(page\.\w+\.js)/);
    assert.ok((await fetch(url + bundle)).ok);
  } finally {
    server.kill();
  }
}

test("the tarball installs without Rust", async () => {
  const tarball = run(process.execPath, [npm, "pack", "--ignore-scripts", "--pack-destination", scratch], root);
  const PATH = env.PATH.split(delimiter)
    .filter((folder) => !/cargo|rustup/.test(folder))
    .join(delimiter);
  await checkPackage("from-tarball", join(scratch, tarball.trim().split("\n").pop()), { env: { ...env, PATH } });
});

test("a git URL installs with npm", () => checkPackage("from-git", `git+${pathToFileURL(repository)}`));

test("a clone installs globally", () => {
  const prefix = join(scratch, "global");
  run(process.execPath, [npm, "install", "--global", "--prefix", prefix], repository);
  const installed = join(
    run(process.execPath, [npm, "root", "--global", "--prefix", prefix], scratch).trim(),
    "netchurn",
  );
  assert.ok(existsSync(join(installed, "dist", "netchurn.html")));
});

test("a git URL installs with cargo", () => {
  const home = join(scratch, "cargo");
  run("cargo", ["install", "--debug", "--root", home, "--git", pathToFileURL(repository).href], scratch);
  assert.match(run(join(home, "bin", `netchurn${exe}`), ["theory", "--kmax", "0"], scratch), /^k,p\n0,0\.0002/);
});
