// Reduced motion.

/** With reduced motion, a running network is shown as a still picture every so many milliseconds. */
export const STILL_INTERVAL = 1500;

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
