// What the editor asks about a place in a file: what could be typed there, what is there, and which call it is in.
import type { SyntaxNode } from '@lezer/common';
import { KEYWORDS } from './keywords.ts';
import type { Meaning, Names } from './names.ts';
import { pathOf } from './outline.ts';

const WORD = /[\p{L}\p{N}_]*$/u;
const MODULE_NAME = /(?:^|\n)[ \t]*(?:from +|import +(?:[\w.]+(?: +as +\w+)? *, *)*)([\w.]*)$/;
const IMPORTED_NAME = /(?:^|\n)[ \t]*from +([\w.]+) +import(?: *\((?:[^()]*,)?\s*| +(?:[\w ,]*, *)?)\w*$/;
const AFTER_MODULE = /(?:^|\n)[ \t]*from +[\w.]+ +\w*$/;
const NEW_NAME = /\b(?:def|class|as|for) +[\p{L}\p{N}_]*$/u;

const textBefore = ({ source }: Names, position: number): string =>
  source.slice(Math.max(0, position - 1000), position);
const isProse = (node: SyntaxNode): boolean => ['Comment', 'String', 'FormatString', 'Escape'].includes(node.name);

export interface Suggestions {
  /** Where the word that they would replace begins. */
  from: number;
  /** The likeliest group first. A plain string is a keyword, or the name of an argument with its `=`. */
  groups: (Meaning | string)[][];
}

function modulesFor(names: Names, typed: string): Meaning[] {
  const parent = typed.slice(0, typed.lastIndexOf('.') + 1);
  const inside = parent ? (names.module(parent.replace(/\b\.$/, ''))?.members() ?? []) : [];
  const all = [...names.modules(), ...inside.map((each) => ({ ...each, name: parent + each.name }))];
  return all.filter(
    ({ kind, name }, index) => kind === 'module' && all.findIndex((each) => each.name === name) === index,
  );
}

/** The call whose brackets are around the position. */
export function callAt(names: Names, position: number): { callee: Meaning; from: number } | undefined {
  for (let node: SyntaxNode | null = names.tree.resolveInner(position, -1); node; node = node.parent) {
    if (node.name !== 'ArgList' || (node.lastChild?.name === ')' && position >= node.to)) continue;
    const callee = names.meaningAt(pathOf(node.prevSibling, names.source), position);
    return callee && { callee, from: node.from };
  }
  return undefined;
}

/** The names by which a call's arguments can be given. */
export const argumentNames = ({ parameters = [] }: Meaning): string[] =>
  parameters.flatMap((parameter) => /^\w+/.exec(parameter) ?? []);

export function suggestionsAt(names: Names, position: number): Suggestions | undefined {
  const before = textBefore(names, position);
  const word = WORD.exec(before.slice(-100))?.[0] ?? '';
  const from = position - word.length;
  if (isProse(names.tree.resolveInner(position, -1)) || /^\d/.test(word) || NEW_NAME.test(before)) return undefined;
  const usable = (meanings: Meaning[] = []): Meaning[] =>
    meanings.filter(({ name, missing }) => missing !== 'error' && (word.startsWith('_') || !name.startsWith('_')));

  const module = MODULE_NAME.exec(before)?.[1];
  if (module !== undefined) return { from: position - module.length, groups: [usable(modulesFor(names, module))] };
  const origin = IMPORTED_NAME.exec(before)?.[1];
  if (origin) return { from, groups: [usable(names.module(origin)?.members())] };
  if (AFTER_MODULE.test(before)) return { from, groups: [['import']] };
  if (names.source[from - 1] === '.') {
    const dot = names.tree.resolveInner(from, -1);
    const owner = dot.name === '.' ? names.meaningAt(pathOf(dot.prevSibling, names.source), position) : undefined;
    return { from, groups: [usable(owner?.members())] };
  }
  const visible = usable(names.visibleAt(position));
  const taken = new Set([...visible.map(({ name }) => name), ...KEYWORDS]);
  const call = /[(,]\s*$/.test(textBefore(names, from)) ? callAt(names, position) : undefined;
  const named = call ? argumentNames(call.callee).map((name) => `${name}=`) : [];
  return {
    from,
    groups: [visible, named, [...KEYWORDS, ...usable(names.builtins()).filter(({ name }) => !taken.has(name))]],
  };
}

/** What the name at the position stands for. `side` tells which way to look from between two things. */
export function nameAt(
  names: Names,
  position: number,
  side: -1 | 1,
): { meaning: Meaning; from: number; to: number } | undefined {
  const node = names.tree.resolveInner(position, side);
  const { from, to } = node;
  if (node.name !== 'VariableName' && node.name !== 'PropertyName') return undefined;
  if (node.parent?.name === 'ArgList' && node.nextSibling?.name === 'AssignOp') return undefined;
  const before = textBefore(names, to);
  const [module, origin] = [MODULE_NAME, IMPORTED_NAME].map((pattern) => pattern.exec(before)?.[1]);
  const path = pathOf(node.name === 'PropertyName' ? node.parent : node, names.source);
  // The name before an `=` means what it is given there.
  const at = node.nextSibling?.name === 'AssignOp' ? (node.parent?.to ?? to) : to;
  const meaning = module
    ? names.module(module)
    : origin
      ? names
          .module(origin)
          ?.members()
          .find(({ name }) => name === path?.[0])
      : names.meaningAt(path, at);
  return meaning && { meaning, from, to };
}
