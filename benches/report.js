// Summarises the benchmarks' timings, and prints their tables.

/**
 * @param {number[]} values
 * @param {number} share
 */
export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(Math.floor(share * values.length), values.length - 1)];
}

/** @param {number[]} values */
export const median = (values) => quantile(values, 0.5);

/** @param {number} value */
export const short = (value) => String(Number(value.toPrecision(3)));

/**
 * Starts a Markdown table.
 * @param {string[]} columns
 */
export function heading(...columns) {
  console.log();
  row(...columns);
  row(...columns.map(() => "---"));
}

/** @param {string[]} cells */
export function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/**
 * Their median, and their range.
 * @param {number[]} ratios
 */
export const spread = (ratios) =>
  `**${short(median(ratios))}×** (${short(Math.min(...ratios))} to ${short(Math.max(...ratios))})`;
