// A replay file is a signature and then chunks, so it can be written as the match goes. docs/replays.md has the layout.
import { conforming, crc32, deflate, inflate, LIMITS, PackedJson } from '@inktrack/formats';
import type * as z from 'zod';
import { ReplayError } from './fault.ts';

/** Version 2 adds FLL rounds, arenas of version 2 and robots of version 3. */
export const REPLAY_VERSION = 2;

export const ChunkType = { head: 1, block: 2, end: 3, engine: 4, setup: 5, program: 6, steps: 7 } as const;

export interface Chunk {
  type: number;
  payload: Uint8Array;
}

/** Its odd bytes show up a transfer that treated the file as text. */
const MAGIC = Uint8Array.of(0x89, ...new TextEncoder().encode('INK\r\n\x1a\n'));
const CHECK_BYTES = 4;
const SIGNATURE_BYTES = MAGIC.length + 2 + CHECK_BYTES;
/** The length has a checksum of its own, so that a damaged one is not taken for a file that was cut off. */
const HEADER_BYTES = 1 + 4 + CHECK_BYTES;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function word(value: number): Uint8Array {
  const bytes = new Uint8Array(4);
  viewOf(bytes).setUint32(0, value);
  return bytes;
}

const checked = (bytes: Uint8Array): Uint8Array => joined([bytes, word(crc32(bytes))]);

const isSound = (bytes: Uint8Array): boolean =>
  crc32(bytes.subarray(0, -CHECK_BYTES)) === viewOf(bytes).getUint32(bytes.length - CHECK_BYTES);

export function signature(version = REPLAY_VERSION): Uint8Array {
  return checked(Uint8Array.of(...MAGIC, version >> 8, version));
}

export function chunk(type: number, payload: Uint8Array): Uint8Array {
  return joined([checked(Uint8Array.of(type, ...word(payload.length))), checked(payload)]);
}

const jsonBytes = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

export function packJson(value: unknown): Uint8Array {
  const text = jsonBytes(value);
  return joined([word(text.length), deflate(text)]);
}

/** Does raw deflate somewhere else, such as on another thread. */
export type Packer = (bytes: Uint8Array) => Promise<Uint8Array>;

export async function packJsonBy(packer: Packer, value: unknown): Promise<Uint8Array> {
  const text = jsonBytes(value);
  return joined([word(text.length), await packer(text)]);
}

/** How much a file may still unpack to. */
export interface Room {
  bytes: number;
  json: PackedJson;
}

export const roomInFile = (): Room => ({ bytes: LIMITS.replayUnpackedBytes, json: new PackedJson() });

export function unpackJson<T>(payload: Uint8Array, room: Room, schema: z.ZodType<T>): T {
  const size = viewOf(payload).getUint32(0);
  room.bytes -= size;
  if (room.bytes < 0) throw new RangeError('It unpacks to too much.');
  const text = inflate(payload.subarray(4), size, () => new RangeError('It unpacks to more than it declares.'));
  return conforming(schema, room.json.allowFor(payload.length).parse(new TextDecoder().decode(text)));
}

export function isReplay(bytes: Uint8Array): boolean {
  return MAGIC.subarray(0, 4).every((byte, i) => bytes[i] === byte);
}

/** Checks the signature, and returns the rest. */
export function afterSignature(bytes: Uint8Array, fileName: string): Uint8Array {
  if (bytes.length > LIMITS.replayBytes) throw new ReplayError('tooLarge', fileName);
  const startsRight = MAGIC.subarray(0, Math.min(4, bytes.length)).every((byte, i) => bytes[i] === byte);
  if (!startsRight) throw new ReplayError('notReplay', fileName);
  if (bytes.length < SIGNATURE_BYTES) throw new ReplayError('cutOff', fileName);
  if (!isSound(bytes.subarray(0, SIGNATURE_BYTES))) throw new ReplayError('corrupt', fileName);
  if (viewOf(bytes).getUint16(MAGIC.length) > REPLAY_VERSION) throw new ReplayError('newer', fileName);
  return bytes.subarray(SIGNATURE_BYTES);
}

export function* chunksIn(bytes: Uint8Array, fileName: string): Generator<Chunk> {
  const take = (from: number, length: number): Uint8Array => {
    if (from + length > bytes.length) throw new ReplayError('cutOff', fileName);
    const part = bytes.subarray(from, from + length);
    if (!isSound(part)) throw new ReplayError('corrupt', fileName);
    return part.subarray(0, -CHECK_BYTES);
  };
  for (let at = 0; at < bytes.length; ) {
    const header = take(at, HEADER_BYTES);
    const payload = take(at + HEADER_BYTES, viewOf(header).getUint32(1) + CHECK_BYTES);
    at += HEADER_BYTES + payload.length + CHECK_BYTES;
    yield { type: header[0], payload };
  }
}
