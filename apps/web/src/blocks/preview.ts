import type { Program } from '@inktrack/formats';
import type { Draft } from '../room/saved.ts';
import { text } from '../text.ts';
import { generate } from './python/generate.ts';
import { readStored } from './stored.ts';

/** A draft's files, with the Python that its blocks make as one more. */
export function withBlocksAsPython({ program, blocks }: Draft): Program {
  const read = blocks === undefined ? undefined : readStored(blocks);
  if (typeof read !== 'object') return program;
  return { ...program, files: { [text.blocks.asPython]: generate(read.program, 'tidy').source, ...program.files } };
}
