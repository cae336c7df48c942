// MicroPython compiles a `while` loop's condition after its body, so an error there names the body's last line.
import { statementsOf } from './syntax.ts';

const OPERATORS: Record<string, RegExp> = {
  lt: /</,
  le: /<=/,
  gt: />/,
  ge: />=/,
  add: /\+/,
  sub: /-/,
  mul: /\*/,
  truediv: /\//,
};

/** What the code that raised an error must have in it. */
function signOf(message: string): RegExp | undefined {
  const name = /(?:name '|attribute '|argument '|Port\.|: (?=\w+\(\) takes))(\w+)/.exec(message)?.[1];
  if (name) return new RegExp(`\\b${name}\\b`);
  if (message.startsWith('ZeroDivisionError')) return /[/%]/;
  if (/^(Index|Key)Error/.test(message)) return /\[/;
  return OPERATORS[/unsupported types for __([a-z]+)__/.exec(message)?.[1] ?? ''];
}

/** The line of a `while` that ends at `line`, if the error fits its condition and not that line. Otherwise `line`. */
export function lineToBlame(source: string, line: number, message: string): number {
  const sign = signOf(message);
  const statements = statementsOf(source, line);
  const named = statements.at(-1);
  if (!sign || !named || sign.test(named.code)) return line;
  const next = statementsOf(source, named.last + 1).at(statements.length);
  let depth = named.indent;
  for (const { first, code, indent } of statements.toReversed()) {
    if (indent >= depth) continue;
    if (next && next.indent > indent) break;
    if (/^while\b/.test(code) && sign.test(code)) return first;
    depth = indent;
  }
  return line;
}
