// Turns browsers that are too old away, with a reason.

/** Written by the build, from `browserslist` in package.json. */
declare const SUPPORTED_BROWSERS: string;

export const BROWSER_ADVICE = `It needs ${SUPPORTED_BROWSERS} or later, with WebAssembly.`;

/** Throws unless the browser has the newest things that the app relies on. */
export function requireBrowser(): void {
  const capable = typeof WebAssembly === "object" && "at" in Array.prototype && "hasOwn" in Object;
  if (!capable) throw new Error(`this browser is too old for netchurn. ${BROWSER_ADVICE}`);
}
