// Has the browser store the hosted page for use without a network, and lets it be added to a home screen.

import { create } from "../dom.js";

/** Written by the build: whether this bundle has a service worker and a manifest beside it. */
declare const INSTALLABLE: boolean;

/** Milliseconds for which the first screen has the line and the processor to itself. */
const DELAY = 1000;

/** Does nothing in a frame or on disk. The service worker also fetches every part that is loaded on first use. */
export function installWhenIdle(): void {
  if (!INSTALLABLE || window !== top || !location.protocol.startsWith("http")) return;
  setTimeout(async () => {
    document.head.append(
      create("link", { rel: "manifest", href: "manifest.json" }),
      create("link", { rel: "apple-touch-icon", href: "icon.png" }),
    );
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch {
      // A site without HTTPS has no service workers, and a browser may refuse them. The page then needs its network.
    }
  }, DELAY);
}
