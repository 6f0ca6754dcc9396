#!/usr/bin/env node
// `npx netchurn` and `npm start`: serves the page.

import { parseArgs } from "node:util";
import { serve } from "./serve.js";

const USAGE = `Usage: netchurn [--port PORT]

Serves the netchurn page on this machine, at port 8080 or any free one.
The theory, simulate, sweep and measure commands belong to the native program: cargo install --path .`;

try {
  const { values } = parseArgs({ options: { port: { type: "string" }, help: { type: "boolean", short: "h" } } });
  const port = values.port ?? process.env.PORT;
  if (values.help) {
    console.log(USAGE);
  } else if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new Error(`port must be a whole number from 0 to 65535, not "${port}"`);
  } else {
    const { url } = await (port ? serve(Number(port)) : serve(8080).catch(() => serve(0)));
    console.log(`netchurn is running at ${url} (Ctrl+C stops it)`);
  }
} catch (error) {
  console.error(`netchurn: ${error instanceof Error ? error.message : error}\n\n${USAGE}`);
  process.exitCode = 2;
}
