// Times the network reader against NetworkX and igraph on five million links, and measures its time and memory by
// size, and what measuring the structure adds.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensurePython } from "../scripts/lib/python.js";
import { exe, fail, root, run, say, targetDir } from "../scripts/lib/shell.js";
import { heading, row, short } from "./report.js";

/** @typedef {{ links: number, seconds: number, bytes: number, values: number[] }} Reading */

const ROUNDS = 3;
/** The links, what stands before each id, and whether the peers read the file too. @type {[number, string, boolean][]} */
const FILES = [
  [1_250_000, "", false],
  [2_500_000, "", false],
  [5_000_000, "", true],
  [5_000_000, "vertex-", true],
];

/** The links, and those that each newcomer makes. Only the first is small enough to be exact. @type {[number, string][]} */
const STRUCTURES = [
  [40_000, "4"],
  [5_000_000, "10"],
  [500_000, "star"],
  [1_000_000, "star"],
];

const COMMAND = join(targetDir, "release", `netchurn${exe}`);

/** From the file's bytes to the result, with the worker's start and the reader's download. */
const IN_TAB = `(async () => {
  const bytes = new Uint8Array(await document.querySelector("#bench").files[0].arrayBuffer());
  const start = performance.now();
  const { edges } = await netchurn.measureNetwork(bytes);
  return { links: edges, seconds: (performance.now() - start) / 1000 };
})()`;

/**
 * The size to which the wasm module's memory grows. It is the same in any engine.
 * @param {string} path
 */
async function wasmBytes(path) {
  const { default: bindings } = await import("../build/reader/bindings.js");
  const [reader, file] = [bindings(), readFileSync(path)];
  const { memory } = reader.initSync({ module: readFileSync(join(root, "build", "reader", "reader.wasm")) });
  let passed = 0;
  /** @param {Uint8Array} buffer */
  const read = (buffer) => {
    const count = file.copy(buffer, 0, passed);
    passed += count;
    return count;
  };
  new reader.Loaded({ size: file.length, read }, {}).measure();
  return memory.buffer.byteLength;
}

/** @type {(python: string, path: string) => (task: string, ...words: string[]) => Reading} */
const scriptOn =
  (python, path) =>
  (task, ...words) =>
    JSON.parse(String(execFileSync(python, ["benches/reading.py", task, path, ...words], { cwd: root })));

/**
 * @param {string} python
 * @param {string} folder For the files that it writes.
 */
export function benchStructure(python, folder) {
  heading("links", "network", "reading", "with structure", "÷ reading", "÷ igraph");
  for (const [size, shape] of STRUCTURES) {
    const script = scriptOn(python, join(folder, "structure.txt"));
    const { links } = script("write", String(size), "", shape);
    /** @param {string[]} flags */
    const best = (...flags) =>
      Array.from({ length: ROUNDS }, () => script("netchurn", COMMAND, ...flags)).reduce((a, b) =>
        a.seconds < b.seconds ? a : b,
      );
    const [plain, full] = [best(), best("--structure")];
    const peer = size === STRUCTURES[0]?.[0] && script("igraph-structure");
    if (peer && !peer.values.every((value, index) => Math.abs(value - Number(full.values[index])) < 1e-9)) {
      fail(`igraph found ${peer.values}, and we found ${full.values}`);
    }
    const times = [plain, full].map(({ seconds }) => `${short(seconds)} s`);
    const against = peer ? `**${short(full.seconds / peer.seconds)}** (${short(peer.seconds)} s)` : "";
    row(
      String(links),
      shape === "star" ? "a star" : `c = ${shape}`,
      ...times,
      short(full.seconds / plain.seconds),
      against,
    );
  }
}

/** @param {import("./page.js").Open} open */
export async function benchReading(open) {
  const python = ensurePython(["networkx", "igraph"]) ?? fail("the peers need Python 3, with its venv module");
  say("compiling the command");
  run("cargo", ["build", "--quiet", "--locked", "--release", "--bin", "netchurn"]);
  const folder = mkdtempSync(join(tmpdir(), "netchurn-"));
  const page = await open("n=10&samples=1");
  await page.evaluate(`document.body.insertAdjacentHTML("beforeend", '<input id="bench" type="file">')`);

  heading("links", "ids", "native", "tab", "bytes a link, native", "in wasm", "NetworkX ÷ native", "igraph ÷ tab");
  try {
    for (const [size, prefix, withPeers] of FILES) {
      const path = join(folder, `${prefix}${size}.txt`);
      const script = scriptOn(python, path);
      const { links } = script("write", String(size), prefix, "10");
      await (await page.$("input#bench"))?.uploadFile(path);

      /** @param {() => unknown} read */
      const best = async (read, rounds = ROUNDS) => {
        const readings = [];
        for (let round = 0; round < rounds; round++) readings.push(/** @type {Reading} */ (await read()));
        if (readings.some((reading) => reading.links !== links)) fail(`a reader did not find ${links} links`);
        return readings.reduce((a, b) => (a.seconds < b.seconds ? a : b));
      };
      const native = await best(() => script("netchurn", COMMAND));
      const tab = await best(() => page.evaluate(IN_TAB));
      /** @type {(peer: string, ours: Reading) => Promise<string>} */
      const against = async (peer, ours) => {
        if (!withPeers) return "";
        const { seconds } = await best(() => script(peer), 1);
        return `**${short(seconds / ours.seconds)}×** (${short(seconds)} s)`;
      };
      const times = [native, tab].map(({ seconds }) => `${short(seconds)} s`);
      const memory = [native.bytes, await wasmBytes(path)].map((bytes) => short(bytes / links));
      const ratios = [await against("networkx", native), await against("igraph", tab)];
      row(String(links), `\`${prefix}123\``, ...times, ...memory, ...ratios);
    }
    benchStructure(python, folder);
  } finally {
    rmSync(folder, { recursive: true });
    await page.close();
  }
}
