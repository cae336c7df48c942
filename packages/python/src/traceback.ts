const MAX_LINES = 24;
const MAX_LINE_LENGTH = 400;

export const CRASH_MESSAGE =
  'The program was stopped, because it did something that this robot cannot, such as nesting data thousands deep.';

/** For a program that ended without a word: there was no memory left even to report that. */
export const FULL_MESSAGE = 'MemoryError: the program has used up all of its memory';

/** For errors that a program may well not have on its own robot. */
const HINTS: [RegExp, string][] = [
  [
    /^AttributeError: .*'(str|bytes|int|float)'.* has no attribute|^NotImplementedError: only slices with step/,
    'Inktrack runs MicroPython, which lacks some methods and slices of the full Python. Inside an f-string, try moving this to a line of its own.',
  ],
  [
    /^ImportError: no module named '(runtime|util|system|machine|u?bluetooth|_api|ev3dev)\b/,
    'If this module is part of the robot’s firmware, Inktrack cannot simulate it.',
  ],
  [
    /^OSError: \[Errno 2\] ENOENT$/,
    'The project has no such file. Pictures, sounds and documents are left out of projects.',
  ],
];

/** Keeps the frames in the pupil's own files, and the two ends of a very long traceback. */
export function tidyTraceback(printed: string): string {
  const lines = printed
    .trim()
    .split('\n')
    .filter((line) => !/^ {2}File "(\/lib\/|<stdin>)/.test(line))
    .map((line) => line.replace(/^ {2}File "\/flash\//, '  File "').replace("module '_spike3.", "module '"))
    .map((line) => line.replace(/^(AttributeError: )'_([A-Z])/, "$1'$2"))
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}...` : line));
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES / 2, lines.length - MAX_LINES, '  ...');
  const hint = HINTS.find(([sign]) => sign.test(lines.at(-1) ?? ''));
  if (hint) lines.push(`[${hint[1]}]`);
  return lines.join('\n');
}
