// A file is its start, its blocks, and its end. An export has the chunks of a proof among the blocks.
import type { Frame } from '../frame.ts';
import { encodeBlock } from './block.ts';
import { ChunkType, chunk, joined, packJson, signature } from './chunks.ts';
import type { Outcome, ReplayHead } from './contents.ts';

export const REPLAY_EXTENSION = '.inkreplay';

export function replayStart(head: ReplayHead): Uint8Array {
  return joined([signature(), chunk(ChunkType.head, packJson(head))]);
}

export function blockChunk(frames: Frame[]): Uint8Array {
  return chunk(ChunkType.block, encodeBlock(frames));
}

export function replayEnd(outcome: Outcome, lastTick: number): Uint8Array {
  return chunk(ChunkType.end, packJson({ ...outcome, lastTick }));
}
