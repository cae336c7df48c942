import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { encodeBlock, Replay } from '@inktrack/protocol/replay';
import {
  afterSignature,
  ChunkType,
  chunk,
  chunksIn,
  signature,
  word,
} from '../../packages/protocol/src/replay/chunks.ts';
import type { Dice } from './dice.ts';
import { mutateBytes } from './mutate-bytes.ts';
import { JsonMutator, oddNumber } from './mutate-json.ts';

function mutatePacked(dice: Dice, payload: Uint8Array): Uint8Array {
  const text = Buffer.from(new JsonMutator([JSON.parse(inflateRawSync(payload.subarray(4)).toString())]).text(dice));
  return Buffer.concat([word(text.length), deflateRawSync(text)]);
}

/** A block has four sections, each after its length. The second is JSON. */
function mutateSection(dice: Dice, payload: Buffer): Uint8Array {
  const sections: Uint8Array[] = [];
  for (let at = 0; at < payload.length; at += 4 + payload.readUInt32BE(at))
    sections.push(payload.subarray(at + 4, at + 4 + payload.readUInt32BE(at)));
  const which = dice.below(4);
  sections[which] = (which === 1 && sections[1].length > 0 ? mutatePacked : mutateBytes)(dice, sections[which]);
  return Buffer.concat(sections.flatMap((bytes) => [word(bytes.length), bytes]));
}

/** Changes numbers in a block's frames, and packs them properly. */
function mutateFrames(dice: Dice, replay: Replay, payload: Buffer): Uint8Array {
  const frames = (replay.blocks.find((block) => payload.equals(block.payload)) ?? replay.blocks[0]).frames();
  for (let left = dice.changes(); left > 0; left--) {
    const { ink, tracks } = dice.pick(frames);
    const holder = dice.pick([...ink, ...ink, ...tracks]);
    const key = dice.pick(Object.keys(holder).filter((name) => name !== 'op'));
    Reflect.set(holder, key, Math.round(oddNumber(dice)) % 2 ** 24);
  }
  return encodeBlock(frames);
}

function mutatePayload(dice: Dice, file: Uint8Array, type: number, payload: Buffer): Uint8Array {
  if (type === ChunkType.engine || dice.chance(0.1)) return mutateBytes(dice, payload);
  if (type === ChunkType.block)
    return dice.chance(0.6) ? mutateSection(dice, payload) : mutateFrames(dice, Replay.read(file, 'sample'), payload);
  const jsonAt = type === ChunkType.steps ? 4 + 2 * payload.readUInt32BE(0) : 0;
  return Buffer.concat([payload.subarray(0, jsonAt), mutatePacked(dice, payload.subarray(jsonAt))]);
}

/** Changes, drops or repeats one chunk, and mends the checksums. */
export function mutateReplay(dice: Dice, file: Uint8Array): Uint8Array {
  if (dice.seed !== 0 && dice.chance(0.03)) return mutateBytes(dice, file);
  const chunks = [...chunksIn(afterSignature(file, 'sample'), 'sample')];
  const at = dice.below(chunks.length);
  const { type, payload } = chunks[at];
  if (dice.seed !== 0 && dice.chance(0.07))
    chunks.splice(at, dice.below(2), ...chunks.slice(dice.below(9)).slice(0, 1));
  else chunks[at] = { type, payload: mutatePayload(dice, file, type, Buffer.from(payload)) };
  return Buffer.concat([signature(), ...chunks.map((each) => chunk(each.type, each.payload))]);
}
