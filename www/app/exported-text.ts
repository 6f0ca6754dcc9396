// The text of whatever a form exported: a table in any encoding, a workbook, or a zip of either.

import { unzipSync } from "fflate";

export const LARGEST_EXPORT = 50e6;

/** Codes are plain letters and digits, so only the width of the encoding matters. */
function decode(bytes: Uint8Array): string {
  const zeros = [0, 1].map(
    (parity) => bytes.subarray(0, 400).filter((byte, at) => byte === 0 && at % 2 === parity).length,
  );
  const [even = 0, odd = 0] = zeros;
  return new TextDecoder(even + odd < 8 ? "utf-8" : odd > even ? "utf-16le" : "utf-16be").decode(bytes);
}

/** Throws if a zip is damaged or holds too much. */
export function exportedText(bytes: Uint8Array, depth = 0): string {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3 || depth > 1) return decode(bytes);
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size > LARGEST_EXPORT) throw new Error("it holds more than 50 MB");
      return !/^__MACOSX|\.(png|jpe?g|bin)$/i.test(name);
    },
  });
  // In a workbook each row or string is an element, which gets a line of its own.
  const textOf = ([name, file]: [string, Uint8Array]) =>
    /\.(xml|rels)$/.test(name)
      ? decode(file)
          .replace(/<\/(si|row|w:p|table:table-row)>/g, "\n")
          .replace(/<[^<>]*>/g, " ")
          .replace(/ +/g, " ")
      : exportedText(file, depth + 1);
  return Object.entries(files).map(textOf).join("\n");
}
