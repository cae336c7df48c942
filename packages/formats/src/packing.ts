import { deflateSync, Inflate } from 'fflate';

/** Deflate makes at most a thousand bytes of one, so a step cannot overshoot by much. */
const STEP_BYTES = 2048;

const CRC_TABLE = Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[i]) & 0xff];
  return ~crc >>> 0;
}

export const deflate = (bytes: Uint8Array): Uint8Array => deflateSync(bytes);

/** Throws what `tooMuch` makes as soon as there is more than was declared. */
export function inflate(packed: Uint8Array, size: number, tooMuch: () => Error): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size) throw tooMuch();
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  // No deflater doubles a file, so whatever lies beyond that is padding to waste time on.
  const end = Math.min(packed.length, 2 * size + STEP_BYTES);
  for (let at = 0; at < end; at += STEP_BYTES)
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= end);
  return bytes;
}
