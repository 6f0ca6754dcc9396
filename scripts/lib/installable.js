// Puts beside the hosted page what it needs to open without a network, and to be added to a home screen.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import webpack from "webpack";
import { root } from "./shell.js";

const MANIFEST = {
  name: "netchurn",
  description: "Watch a network evolve as vertices arrive and leave, against the exact theory.",
  start_url: "./",
  display: "minimal-ui",
  background_color: "#ffffff",
  icons: [{ src: "icon.png", sizes: "512x512", type: "image/png", purpose: "any maskable" }],
};

/** @param {string | Buffer} content */
const hash = (content) => createHash("sha256").update(content).digest("base64");

/** @type {import("webpack").WebpackPluginFunction} */
export function makeInstallable(compiler) {
  compiler.hooks.thisCompilation.tap("installable", (compilation) => {
    // By this stage the files have their last names and contents.
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: "installable", stage }, (assets) => {
      const names = Object.keys(assets).filter((name) => /\.(js|wasm)$/.test(name));
      // The wasm modules come last, since the parts are small and may be wanted at any moment.
      names.sort((a, b) => Number(a.endsWith("wasm")) - Number(b.endsWith("wasm")) || a.localeCompare(b));
      const files = Object.fromEntries(names.map((name) => [name, `sha256-${hash(assets[name].buffer())}`]));
      const worker = readFileSync(join(root, "build", "service.bundle.js"), "utf8");
      const name = hash(JSON.stringify(files) + assets["index.html"].source() + worker).slice(0, 12);
      const release = { name, script: names.find((name) => name.startsWith("page.")), files };
      for (const [file, content] of Object.entries({
        "service-worker.js": `const RELEASE = ${JSON.stringify(release)};\n${worker}`,
        "manifest.json": JSON.stringify(MANIFEST),
        "icon.png": readFileSync(join(root, "www", "page", "icon.png")),
      })) {
        compilation.emitAsset(file, new webpack.sources.RawSource(content));
      }
    });
  });
}
