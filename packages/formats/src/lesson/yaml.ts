// Reads a lesson's YAML as people type it, and names the line of a fault.
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type * as z from 'zod';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';

export type Path = PropertyKey[];

export interface Fault {
  path: Path;
  message: string;
}

export interface Yaml {
  value: unknown;
  /** Names the file, and the line of each fault. */
  refuse(...faults: Fault[]): InputError;
}

const HUMPED_KEYS = ['showSolution', 'endAt', 'stayNear'];
/** These stay as they were typed: Python's `True` and `1.50` must not become YAML's `true` and `1.5`. */
const TEXT_KEYS = new Set(
  'title summary text hints setup starter solution variable label unit code choices print name arena'.split(' '),
);
const WORD_KEYS = new Set(['format', 'type', 'theme', 'rivals']);
const LIST_KEYS = new Set(['hints', 'rivals']);
const TRUTHS = new Map(Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }));

const ADVICE: Record<string, string> = {
  BLOCK_AS_IMPLICIT_KEY: 'If a text has a colon in it, put the text in quotes',
  BAD_SCALAR_START: 'Put this text in quotes',
  UNEXPECTED_TOKEN: 'Check the indentation, and put a text that starts with a sign in quotes',
  TAB_AS_INDENT: 'Indent with spaces',
  MULTIPLE_DOCS: 'A file holds one lesson',
};

function tidyKey(typed: string): string {
  const key = typed.toLowerCase().replace(/[\s_-]/g, '');
  return HUMPED_KEYS.find((each) => each.toLowerCase() === key) ?? key;
}

function tidyScalar(text: string, key: string): unknown {
  if (TEXT_KEYS.has(key)) return text;
  const word = text.trim().toLowerCase();
  if (WORD_KEYS.has(key)) return word;
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/.test(word) ? Number(word) : (TRUTHS.get(word) ?? text);
}

function tidy(value: unknown, path: Path, refuse: Yaml['refuse']): unknown {
  // An alias can lie inside its own anchor.
  if (path.length > LIMITS.nesting) throw refuse({ path: path.slice(0, 3), message: 'is nested too deeply' });
  const key = String(path.findLast((part) => typeof part === 'string'));
  if (typeof value === 'string') {
    const scalar = tidyScalar(value, key);
    return LIST_KEYS.has(key) && path.at(-1) === key ? [scalar].filter(Boolean) : scalar;
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item, i) => tidy(item, [...path, i], refuse));
  const entries = new Map<string, unknown>();
  for (const [typed, item] of Object.entries(value)) {
    const name = tidyKey(typed);
    if (entries.has(name)) throw refuse({ path: [...path, name], message: 'is there twice' });
    entries.set(name, tidy(item, [...path, name], refuse));
  }
  return Object.fromEntries(entries);
}

/** Where the last part of a path that is there begins. */
function offsetOf(node: unknown, [part, ...rest]: Path): number | undefined {
  if (isSeq(node) && typeof part === 'number') {
    const item = node.items[part];
    return offsetOf(item, rest) ?? (isNode(item) ? item.range?.[0] : undefined);
  }
  const pair = isMap(node)
    ? node.items.find(({ key }) => isScalar(key) && tidyKey(String(key.value)) === part)
    : undefined;
  return pair && (offsetOf(pair.value, rest) ?? (isNode(pair.key) ? pair.key.range?.[0] : undefined));
}

/** People count from 1. */
const nameOf = (path: Path): string =>
  path
    .map((part, i) => (typeof part === 'number' ? ` ${part + 1}` : `${i > 0 ? ', ' : ''}${String(part)}`))
    .join('')
    .replace(/^steps (?=\d)/, 'step ');

/** Text that was copied from a web page brings no-break spaces, and sometimes the fence around it. */
const unwrapped = (text: string): string => text.replaceAll('\u00a0', ' ').replace(/^```\w*(\n[\s\S]*\n)```\s*$/, '$1');

export function readYaml(text: string, fileName: string): Yaml {
  const lineCounter = new LineCounter();
  const document = parseDocument(unwrapped(text), {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION')
    throw new InputError(`${fileName}, line ${lineAt(error.pos[0])}, is nested too deeply.`);
  if (error) {
    const advice = ADVICE[error.code] ? ` ${ADVICE[error.code]}.` : '';
    throw new InputError(`${fileName}, line ${lineAt(error.pos[0])}, is not valid YAML: ${error.message}.${advice}`);
  }
  const refuse: Yaml['refuse'] = (...faults) => {
    const describe = ({ path, message }: Fault): string =>
      `line ${lineAt(offsetOf(document.contents, path))} (${nameOf(path)}): ${message}`;
    return new InputError(`${fileName}, ${faults.slice(0, 3).map(describe).join('; ')}.`);
  };
  let plain: unknown;
  try {
    plain = document.toJS();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new InputError(`${fileName} is not valid YAML: ${reason}. Put a text that starts with * in quotes.`);
  }
  return { value: tidy(plain, [], refuse), refuse };
}

/** Of the forms that a field can have, the one that was nearest to right explains the fault. */
export function faultsOf(issues: z.core.$ZodIssue[], above: Path = []): Fault[] {
  return issues.flatMap((issue): Fault[] => {
    const path = [...above, ...issue.path];
    if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      const distance = (form: z.core.$ZodIssue[]): number =>
        form.some((each) => each.code === 'invalid_type' && each.path.length === 0) ? 1000 : form.length;
      return faultsOf(issue.errors.toSorted((a, b) => distance(a) - distance(b))[0], path);
    }
    if (issue.code === 'unrecognized_keys')
      return issue.keys.map((key) => ({ path: [...path, key], message: 'there is no such field' }));
    if (issue.message.endsWith('received undefined')) return [{ path, message: 'this is missing' }];
    const hasColon = issue.message.endsWith('expected string, received object');
    return [{ path, message: hasColon ? `expected text. ${ADVICE.BLOCK_AS_IMPLICIT_KEY}` : issue.message }];
  });
}
