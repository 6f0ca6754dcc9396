// Says why the engine cannot run in a browser, and what to do about it.

/** Written by the build, from `browserslist` in package.json. */
declare const SUPPORTED_BROWSERS: string;

const NEEDS = `It needs ${SUPPORTED_BROWSERS} or later`;

/**
 * Before 16.4, Safari traps on the reference types in the engine's bindings. No test tells of that
 * in advance, but that version was also its first to look behind in a regular expression.
 */
function looksBehind(): boolean {
  try {
    // biome-ignore lint/complexity/useRegexLiterals: a literal would stop an old browser from reading this script.
    return new RegExp("(?<=a)b").test("ab");
  } catch {
    return false;
  }
}

/** Throws unless the browser has the newest things that the app relies on. */
export function requireBrowser(): void {
  const isRecent = "at" in Array.prototype && "hasOwn" in Object && looksBehind();
  if (!isRecent) throw new Error(`this browser is too old for netchurn. ${NEEDS}`);
}

/** The error to show when compiling or starting the engine has failed with `cause`. */
export function engineFailure(cause: unknown): Error {
  if (typeof WebAssembly !== "object") {
    const why = "WebAssembly is switched off in this browser, as it is in Lockdown Mode and some strict security modes";
    return new Error(`${why}. Allow it for this page, or use another browser`);
  }
  const remedy = /security policy|CSP|unsafe-eval/i.test(String(cause))
    ? "The site's Content Security Policy must allow 'wasm-unsafe-eval'"
    : /memory/i.test(String(cause))
      ? "Close some tabs, and reload the page"
      : NEEDS;
  return new Error(`netchurn's engine would not start (${cause}). ${remedy}`);
}
