// A function's text as a tree, for the passes that a regular expression cannot do.

export type Node = string | List;
export type List = [head: string, ...rest: Node[]];

export interface Func {
  name: string;
  /** Its `param`, `result` and `local` clauses. */
  head: List[];
  body: List[];
}

export const FUNCTION_TEXT = /^ \(func [\s\S]*?^ \)/gm;
const HEAD_CLAUSES = ['type', 'param', 'result', 'local'];

export const isList = (node: Node): node is List => typeof node !== 'string';
export const listsIn = (nodes: Node[]): List[] => nodes.filter(isList);
export const print = (node: Node): string => (isList(node) ? `(${node.map(print).join(' ')})` : node);

export function parse(text: string): List {
  const open: List[] = [['']];
  for (const token of text.match(/\(?[^\s()]+|\)/g) ?? []) {
    const within = open[open.length - 1];
    if (token === ')') {
      open.pop();
    } else if (token.startsWith('(')) {
      const list: List = [token.slice(1)];
      within.push(list);
      open.push(list);
    } else {
      within.push(token);
    }
  }
  return listsIn(open[0])[0];
}

export function parseFunction(text: string): Func {
  const [, name, ...clauses] = parse(text);
  return {
    name: print(name),
    head: listsIn(clauses).filter(([kind]) => HEAD_CLAUSES.includes(kind)),
    body: listsIn(clauses).filter(([kind]) => !HEAD_CLAUSES.includes(kind)),
  };
}

/** The list and all lists inside it. */
export const within = (list: List): List[] => [list, ...listsIn(list).flatMap(within)];
