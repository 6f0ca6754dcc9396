// The entry of our own page, hosted or as a single file.

import engineUrl from "@build/engine/engine.wasm";
import { createApp } from "../app/app.js";
import { LESSONS } from "../content/lessons/index.js";
import { find } from "../dom.js";
import { BROWSER_ADVICE, requireBrowser } from "../engine/browsers.js";
import { provideEngine } from "../engine/instance.js";
import { loadModule } from "../engine/modules.js";
import * as exports from "../index.js";
import pageStyles from "../styles/page.css";
import { showApp } from "../ui/app.js";
import { bindAddress } from "./address.js";
import { bindArticle } from "./article.js";
import { bindOffline, savedLesson } from "./offline.js";
import { bindShare } from "./share.js";

const loading = find(document, "#loading");

async function start(): Promise<void> {
  // A copy that the browser saved holds the app as it was then, without its life.
  const container = find(document, "#app");
  container.replaceChildren();
  loading.hidden = false;
  requireBrowser();

  const bytes = await loadModule(engineUrl, "its engine");
  const module = await WebAssembly.compile(bytes);
  provideEngine(() => ({ bytes, module }));

  const app = createApp({}, LESSONS);
  const handle = showApp(app, container, { styles: pageStyles, keys: document });
  const followTheme = () => (document.body.dataset.theme = find(container, ".netchurn").dataset.theme);
  app.controller.on("invalidate", followTheme);
  bindAddress(app, window, savedLesson());
  bindShare(container, app);
  bindOffline(container, app);
  bindArticle(container, app);

  loading.hidden = true;
  Object.assign(window, { netchurn: { ...exports, app: handle } });
}

start().catch((error: unknown) => {
  const advice =
    location.protocol === "file:" && !engineUrl.startsWith("data:")
      ? "To run it from a file, open netchurn.html instead."
      : BROWSER_ADVICE;
  const cause = String(error instanceof Error ? error.message : error).replace(`. ${advice}`, "");
  loading.textContent = `netchurn could not start: ${cause}. ${advice}`;
});
