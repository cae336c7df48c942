const MAX_LINES = 24;
const MAX_LINE_LENGTH = 400;

export const CRASH_MESSAGE =
  'The program was stopped, because it did something that this robot cannot, such as nesting data thousands deep.';

/** For a program that ended without a word: there was no memory left even to report that. */
export const FULL_MESSAGE = 'MemoryError: the program has used up all of its memory';

/** Keeps the frames in the pupil's own files, and the two ends of a very long traceback. */
export function tidyTraceback(printed: string): string {
  const lines = printed
    .trim()
    .split('\n')
    .filter((line) => !/^ {2}File "(\/lib\/|<stdin>)/.test(line))
    .map((line) => line.replace(/^ {2}File "\/flash\//, '  File "').replace("module '_spike3.", "module '"))
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line));
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES / 2, lines.length - MAX_LINES, '  ...');
  return lines.join('\n');
}
