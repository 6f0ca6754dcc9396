// Makes the whole engine from its starter. scripts/lib/starter.js gives the format of the patch.

const [MAGIC_BYTES, NUMBERS_BYTES] = [4, 12];

export function patched(starter: Uint8Array, patch: Uint8Array): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(starter.length + patch.length);
  const numbers = new DataView(patch.buffer, patch.byteOffset);
  let [read, written] = [0, 0];
  for (let at = MAGIC_BYTES; at < patch.length; ) {
    const [kept, skipped, added] = [numbers.getUint32(at), numbers.getUint32(at + 4), numbers.getUint32(at + 8)];
    at += NUMBERS_BYTES;
    whole.set(starter.subarray(read, read + kept), written);
    whole.set(patch.subarray(at, at + added), written + kept);
    [read, written, at] = [read + kept + skipped, written + kept + added, at + added];
  }
  return whole.slice(0, written);
}
