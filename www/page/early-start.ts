// Shows the first screen as soon as the engine's starter has come, and lets the user in once the engine is whole.

import { type App, createApp } from "../app/app.js";
import { LESSONS } from "../content/lessons/index.js";
import { find } from "../dom.js";
import { isCrash, provideEngine, provideStarter } from "../engine/instance.js";
import { loadEngine } from "../engine/starter.js";
import type { Handle } from "../types.js";

/** The addresses that open the first screen, and ask nothing else of the engine. */
const PLAIN = /^(#(seed=\d+&?)?)?$/;

/** Keeps the user from a part of the page until the `signal`. The page can still be scrolled. */
function keepUserOut(selector: string, signal: AbortSignal): void {
  const part = find(document, selector);
  part.inert = true;
  signal.addEventListener("abort", () => (part.inert = false));
}

/**
 * Calls `showWaiting`, and has `show` put an app on the page as early as it can be run. Where the starter turns out to
 * lack something, that app is destroyed, and the page waits again until the engine is whole.
 */
export async function startApp(show: (app: App) => Handle, showWaiting: () => void): Promise<Handle> {
  const { starter, whole } = await loadEngine(PLAIN.test(location.search + location.hash));
  showWaiting();
  const waiting = new AbortController();
  const { signal } = waiting;
  keepUserOut("#app", signal);
  let app: App | undefined;
  let handle: Handle | undefined;
  const giveUp = () => {
    app?.controller.destroy();
    [app, handle] = [undefined, undefined];
    showWaiting();
  };
  const first = await (starter && Promise.race([starter, whole.then(() => undefined)]));
  if (first) {
    provideStarter(first);
    keepUserOut("article", signal);
    addEventListener("keydown", (event) => event.stopPropagation(), { capture: true, signal });
    const onError = (event: ErrorEvent) => {
      if (!isCrash(event.error)) return;
      event.preventDefault();
      giveUp();
    };
    addEventListener("error", onError, { signal });
    try {
      app = createApp({}, LESSONS);
      // The frame in which the starter trapped has yet to end.
      app.controller.on("replace", () => signal.aborted || queueMicrotask(giveUp));
      handle = show(app);
    } catch {
      giveUp();
    }
  }
  try {
    const binary = await whole;
    provideEngine(() => binary);
  } catch (error) {
    app?.controller.destroy();
    throw error;
  } finally {
    waiting.abort();
  }
  app?.controller.invalidate();
  return handle ?? show(createApp({}, LESSONS));
}
