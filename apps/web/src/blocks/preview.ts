import { type Program, singleFileProgram } from '@inktrack/formats';
import type { Draft } from '../room/saved.ts';
import { text } from '../text.ts';
import { FILE_NAME } from './failure.ts';
import { generate } from './python/generate.ts';
import { readStored } from './stored.ts';

/** The program that a draft shows, which is the Python of its blocks while those are being edited. */
export function shownProgram({ program, blocks, editing }: Draft): Program {
  const read = editing === 'blocks' && blocks !== undefined ? readStored(blocks) : undefined;
  return typeof read === 'object' ? singleFileProgram(generate(read.program, 'tidy').source, FILE_NAME) : program;
}

/** A draft's files, with the Python that its blocks make as one more. */
export function withBlocksAsPython({ program, blocks }: Draft): Program {
  const read = blocks === undefined ? undefined : readStored(blocks);
  if (typeof read !== 'object') return program;
  return { ...program, files: { [text.blocks.asPython]: generate(read.program, 'tidy').source, ...program.files } };
}
