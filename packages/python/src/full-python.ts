// ev3dev2 programs are written for the full Python. MicroPython's strings lack some methods and slices with a step, and
// cannot be added to, so the value before each such use is wrapped in a call that `_ev3dev/text.py` answers.
import { isPython, type Program, withoutStrings } from '@inktrack/formats';

const METHODS =
  'ljust|rjust|zfill|capitalize|title|swapcase|casefold|isalnum|isnumeric|isdecimal|removeprefix|removesuffix';
const USE = new RegExp(String.raw`\.(?:${METHODS})\(|\[[^[\]:,{\n]{0,80}:[^[\]:,\n]{0,80}:[^[\]:,\n]{1,80}\]`, 'g');
const KEYWORD = /^(and|assert|await|del|elif|else|for|if|in|is|not|or|return|while|yield)$/;
const NAME_CHARACTER = /[\p{L}\p{N}_]/u;
/** These bound the work that a file can ask for. */
const MOST = { uses: 2000, valueLength: 500 };

/** Where the value that ends at `end` begins: a name, string or bracket, with any calls, members and indices after it. */
function valueStart(code: string, end: number): number | undefined {
  let depth = 0;
  for (let at = end; at > end - MOST.valueLength; at--) {
    const before = code[at - 1] ?? '\n';
    if (')]}'.includes(before)) depth++;
    else if (depth > 0) depth -= Number('([{'.includes(before));
    else if (!NAME_CHARACTER.test(before) && before !== '.' && before !== '"') {
      const [word] = /^\w*/.exec(code.slice(at, end)) ?? [''];
      const start = KEYWORD.test(word) ? at + word.length : at;
      const continuesString =
        code[start] === '"' &&
        code
          .slice(Math.max(0, start - 200), start)
          .trimEnd()
          .endsWith('"');
      return start < end && code[start] !== '.' && !continuesString ? start : undefined;
    }
  }
  return undefined;
}

/** Every line keeps its number. */
function wrapUses(source: string): string {
  const code = withoutStrings(source);
  const insertions = [...code.matchAll(USE)].slice(0, MOST.uses).flatMap(({ index }): [number, string][] => {
    const start = valueStart(code, index);
    if (start === undefined) return [];
    return [
      [start, ' _full('.slice(NAME_CHARACTER.test(code[start - 1] ?? '') ? 0 : 1)],
      [index, ')'],
    ];
  });
  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(([at, text], i) => source.slice(insertions[i - 1]?.[0] ?? 0, at) + text);
  return pieces.join('') + source.slice(insertions.at(-1)?.[0] ?? 0);
}

export function forFullPython({ entry, files }: Program): Program {
  const wrapped = Object.entries(files).map(([path, text]) => [path, isPython(path) ? wrapUses(text) : text]);
  return { entry, files: Object.fromEntries(wrapped) };
}
