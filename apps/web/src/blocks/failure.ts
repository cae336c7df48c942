import { blocks as words } from '../text/blocks.ts';
import type { Python } from './python/generate.ts';

export const FILE_NAME = 'blocks.py';

export interface BlockFailure {
  blockId?: string;
  message: string;
}

const { failures } = words;

const EXPLANATIONS: [RegExp, string][] = [
  [/^ZeroDivisionError/, failures.zero],
  [/^TypeError/, failures.notNumber],
  [/recursion|pystack/, failures.endless],
  [/^ValueError: math domain/, failures.root],
  [/^ValueError: an arc needs/, failures.radius],
  [/^ValueError: invalid syntax for/, failures.notNumber],
  [/^(OverflowError|MemoryError)/, failures.tooLarge],
  [/^(Syntax|Indentation)Error/, failures.tooDeep],
];

function explain(error: string, code: string): string {
  if (/^ValueError:?\s*$/.test(error) && code.includes('randint(')) return failures.random;
  const [, setting, least, most] = /(straight_speed|turn_rate) must be from (\d+) to (\d+)/.exec(error) ?? [];
  if (setting) return (setting === 'turn_rate' ? failures.turnRate : failures.speed)(least, most);
  const known = EXPLANATIONS.find(([sign]) => sign.test(error));
  if (known) return known[1];
  // The library's own messages are in plain words already.
  const plain = error.replace(/^\w+: (\[Errno \d+\] )?(E[A-Z]+: )?/, '').replace(/\.$/, '');
  return `${plain.charAt(0).toUpperCase()}${plain.slice(1)}.`;
}

/** Turns a traceback of the marked copy, whose lines nobody has seen, into a block and a sentence. */
export function failureOf(traceback: string, { lines }: Python): BlockFailure {
  const report = traceback.split('\n');
  const numbers = report.flatMap((each) => each.match(/^ {2}File "blocks\.py", line (\d+)/)?.[1] ?? []);
  const line = lines[Number(numbers.at(-1)) - 1];
  const error = report.find((each) => !/^( {2}|Traceback )/.test(each)) ?? '';
  return { blockId: line?.blockId, message: explain(error, line?.code ?? '') };
}
