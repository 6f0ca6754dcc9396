// Finds or installs WebKit, Safari's engine, and drives it through plain WebDriver. Puppeteer cannot.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onPath } from "./shell.js";

export const WEBKIT_PACKAGES = ["webkit2gtk-driver", "xvfb", "xauth"];
/** A virtual screen has no graphics card, and an emulated one is slower than none. */
const WITHOUT_GPU = { WEBKIT_DISABLE_COMPOSITING_MODE: "1", WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1" };

/** The path of WebKitGTK's small browser, if it is there with its driver and a virtual screen. */
export function findWebKit() {
  if (!["WebKitWebDriver", "xvfb-run", "xauth"].every(onPath)) return undefined;
  const folders = readdirSync("/usr/lib").map((name) => join("/usr/lib", name));
  const places = folders.flatMap((folder) => ["4.1", "4.0"].map((api) => `${folder}/webkit2gtk-${api}/MiniBrowser`));
  return places.find(existsSync);
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** A window of WebKit on a virtual screen. Its methods are named as those of Puppeteer's pages are. */
export async function launchWebKit() {
  const [port, home] = [await freePort(), mkdtempSync(join(tmpdir(), "netchurn-"))];
  const command = ["-a", "-s", "-screen 0 1600x1000x24", "WebKitWebDriver", `--port=${port}`];
  // In a group of its own, so that the screen, the driver and the browser can be ended together.
  const driver = spawn("xvfb-run", command, {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, ...WITHOUT_GPU, HOME: home, TMPDIR: home },
  });
  const quit = () => process.exit(1);
  const end = () => {
    process.off("exit", end).off("SIGINT", quit).off("SIGTERM", quit);
    if (driver.pid && driver.exitCode === null) process.kill(-driver.pid);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on("exit", end).on("SIGINT", quit).on("SIGTERM", quit);

  let base = `http://127.0.0.1:${port}`;
  /** @type {(path: string, body?: object) => Promise<any>} */
  const send = async (path, body) => {
    const response = await fetch(base + path, body && { method: "POST", body: JSON.stringify(body) });
    const { value } = /** @type {{ value: any }} */ (await response.json());
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  /** @type {(what: string, check: () => Promise<unknown>) => Promise<void>} */
  const waitFor = async (what, check) => {
    for (const deadline = Date.now() + 90_000; !(await check()); await sleep(50)) {
      if (Date.now() > deadline) throw new Error(`WebKit: waited in vain for ${what}`);
    }
  };
  /** @type {(code: string | Function, ...args: unknown[]) => Promise<any>} An expression, or a function to call. */
  const evaluate = (code, ...args) =>
    send("/execute/sync", { script: `return (${code})${typeof code === "string" ? "" : "(...arguments)"}`, args });
  /** @param {string} value A selector. */
  const element = async (value) =>
    `/element/${Object.values(await send("/element", { using: "css selector", value }))[0]}`;

  try {
    await waitFor("its driver", () => send("/status").catch(() => false));
    const browser = { binary: findWebKit(), args: ["--automation"] };
    const alwaysMatch = { "webkitgtk:browserOptions": browser, timeouts: { script: 240_000 } };
    base += `/session/${(await send("/session", { capabilities: { alwaysMatch } })).sessionId}`;
    await send("/window/rect", { width: 1280, height: 760 });
  } catch (error) {
    end();
    throw error;
  }

  return {
    evaluate,
    /** @type {(selector: string, work: Function) => Promise<any>} */
    $eval: (selector, work) => evaluate(`(${work})(document.querySelector(${JSON.stringify(selector)}))`),
    /** @param {string} url It is loaded afresh, even if only its fragment is new. */
    async goto(url) {
      for (const next of ["about:blank", url]) await send("/url", { url: next });
      await waitFor("the page to start", () => evaluate("Boolean(window.netchurn)"));
    },
    /** @param {string} condition */
    waitForFunction: (condition) => waitFor(condition, () => evaluate(`Boolean(${condition})`)),
    /** @param {string} selector */
    click: async (selector) => send(`${await element(selector)}/click`, {}),
    /** @type {(selector: string, text: string) => Promise<void>} For a file's input, the text is a path. */
    type: async (selector, text) => send(`${await element(selector)}/value`, { text }),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    close: end,
  };
}
