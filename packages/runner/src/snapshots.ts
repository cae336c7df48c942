// The build imports each dialect's library once and keeps the sandbox's memory, which spares every thread a second's work.
import type { Dialect } from '@inktrack/formats';
import type { Piece } from '@inktrack/python';

/** Each piece follows its address and its length. */
const HEAD_BYTES = 8;

export const snapshotFile = (dialect: Dialect): string => `${dialect}.snapshot`;

export function packSnapshot(pieces: Piece[]): Buffer {
  return Buffer.concat(
    pieces.flatMap(({ address, bytes }) => {
      const head = Buffer.alloc(HEAD_BYTES);
      head.writeUInt32LE(address);
      head.writeUInt32LE(bytes.length, 4);
      return [head, bytes];
    }),
  );
}

export function unpackSnapshot(file: Buffer): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < file.length; ) {
    const end = at + HEAD_BYTES + file.readUInt32LE(at + 4);
    pieces.push({ address: file.readUInt32LE(at), bytes: file.subarray(at + HEAD_BYTES, end) });
    at = end;
  }
  return pieces;
}
