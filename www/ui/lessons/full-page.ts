// A page that takes the place of the charts for a while, such as the one that ends a lesson.

import { create, find } from "../../dom.js";

/** Gives the page, and the function that shows it or takes it away. */
export function fullPage(root: HTMLElement, name: string, label: string): [HTMLElement, (shown: boolean) => void] {
  const page = create("section", { className: `page card ${name}`, hidden: true, tabIndex: -1 });
  page.setAttribute("aria-label", label);
  find(root, ".lesson").after(page);
  const show = (shown: boolean) => {
    if (page.hidden !== shown) return;
    const hadFocus = page.matches(":focus-within");
    page.hidden = !shown;
    root.classList.toggle("paged", root.querySelector(".page:not([hidden])") !== null);
    root.classList.toggle(`at-${name}`, shown);
    if (shown || hadFocus) (shown ? page : root).focus({ preventScroll: true });
  };
  return [page, show];
}
