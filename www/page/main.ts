// The entry of our own page, hosted or as a single file.

import type { App } from "../app/app.js";
import { find } from "../dom.js";
import { requireBrowser } from "../engine/browsers.js";
import { notLoaded } from "../engine/modules.js";
import * as exports from "../index.js";
import pageStyles from "../styles/page.css";
import type { Handle } from "../types.js";
import { showApp } from "../ui/app.js";
import { createShell, type Shell } from "../ui/shell.js";
import { bindAddress } from "./address.js";
import { bindArticle } from "./article.js";
import { startApp } from "./early-start.js";
import { installWhenIdle } from "./installation.js";
import { bindJoin } from "./join.js";
import { bindOffline, savedContents } from "./offline.js";
import { bindShare } from "./share.js";
import { bindStoredLessons } from "./stored-lessons.js";

/** Webpack's function behind every `import()`. Its own errors name only the number of a chunk. */
declare let __webpack_chunk_load__: (id: unknown) => Promise<unknown>;
const loadChunk = __webpack_chunk_load__;
__webpack_chunk_load__ = (id) => loadChunk(id).catch(() => Promise.reject(notLoaded("A part of netchurn")));

const [container, loading] = [find(document, "#app"), find(document, "#loading")];

/** The browser lays this out, unseen, while it waits for the engine. */
let shell: Shell;

function showWaiting(): void {
  // A copy that the browser saved holds the app as it was then, without its life.
  container.replaceChildren();
  container.classList.add("waiting");
  Object.assign(loading, { hidden: false, textContent: "Starting the network…" });
  shell = createShell(container, pageStyles);
}

function show(app: App): Handle {
  container.classList.remove("waiting");
  const handle = showApp(app, shell);
  const followTheme = () => (document.body.dataset.theme = find(container, ".netchurn").dataset.theme);
  app.controller.on("invalidate", followTheme);
  bindAddress(app, window, savedContents());
  bindStoredLessons(container, app);
  bindShare(container, app);
  bindJoin(container, app);
  bindOffline(container, app);
  bindArticle(container, app);
  loading.hidden = true;
  return handle;
}

async function start(): Promise<void> {
  requireBrowser();
  const handle = await startApp(show, showWaiting);
  Object.assign(window, { netchurn: { ...exports, app: handle } });
  installWhenIdle();
}

start().catch((error: unknown) => {
  container.replaceChildren();
  loading.hidden = false;
  loading.textContent = `netchurn could not start: ${error instanceof Error ? error.message : error}.`;
});
