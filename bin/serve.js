// A static server for the built page, reachable from this machine only.

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const dist = fileURLToPath(new URL("../dist", import.meta.url));

/** @type {Record<string, string>} */
export const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

/** @typedef {Record<string, (response: import("node:http").ServerResponse) => void>} Routes */

/**
 * Serves the files that lie directly in `folder`. Port 0 is any free one.
 * @param {number} port
 * @param {Routes} [routes] Names that are answered otherwise than by a file.
 * @returns {Promise<{ url: string, close(): void }>}
 */
export function serve(port, folder = dist, routes = {}) {
  const server = createServer((request, response) => {
    const name = (request.url ?? "/").split("?")[0].slice(1) || "index.html";
    if (Object.hasOwn(routes, name)) return routes[name](response);
    try {
      if (!readdirSync(folder).includes(name)) throw new Error("not a file of the page");
      const body = readFileSync(join(folder, name));
      response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain", "cache-control": "no-cache" });
      response.end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}/`, close: () => server.close().closeAllConnections() });
    });
  });
}
