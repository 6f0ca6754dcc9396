// `npm run dev`: serves the page, and rebuilds and reloads it after every edit.

import { join } from "node:path";
import { prepare } from "./lib/build.js";
import { buildEngine } from "./lib/engine.js";
import { root, say } from "./lib/shell.js";

await prepare("quick");
const { serve } = await import("../bin/serve.js");
const { default: webpack } = await import("webpack");
const { DEVELOPMENT, developmentBundles } = await import("../webpack.config.js");

/** @type {Set<import("node:http").ServerResponse>} */
const pages = new Set();
/** @type {import("../bin/serve.js").Routes} */
const routes = {
  rebuilt(response) {
    response.writeHead(200, { "content-type": "text/event-stream" }).write(":\n\n");
    pages.add(response.on("close", () => pages.delete(response)));
  },
};
const port = Number(process.env.PORT ?? 8080);
const { url } = await serve(port, DEVELOPMENT, routes).catch(() => serve(0, DEVELOPMENT, routes));

const bundler = webpack(developmentBundles()).watch({ aggregateTimeout: 100 }, (error, stats) => {
  if (error || stats?.hasErrors()) return say(String(error ?? stats?.toString("errors-only")));
  for (const page of pages) page.write("data: rebuilt\n\n");
  say(`the page at ${url} is up to date`);
});

let [building, stale] = [false, false];
async function rebuildEngine() {
  stale = true;
  if (building) return;
  building = true;
  // The engine and its bindings must be bundled as a pair.
  bundler?.suspend();
  while (stale) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    stale = false;
    await buildEngine("quick").catch((error) => say(error.message));
  }
  bundler?.resume();
  building = false;
}
// Webpack's own watcher, which follows files that an editor replaces instead of writing to them.
const { default: Watchpack } = await import("watchpack");
new Watchpack({ aggregateTimeout: 50 })
  .on("aggregated", rebuildEngine)
  .watch({ directories: [join(root, "src"), join(root, "crates")], files: [join(root, "Cargo.toml")] });
