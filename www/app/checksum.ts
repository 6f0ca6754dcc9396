/** The CRC-32 of zip and PNG. Stored codes depend on it. */
export function checksum(data: Uint8Array | string): number {
  let sum = -1;
  for (const byte of typeof data === "string" ? new TextEncoder().encode(data) : data) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}
