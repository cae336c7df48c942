// The names that a Python file defines. It takes any text, since the file is being typed.
import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/python';

/** A name, and then members and calls: `Motor(Port.A).angle` is `['Motor', CALL, 'angle']`. */
export type Path = string[];
export const CALL = '()';

type Origin =
  /** `import a.b` binds `a`, and `import a.b as c` the whole. */
  | { kind: 'import'; module: string; member?: string }
  | { kind: 'value'; path?: Path }
  | { kind: 'self'; owner: Binding }
  | { kind: 'function'; parameters: string[]; gives?: Path; isProperty: boolean; body: Scope }
  /** `attributes` are what its methods set on `self`. */
  | { kind: 'class'; bases: Path[]; body: Scope; attributes: Binding[] };

/** `at` is where it takes effect, and `scope` is where its paths are looked up. */
export type Binding = Origin & { name: string; at: number; scope: Scope; doc?: string };

export interface Scope {
  /** The path of its file. */
  file: string;
  from: number;
  to: number;
  doc?: string;
  bindings: Binding[];
  /** The modules after `from … import *`. */
  stars: string[];
  /** Where a name is looked for next. That is never a class. */
  outer?: Scope;
  inner: Scope[];
}

const LITERALS: Record<string, string> = {
  String: 'str',
  FormatString: 'str',
  ArrayExpression: 'list',
  ArrayComprehensionExpression: 'list',
  DictionaryExpression: 'dict',
};
/** These bound the work that a strange file can ask for. */
const MOST = { characters: 300_000, depth: 60 };

function childrenOf(node: SyntaxNode | null): SyntaxNode[] {
  const children = [];
  for (let child = node?.firstChild; child; child = child.nextSibling)
    if (child.name !== 'Comment') children.push(child);
  return children;
}

function splitAt(nodes: SyntaxNode[], separator: string): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const node of nodes) node.name === separator ? groups.push([]) : groups[groups.length - 1].push(node);
  return groups;
}

/** What an expression refers to, if it is only names, members and calls. */
export function pathOf(expression: SyntaxNode | null | undefined, source: string): Path | undefined {
  const path: Path = [];
  for (let node = expression; node && path.length < MOST.depth; ) {
    if (node.name === 'VariableName') return [source.slice(node.from, node.to), ...path];
    if (Object.hasOwn(LITERALS, node.name)) return [LITERALS[node.name], CALL, ...path];
    if (node.name === 'AwaitExpression' || node.name === 'ParenthesizedExpression') {
      node = node.firstChild?.nextSibling;
      continue;
    }
    const member = node.name === 'MemberExpression' ? node.getChild('PropertyName') : null;
    if (!member && node.name !== 'CallExpression') return undefined;
    path.unshift(member ? source.slice(member.from, member.to) : CALL);
    node = node.firstChild;
  }
  return undefined;
}

class Reader {
  constructor(private readonly source: string) {}

  /** `owner` is the class whose body this is. */
  read(node: SyntaxNode | null, scope: Scope, owner?: Binding, depth = 0): void {
    if (depth > MOST.depth) return;
    for (const child of childrenOf(node)) {
      if (child.name === 'ImportStatement') this.readImport(child, scope);
      else if (child.name === 'AssignStatement') this.readAssignment(child, scope);
      else if (child.name === 'FunctionDefinition') this.readFunction(child, scope, owner, depth);
      else if (child.name === 'ClassDefinition') this.readClass(child, scope, depth);
      else {
        if (child.name === 'VariableName' && this.isLoopOrAlias(child))
          scope.bindings.push({ kind: 'value', name: this.text(child), at: child.to, scope });
        if (child.name === 'ReturnStatement')
          this.returns.set(scope, this.returns.get(scope) ?? this.path(child.lastChild));
        this.read(child, scope, owner, depth + 1);
      }
    }
  }

  /** The first paragraph of a statement that is only a string. */
  docIn(statement: SyntaxNode | null | undefined): string | undefined {
    const string = statement?.name === 'ExpressionStatement' ? statement.firstChild : null;
    if (string?.name !== 'String') return undefined;
    const inside = this.text(string).replace(/^\w*("""|'''|"|')(.*)\1$/s, '$2');
    return inside
      .trim()
      .split(/\n\s*\n/)[0]
      .replace(/\s+/g, ' ')
      .slice(0, 500);
  }

  private readonly returns = new Map<Scope, Path | undefined>();
  private readonly text = (node: SyntaxNode): string => this.source.slice(node.from, node.to);
  private readonly path = (node: SyntaxNode | null | undefined): Path | undefined => pathOf(node, this.source);

  private instanceOf(type: SyntaxNode | null | undefined): Path | undefined {
    const path = this.path(type?.lastChild);
    return path && [...path, CALL];
  }

  private isLoopOrAlias(name: SyntaxNode): boolean {
    let before = name.prevSibling;
    for (let i = 0; i < 8 && before?.name === ','; i++) before = before.prevSibling?.prevSibling ?? null;
    return before?.name === 'for' || before?.name === 'as';
  }

  private readImport(node: SyntaxNode, scope: Scope): void {
    const [[, ...source], items = []] = splitAt(childrenOf(node), 'import');
    const dotted = (nodes: SyntaxNode[]): string => nodes.map(this.text).join('').replace(/[()]/g, '');
    const from = dotted(source);
    for (const item of splitAt(items, ',')) {
      const [name, alias] = splitAt(item, 'as').map(dotted);
      const top = name.split('.')[0];
      const origin = from ? { module: from, member: name } : { module: alias ? name : top };
      if (name === '*') scope.stars.push(from);
      else if (top) scope.bindings.push({ kind: 'import', ...origin, name: alias || top, at: node.to, scope });
    }
  }

  private readAssignment(node: SyntaxNode, scope: Scope): void {
    const sides = splitAt(childrenOf(node), 'AssignOp').map((side) => splitAt(side, ','));
    const values = sides.length > 1 ? (sides.pop() ?? []) : [];
    const doc = this.docIn(node.nextSibling);
    for (const targets of sides)
      targets.forEach(([target, type], index) => {
        const path =
          (targets.length === values.length ? this.path(values[index][0]) : undefined) ?? this.instanceOf(type);
        const [name, member, more] = this.path(target) ?? [];
        const binding = { kind: 'value', name: member ?? name, path, at: node.to, scope, doc } as const;
        const [self] = scope.bindings;
        if (name && !member) scope.bindings.push(binding);
        else if (!more && self?.kind === 'self' && self.name === name && self.owner.kind === 'class')
          self.owner.attributes.push(binding);
      });
  }

  private bodyOf(node: SyntaxNode, scope: Scope, outer: Scope): Scope {
    const doc = this.docIn(childrenOf(node.getChild('Body'))[1]);
    const body = { file: scope.file, from: node.from, to: node.to, doc, bindings: [], stars: [], outer, inner: [] };
    scope.inner.push(body);
    return body;
  }

  private readFunction(node: SyntaxNode, scope: Scope, owner: Binding | undefined, depth: number): void {
    const name = node.getChild('VariableName');
    if (!name) return;
    const decorators = node.parent?.getChildren('Decorator').map(this.text).join() ?? '';
    const body = this.bodyOf(node, scope, (owner && scope.outer) || scope);
    const groups = splitAt(childrenOf(node.getChild('ParamList')), ',').map((group) =>
      group.filter((part) => part.name !== '(' && part.name !== ')'),
    );
    const hasSelf = owner && !decorators.includes('staticmethod');
    groups.forEach((group, index) => {
      const [parameter, type] = ['VariableName', 'TypeDef'].map((kind) => group.find((part) => part.name === kind));
      const origin: Origin =
        hasSelf && index === 0 ? { kind: 'self', owner } : { kind: 'value', path: this.instanceOf(type) };
      if (parameter) body.bindings.push({ ...origin, name: this.text(parameter), at: parameter.to, scope });
    });
    this.read(node.getChild('Body'), body, undefined, depth + 1);
    const parameters = groups
      .slice(hasSelf ? 1 : 0)
      .map((group) => group.flatMap((part) => (part.name === 'TypeDef' ? [] : this.text(part))).join(''))
      .filter(Boolean);
    // A property's setter would hide its getter.
    if (decorators.includes('.setter')) return;
    const gives = this.instanceOf(node.getChild('TypeDef')) ?? this.returns.get(body);
    const origin = { kind: 'function', parameters, gives, isProperty: decorators.includes('property'), body } as const;
    scope.bindings.push({ ...origin, name: this.text(name), at: name.to, scope, doc: body.doc });
  }

  private readClass(node: SyntaxNode, scope: Scope, depth: number): void {
    const name = node.getChild('VariableName');
    if (!name) return;
    const body = this.bodyOf(node, scope, scope);
    const bases = childrenOf(node.getChild('ArgList'))
      .map(this.path)
      .filter((path) => path !== undefined);
    const owner: Binding = {
      kind: 'class',
      name: this.text(name),
      at: name.to,
      scope,
      doc: body.doc,
      bases,
      body,
      attributes: [],
    };
    scope.bindings.push(owner);
    this.read(node.getChild('Body'), body, owner, depth + 1);
  }
}

export const parse = (source: string): Tree => parser.parse(source.slice(0, MOST.characters));

export function outlineOf(file: string, source: string, tree = parse(source)): Scope {
  const reader = new Reader(source);
  const doc = reader.docIn(childrenOf(tree.topNode)[0]);
  const scope: Scope = { file, from: 0, to: source.length, doc, bindings: [], stars: [], inner: [] };
  reader.read(tree.topNode, scope);
  return scope;
}

export function scopeAt(scope: Scope, position: number): Scope {
  const inner = scope.inner.findLast(({ from, to }) => from < position && position <= to);
  return inner ? scopeAt(inner, position) : scope;
}
