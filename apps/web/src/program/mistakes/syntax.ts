// MicroPython mostly says "invalid syntax", and names the line where it gave up. This looks for the slip itself.
import { text } from '../../text.ts';
import { nearest } from './spelling.ts';

export interface Slip {
  line: number;
  explanation: string;
}

/** One line of Python, or several that brackets join. Its strings are emptied, and its comments gone. */
interface Statement {
  first: number;
  last: number;
  code: string;
  indent: number;
  slip?: Slip;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const PYTHON_SIGNS: Record<string, string> = {
  '–': '-',
  '—': '-',
  '−': '-',
  '×': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};
const BLOCK_WORDS = ['if', 'elif', 'else', 'while', 'for', 'def', 'class', 'try', 'except', 'finally', 'with'];
const BLOCK_START = new RegExp(`^(?:async +)?(${BLOCK_WORDS.join('|')})\\b`);
const TOKEN =
  /#.*|("""|''')(?:\\[\s\S]|[^\\])*?\1|"""|'''|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|\\\n|[^#"'\\\n()[\]{}]+|[\s\S]/g;
/** The server looks no further for a dialect, and no hub holds more. */
const MOST_CHARACTERS = 300_000;
const words = text.mistakes;

/** The statements as far as the one that reaches `until`, or the first with a quote or bracket astray. */
export function statementsOf(source: string, until: number): Statement[] {
  const statements: Statement[] = [];
  const open: { bracket: string; line: number }[] = [];
  let [line, first, code] = [1, 1, ''];
  const end = (slip?: Slip): Statement[] => {
    const indent = code.replaceAll('\t', ' '.repeat(8)).search(/\S/);
    if (indent >= 0) statements.push({ first, last: line, code: code.trim(), indent, slip });
    [first, code] = [line + 1, ''];
    return statements;
  };
  for (const [token] of source.slice(0, MOST_CHARACTERS).matchAll(TOKEN)) {
    const isQuoted = /^["']/.test(token);
    if (token[0] !== '#') code += isQuoted ? '""' : token.replace(/\\?\n/, ' ');
    if (/^("|'|"""|''')$/.test(token)) return end({ line, explanation: words.openQuote(token) });
    if (Object.hasOwn(CLOSERS, token)) open.push({ bracket: token, line });
    else if (/^[)\]}]$/.test(token)) {
      const bracket = open.pop()?.bracket;
      if (!bracket) return end({ line, explanation: words.spareBracket(token) });
      if (CLOSERS[bracket] !== token)
        return end({ line, explanation: words.wrongBracket(bracket, CLOSERS[bracket], token) });
    } else if (token === '\n' && open.length === 0 && (end().at(-1)?.last ?? 0) >= until) return statements;
    line += token.split('\n').length - 1;
  }
  const unclosed = open.find((each) => each.line <= until);
  return end(
    unclosed && { line: unclosed.line, explanation: words.openBracket(unclosed.bracket, CLOSERS[unclosed.bracket]) },
  );
}

/** The code with nothing between its brackets. */
function outermost(code: string): string {
  let depth = 0;
  return [...code]
    .filter((each) => ('([{'.includes(each) ? depth++ : ')]}'.includes(each) ? --depth : depth) === 0)
    .join('');
}

/** Signs from worksheets and tablets' keyboards, which MicroPython takes for letters. */
export function foreignSign(code: string): string | undefined {
  if (/[“”‘’]/.test(code)) return words.curlyQuotes;
  if (code.includes('°')) return words.degreeSign;
  const found = Object.keys(PYTHON_SIGNS).find((sign) => code.includes(sign));
  return found && words.wrongSign(found, PYTHON_SIGNS[found]);
}

function slipWithin(code: string): string | undefined {
  const outer = outermost(code);
  const word = BLOCK_START.exec(code)?.[1];
  const first = /^\w+(?= +[\w"(]|:$)/.exec(code)?.[0] ?? '';
  const sign = foreignSign(code);
  if (sign) return sign;
  if (/^(else +if|elseif|elsif)\b/.test(code)) return words.elseIf;
  if (/=[<>]/.test(code)) return words.backwardsComparison;
  // The question may be in brackets of its own.
  const question = /^(?:if|elif|while)\b *\(?(.*)/.exec(code)?.[1] ?? '';
  if (/^[^:]*[^=!<>:]=(?!=)/.test(outermost(question))) return words.singleEquals;
  if (word === 'else' && /^else *[^: ]/.test(code)) return words.elseWithQuestion;
  if (word && !outer.includes(':')) return words.noColon(word);
  if (word === 'def' && !code.includes('(')) return words.defWithoutBrackets;
  if (/^print +[\w"]/.test(code)) return words.printWithoutBrackets;
  if (/(\+\+|--)$/.test(code)) return words.plusPlus;
  if (/&&|\|\|/.test(code)) return words.andOr;
  if (code.startsWith('//')) return words.slashComment;
  const starters = [...BLOCK_WORDS, 'import', 'from', 'return', 'await', 'async'];
  const meant = starters.includes(first) ? undefined : nearest(first, starters);
  if (meant && (outer.endsWith(':') || !BLOCK_WORDS.includes(meant))) return words.didYouMean(meant);
  if (/[(,] *(?:-?[\d.]+|"") +(?!(?:if|else|for|in|is|and|or|not)\b)\w/.test(code)) return words.noComma;
  return undefined;
}

export function findSlip(source: string, line: number, message: string): Slip {
  const statements = statementsOf(source, line);
  const [current, previous] = [statements.at(-1), statements.at(-2)];
  if (current?.slip) return current.slip;
  if (!current || current.last < line) return { line, explanation: words.syntax };
  const at = (explanation: string, where = current.first): Slip => ({ line: where, explanation });
  if (message.includes('unexpected indent')) return at(words.tooMuchIndent);
  if (message.includes('unindent')) {
    // MicroPython names the line before.
    const next = statementsOf(source, current.last + 1).at(-1);
    const isOdd = (each: Statement): boolean =>
      !statements.some((other) => other.first < each.first && other.indent === each.indent);
    const isCurrent = previous && current.indent < previous.indent && isOdd(current);
    return at(words.unevenIndent, isCurrent ? current.first : next?.first);
  }
  const known = words.syntaxMessages.find(([sign]) => message.includes(sign));
  if (known) return at(known[1], line);
  if (previous?.code.endsWith(':') && current.indent <= previous.indent) return at(words.noIndent(previous.first));
  const explanation = slipWithin(current.code);
  if (explanation) return at(explanation);
  const opener = statements.findLast((each) => each !== current && each.indent <= current.indent);
  const follows = opener?.indent === current.indent && /^(if|elif|for|while|except)\b/.test(opener.code);
  if (/^(else|elif)\b/.test(current.code) && !follows) return at(words.strayElse);
  const isLast = statementsOf(source, current.last + 1).length === statements.length;
  return at(isLast && current.code.endsWith(':') ? words.emptyBlock : words.syntax, line);
}
