// Turns a recording into a GIF, frame by frame.

import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { soon } from "../../engine/runner.js";
import type { Recording } from "./recordings.js";

const COLOURS = 128;

/** Gives nothing if it is cancelled. Unless it `loops`, it plays once and rests on its last frame. */
export async function recordGif(
  recording: Recording,
  canvas: HTMLCanvasElement,
  loops: boolean,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<Blob | undefined> {
  const gif = GIFEncoder();
  for (const { delay, share } of recording) {
    const pixels = delay ? canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data : undefined;
    if (pixels) {
      const palette = quantize(pixels, COLOURS);
      const indices = applyPalette(pixels, palette);
      // Averaging would let the paper's colour flicker from frame to frame.
      palette[indices[0] ?? 0] = [...pixels.subarray(0, 3)];
      gif.writeFrame(indices, canvas.width, canvas.height, { palette, delay, repeat: loops ? 0 : -1 });
    }
    report(share);
    await new Promise<void>(soon);
    if (signal.aborted) return undefined;
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: "image/gif" });
}
