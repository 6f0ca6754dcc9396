// The app inside someone else's page.

import { createApp } from "./app/app.js";
import { LESSONS } from "./content/lessons/index.js";
import { requireBrowser } from "./engine/browsers.js";
import hostStyles from "./styles/host.css";
import type { Handle, PageParams } from "./types.js";
import { showApp } from "./ui/app.js";
import { createShell } from "./ui/shell.js";

/**
 * Puts the whole app inside `element`, filling its height if it has one. Styles neither enter nor
 * leave it, it leaves the address alone, and it hears keys only while it has the focus.
 */
export function mount(element: Element, params: PageParams = {}): Handle {
  if (element?.nodeType !== 1) throw new Error("element must be a DOM element");
  requireBrowser();
  const app = createApp(params, LESSONS);
  const host = element.appendChild(document.createElement("netchurn-app"));
  // So that reveal.js takes no drag for a swipe, and Jupyter no key for a command.
  for (const name of ["data-prevent-swipe", "data-lm-suppress-shortcuts"]) host.setAttribute(name, "true");
  const shadow = host.attachShadow({ mode: "open" });
  app.controller.signal.addEventListener("abort", () => host.remove());
  return showApp(app, createShell(shadow, hostStyles));
}
