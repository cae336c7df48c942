import { promisify } from 'node:util';
import { deflateRaw } from 'node:zlib';
import { type ReplayHead, replayStartBy } from '@inktrack/protocol/replay';

/** The start of a replay. It holds the arena, and packing a large one on the main thread would stall every room. */
export const packHead = (head: ReplayHead): Promise<Uint8Array> => replayStartBy(promisify(deflateRaw), head);
