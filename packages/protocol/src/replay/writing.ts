// A file is its start, its blocks, and its end. An export has the chunks of a proof among the blocks.
import type { Frame } from '../frame.ts';
import { type BlockWriter, encodeBlock } from './block.ts';
import {
  afterSignature,
  ChunkType,
  chunk,
  chunksIn,
  joined,
  type Packer,
  packJson,
  packJsonBy,
  REPLAY_VERSION,
  signature,
} from './chunks.ts';
import type { Outcome, ReplayHead } from './contents.ts';

export const REPLAY_EXTENSION = '.inkreplay';

function startOf({ stage: { mode, arena, robots } }: ReplayHead, packedHead: Uint8Array): Uint8Array {
  // An Inktrack that knows only version 1 can still play what needs no more.
  const isPlain = mode !== 'fll' && arena.version === 1 && robots.every(({ version }) => version < 3);
  return joined([signature(isPlain ? 1 : REPLAY_VERSION), chunk(ChunkType.head, packedHead)]);
}

export const replayStart = (head: ReplayHead): Uint8Array => startOf(head, packJson(head));

export const replayStartBy = async (packer: Packer, head: ReplayHead): Promise<Uint8Array> =>
  startOf(head, await packJsonBy(packer, head));

export function blockChunk(frames: Frame[]): Uint8Array {
  return chunk(ChunkType.block, encodeBlock(frames));
}

export const takeBlockChunk = (writer: BlockWriter): Uint8Array => chunk(ChunkType.block, writer.take());

export function replayEnd(outcome: Outcome, lastTick: number): Uint8Array {
  return chunk(ChunkType.end, packJson({ ...outcome, lastTick }));
}

/** All that lies between a file's start and its end: the blocks, and apart from them the proof. */
export function replayBody(file: Uint8Array, fileName: string): { block: Uint8Array; proof: Uint8Array } {
  const [blocks, proofs]: Uint8Array[][] = [[], []];
  for (const { type, payload } of chunksIn(afterSignature(file, fileName), fileName))
    if (type !== ChunkType.head && type !== ChunkType.end)
      (type === ChunkType.block ? blocks : proofs).push(chunk(type, payload));
  return { block: joined(blocks), proof: joined(proofs) };
}
