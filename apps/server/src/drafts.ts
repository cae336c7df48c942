// What a pupil's saved work must look like, whether a page sends it or a class file brings it.
import {
  isProjectPath,
  isPython,
  isTooLarge,
  type Program,
  textBytes,
  tidyText,
  withPlainSpaces,
} from '@inktrack/formats';
import { CLIENT_MESSAGES, type Draft } from '@inktrack/protocol';
import * as z from 'zod';

const BLOCKS_BYTES = 1_000_000;

export const slotName = z.string().regex(/^[^\p{Cc}\p{Cs}]{1,200}$/u);

const { program, robot } = CLIENT_MESSAGES.program.shape;
export const draftSchema: z.ZodType<Draft> = z.object({
  name: z.string().max(1000),
  program: program.unwrap(),
  robot,
  blocks: z.string().optional(),
  editing: z.enum(['python', 'blocks']).optional(),
});

export const isOversized = ({ program, blocks = '' }: Draft): boolean =>
  isTooLarge(program) || textBytes(blocks) > BLOCKS_BYTES;

export const hasSoundPaths = ({ entry, files }: Program): boolean =>
  Object.keys(files).every(isProjectPath) && Object.hasOwn(files, entry) && isPython(entry);

export const isSound = (draft: Draft): boolean => !isOversized(draft) && hasSoundPaths(draft.program);

/** Its Python as the sandbox wants it, however it was saved or pasted. */
export function tidied({ entry, files }: Program): Program {
  const tidy = Object.entries(files).map(([path, text]) => [
    path,
    isPython(path) ? withPlainSpaces(tidyText(text)) : text,
  ]);
  return { entry, files: Object.fromEntries(tidy) };
}
