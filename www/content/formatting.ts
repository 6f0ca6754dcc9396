// How a step's words mark their formulas and lists.

/** As in Pandoc, a single $ has no space on its inner side and no digit after it, so that prices stay prices. */
export const FORMULA =
  /(?<!\\)(?:\$\$([^$]+)\$\$|\$([^\s$](?:[^$]*[^\s$\\])?)\$(?!\d))|\\\((.+?)\\\)|\\\[([^\0]+?)\\\]/g;
export const ITEM = /^ *(?:[-*•]|(\d+)[.)]) +/;

export function hasFormatting(text: string): boolean {
  return text.search(FORMULA) >= 0 || text.split("\n").filter((line) => ITEM.test(line)).length > 1;
}
