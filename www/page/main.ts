// The entry of our own page, hosted or as a single file.

import engineUrl from "@build/engine/engine.wasm";
import { Controller } from "../app/controller.js";
import { STOPS } from "../content/tour.js";
import { find } from "../dom.js";
import { provideEngine } from "../engine/instance.js";
import * as exports from "../index.js";
import pageStyles from "../styles/page.css";
import { showApp } from "../ui/app.js";
import { bindAddress } from "./address.js";
import { bindShare } from "./share.js";

async function start(): Promise<void> {
  const response = await fetch(engineUrl);
  if (!response.ok) throw new Error(`its engine could not be loaded (HTTP ${response.status})`);
  const bytes = await response.arrayBuffer();
  const module = await WebAssembly.compile(bytes);
  provideEngine(() => ({ bytes, module }));

  const container = find(document, "#app");
  const controller = new Controller({}, STOPS.length);
  const app = showApp(controller, container, { styles: pageStyles, keys: document });
  bindAddress(controller);
  bindShare(container, controller);
  const offline = find<HTMLAnchorElement>(container, "[data-action=offline]");
  if (!engineUrl.startsWith("data:")) Object.assign(offline, { href: "netchurn.html", hidden: false });

  find(document, "#loading").remove();
  Object.assign(window, { netchurn: { ...exports, app } });
}

start().catch((error: unknown) => {
  const advice =
    location.protocol === "file:" && !engineUrl.startsWith("data:")
      ? "To run it from a file, open netchurn.html instead."
      : "It needs a current browser with WebAssembly.";
  find(document, "#loading").textContent = `netchurn could not start: ${error}. ${advice}`;
});
