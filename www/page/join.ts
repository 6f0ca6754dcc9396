// Lets a class join by a QR code, which Share and the key Q show. The card is fetched when it is first wanted.

import type { App } from "../app/app.js";
import { find } from "../dom.js";
import type { Size } from "./join-card.js";

export function bindJoin(root: HTMLElement, app: App): void {
  const { controller } = app;
  let card: Promise<(size: Size) => void> | undefined;
  const show = (size: Size) => {
    card ??= import("./join-card.js").then(({ createJoinCard }) => createJoinCard(find(root, ".netchurn"), app));
    card.then(
      (show) => show(size),
      (error) => {
        card = undefined;
        controller.report("share", `${error.message}.`);
      },
    );
  };
  const share = find(root, "[data-action=share]");
  share.addEventListener("click", () => show(controller.settings.present ? "large" : "small"));
  // A page that has no address to share has none for a code.
  if (!share.hidden) find(root, "[data-action=qr]").onclick = () => show("large");
}
