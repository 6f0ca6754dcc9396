// Finds or installs the browsers that tests, benchmarks and screenshots run in.

import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { aptInstall, fail, isDebian, onPath, root, say } from "./shell.js";

/** @typedef {"chrome" | "firefox"} BrowserName */

const cacheDir = join(root, "node_modules", ".cache", "browsers");
const programFiles = process.env.PROGRAMFILES ?? "";
const KNOWN = {
  chrome: {
    setting: "CHROME_PATH",
    debian: "chromium",
    commands: ["google-chrome", "chromium", "chromium-browser"],
    paths: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      join(programFiles, "Google/Chrome/Application/chrome.exe"),
    ],
  },
  firefox: {
    setting: "FIREFOX_PATH",
    debian: "firefox-esr",
    commands: ["firefox-esr", "firefox"],
    paths: ["/Applications/Firefox.app/Contents/MacOS/firefox", join(programFiles, "Mozilla Firefox/firefox.exe")],
  },
};

/**
 * Whether a command starts a snap, as Ubuntu's browsers do. A snap cannot read the temporary profile.
 * @param {string} path
 */
export function isSnap(path) {
  const isScript = statSync(path).size < 20_000;
  return /(^|\/)snap(\/|$)/.test(realpathSync(path)) || (isScript && /\/snap\/bin\//.test(readFileSync(path, "utf8")));
}

/** @param {BrowserName} name */
async function find(name) {
  const { setting, commands, paths } = KNOWN[name];
  const { getInstalledBrowsers } = await import("@puppeteer/browsers");
  const downloaded = (await getInstalledBrowsers({ cacheDir })).find(({ browser }) => browser === name);
  const installed = commands.map(onPath).filter((path) => path && !isSnap(path));
  const places = [process.env[setting], ...installed, ...paths, downloaded?.executablePath];
  return places.find((path) => path && existsSync(path));
}

/**
 * The path of a browser, installed first if need be.
 * @param {BrowserName} name
 */
export async function ensureBrowser(name) {
  const found = await find(name);
  if (found) return found;
  const { debian, setting } = KNOWN[name];
  if (isDebian()) {
    aptInstall([debian, "fonts-liberation", "fonts-dejavu-core"]);
  } else {
    say(`downloading ${name} for the tests`);
    const { Browser, detectBrowserPlatform, install, resolveBuildId } = await import("@puppeteer/browsers");
    const browser = name === "chrome" ? Browser.CHROME : Browser.FIREFOX;
    try {
      const platform = detectBrowserPlatform() ?? fail("no browser is published for this platform");
      await install({ browser, cacheDir, buildId: await resolveBuildId(browser, platform, "stable") });
    } catch (error) {
      say(`the download failed: ${error}`);
    }
  }
  return (await find(name)) ?? fail(`install ${name}, or set ${setting} to where it is, and try again`);
}

/** Chromium without its windows and tabs, in which a page opens with less than half of the work. */
export const SHELL = "chromium-headless-shell";

/**
 * A headless browser. For "shell" that is Debian's `SHELL` if it is installed, and otherwise Chrome.
 * @param {BrowserName | "shell"} [wanted]
 * @param {string[]} [flags] More flags for Chromium.
 */
export async function launch(wanted = "chrome", flags = []) {
  const name = wanted === "shell" ? "chrome" : wanted;
  const shell = wanted === "shell" && !process.env.CHROME_PATH && onPath(SHELL);
  const executablePath = shell || (await ensureBrowser(name));
  const { default: puppeteer } = await import("puppeteer-core");
  // Chromium refuses to start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const quiet = ["--disable-gpu", "--disable-quic", "--disable-component-update"];
  // In one process the shell need not start another for each page.
  const lean = shell ? ["--single-process", "--disable-software-rasterizer"] : [];
  const args = name === "chrome" ? [...quiet, ...asRoot, ...lean, ...flags] : [];
  const options = { browser: name, executablePath, args, protocolTimeout: 900_000 };
  return puppeteer.launch({ ...options, headless: shell ? "shell" : true }).catch((error) => {
    if (!/No usable sandbox/.test(String(error))) throw error;
    // Ubuntu allows a sandbox only to browsers that were installed as packages.
    return fail(
      `this system gives ${executablePath} no sandbox. Install Google Chrome's own package, or set CHROME_PATH`,
    );
  });
}
