// Tells whether a slider is being dragged, and whether the device keeps up with it.

/** Restarts that follow each other within this many milliseconds are a drag. */
const GAP = 250;
/** A frame that comes so many milliseconds after the one before has missed its turn. */
const LATE = 20;
/** A drag lags once so many frames were late, less a tenth for each that was not. */
const MOST_LATE = 2;

export class Drag {
  private restartedAt = Number.NEGATIVE_INFINITY;
  private hasBegun = false;
  private late = 0;

  get isUnderWay(): boolean {
    return this.hasBegun && performance.now() - this.restartedAt < GAP;
  }

  /** It then lags to its end, so that the page does not flicker between two ways of drawing. */
  get isLagging(): boolean {
    return this.late >= MOST_LATE && this.isUnderWay;
  }

  noteRestart(): void {
    const now = performance.now();
    [this.hasBegun, this.restartedAt] = [now - this.restartedAt < GAP, now];
    if (!this.hasBegun) this.late = 0;
  }

  /** Takes the milliseconds since the frame before. */
  noteFrame(interval: number): void {
    if (this.late < MOST_LATE) this.late = interval > LATE ? this.late + 1 : Math.max(this.late - 0.1, 0);
  }
}
