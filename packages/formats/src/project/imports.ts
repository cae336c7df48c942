// Reads Python loosely, since many files that matter here do not parse.

const COMMENT_OR_STRING = /#.*|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;
const IMPORT = /(?:^|[;:])[ \t]*(?:from\b([^\n;:]{1,300}?))?\bimport\b[ \t]*(\([^()]*\)|[^\n;]*)/gm;
const WORD = /[\p{L}\p{N}_]+/gu;
/** A line at the margin that neither defines nor assigns anything: a call, a loop or a test. */
const ACTION =
  /^(?:(?:while|for|if|try|with|await)\b|(?!(?:def|class|async|from|import)\b)[\p{L}_][\p{L}\p{N}_.]*[ \t]*\()/mu;
const DEFINITION = /\b(def|class)\b|=/;
const MAX_QUOTED_LENGTH = 300;

export interface Import {
  /** How many dots it starts with. */
  level: number;
  /** `from a.b import c` gives a, b and c, since c may be a module too. */
  names: string[];
}

export interface SourceFacts {
  imports: Import[];
  /** The short strings, which may name files. */
  quoted: string[];
  importsByName: boolean;
  opensFiles: boolean;
  /** Whether running it does more than define things. One with nothing but imports runs other files. */
  acts: boolean;
  readsButtons: boolean;
  showsMenu: boolean;
}

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

/** Code from a chat or a document often has no-break spaces, which Python refuses outside strings and comments. */
export function withPlainSpaces(source: string): string {
  if (!source.includes('\u00a0')) return source;
  return source.replace(new RegExp(`${COMMENT_OR_STRING.source}|\u00a0`, 'g'), (found) =>
    found === '\u00a0' ? ' ' : found,
  );
}

/** The source at its own length, with each comment as spaces and each string as quotation marks. */
export function withoutStrings(source: string): string {
  return source.replace(COMMENT_OR_STRING, (found) => (found[0] === '#' ? ' ' : '"').repeat(found.length));
}

function importsIn(code: string): Import[] {
  return [...code.matchAll(IMPORT)].flatMap(([, from = '', list]) => {
    const level = from.trim().search(/[^.]|$/);
    return list.split(',').map((item) => ({ level, names: [from, item.split(/\bas\b/)[0]].flatMap(wordsIn) }));
  });
}

export function scanSource(source: string): SourceFacts {
  const quoted = new Set<string>();
  const code = source
    .replace(COMMENT_OR_STRING, (found) => {
      if (found[0] === '#') return '';
      if (found.length <= MAX_QUOTED_LENGTH) quoted.add(found.replace(/^["']+|["']+$/g, '').normalize());
      return '""';
    })
    .replaceAll('\\\n', ' ')
    .normalize();
  const imports = importsIn(code).filter(({ names }) => names.length > 0);
  return {
    imports,
    quoted: [...quoted],
    importsByName: /\b(__import__|import_module|exec|execfile)\b/.test(code),
    opensFiles: /\b(open|listdir)\b/.test(code),
    acts: ACTION.test(code) || (imports.length > 0 && !DEFINITION.test(code)),
    readsButtons: /button/i.test(code),
    showsMenu: /\bhub_menu[ \t]*\(/.test(code),
  };
}
