// A step's code, and the marks that highlight, lock or hide its lines.
import { InputError } from '../input-error.ts';

const MARKS = ['highlight', 'lock', 'hide'] as const;
export type LineMark = (typeof MARKS)[number];

export interface CodeLine {
  text: string;
  mark?: LineMark;
}

/** Locked and hidden lines that follow each other. Nothing can come between them. */
export interface FixedBlock {
  lines: CodeLine[];
  /** With the line breaks on both sides, so that there is always a line to write on between two blocks. */
  text: string;
  /** Nothing can come before it, and so it has no line break there. */
  isAtTop: boolean;
}

const MARK_COMMENT = /# ?@(\w+)$/;

/** A mark at the end of a line is for that line. One on a line of its own lasts until the next, or `# @end`. */
export function readMarks(code: string, usual?: LineMark): CodeLine[] {
  let lasting = usual;
  if (code.trim() === '') return [];
  return code
    .trimEnd()
    .split('\n')
    .flatMap((line): CodeLine[] => {
      const found = MARK_COMMENT.exec(line.trimEnd());
      if (!found) return [{ text: line, mark: lasting }];
      const word = found[1].toLowerCase();
      const mark = MARKS.find((each) => each === word);
      if (!mark && word !== 'end')
        throw new InputError(`"${found[0]}" is not a mark. There are @${MARKS.join(', @')} and @end`);
      const text = line.slice(0, found.index).trimEnd();
      if (text !== '' && !mark) throw new InputError(`"${found[0]}" needs a line of its own`);
      if (text !== '') return [{ text, mark }];
      lasting = mark ?? usual;
      return [];
    });
}

export const sourceOf = (lines: CodeLine[]): string => lines.map(({ text }) => `${text}\n`).join('');

export const isFixed = (line: CodeLine | undefined): boolean => line?.mark === 'lock' || line?.mark === 'hide';

export function fixedBlocksOf(lines: CodeLine[]): FixedBlock[] {
  const runs: CodeLine[][] = [];
  for (const [i, line] of lines.entries()) {
    if (!isFixed(line)) continue;
    if (!isFixed(lines[i - 1])) runs.push([]);
    runs[runs.length - 1].push(line);
  }
  return runs.map((run, i) => {
    const isAtTop = i === 0 && isFixed(lines[0]);
    return { lines: run, text: `${isAtTop ? '' : '\n'}${sourceOf(run)}`, isAtTop };
  });
}

/** Where each block's text starts, or undefined if one is missing. `within` narrows the search for each. */
export function findBlocks(
  blocks: FixedBlock[],
  source: string,
  within: (index: number) => [from: number, to: number] = () => [0, source.length],
): number[] | undefined {
  const starts: number[] = [];
  let reached = 0;
  for (const [i, { text, isAtTop }] of blocks.entries()) {
    const [from, to] = within(i);
    const start = source.indexOf(text, Math.max(from, reached));
    reached = start + text.length;
    if (start < 0 || reached > to || (isAtTop && start > 0)) return undefined;
    starts.push(start);
  }
  return starts;
}
