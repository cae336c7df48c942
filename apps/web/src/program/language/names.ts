// What the names in a project stand for, found by following its imports and assignments.
import { isPython, type Program } from '@inktrack/formats';
import type { Tree } from '@lezer/common';
import type { Entry, Library } from './library.ts';
import { type Binding, CALL, outlineOf, type Path, parse, type Scope, scopeAt } from './outline.ts';

export interface Meaning extends Omit<Entry, 'members' | 'gives'> {
  /** What may follow a dot. */
  members(): Meaning[];
  /** What a call of it gives. */
  result(): Meaning | undefined;
}

const MOST_DEPTH = 40;
const unknown = (name: string): Meaning => ({ kind: 'value', name, members: () => [], result: () => undefined });
const named = (meanings: Meaning[], name: string): Meaning | undefined => meanings.find((each) => each.name === name);
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** The first of each name. */
function distinct(meanings: Meaning[]): Meaning[] {
  const seen = new Set<string>();
  return meanings.filter(({ name }) => !seen.has(name) && seen.add(name));
}

/** Most files stay the same from one key to the next. */
let outlines = new Map<string, { source: string; scope: Scope }>();

/** A project at one moment, seen from one of its files. */
export class Names {
  readonly source: string;
  private readonly scope: Scope;
  private readonly known = new Map<object, Meaning[]>();
  private depth = 0;

  constructor(
    private readonly library: Library,
    private readonly program: Program,
    file: string,
    readonly tree: Tree = parse(program.files[file]),
  ) {
    this.source = program.files[file];
    this.scope = outlineOf(file, this.source, tree);
    outlines = new Map([...outlines].filter(([path, { source }]) => program.files[path] === source));
  }

  /** Every name that can be used here, the nearest first, without Python's own. */
  visibleAt(position: number): Meaning[] {
    const found = [];
    for (let scope: Scope | undefined = scopeAt(this.scope, position); scope; scope = scope.outer)
      found.push(...this.bindingsIn(scope.bindings, position), ...this.starsIn(scope));
    return distinct(found);
  }

  builtins(): Meaning[] {
    return this.module('builtins')?.members() ?? [];
  }

  isLibrary(module: string): boolean {
    return this.library.modules.some(({ name }) => name === module);
  }

  meaningAt(path: Path | undefined, position: number): Meaning | undefined {
    return this.follow(path, scopeAt(this.scope, position), position);
  }

  /** A name with leading dots is relative to `file`. */
  module(name: string, file = this.scope.file): Meaning | undefined {
    const entry = this.library.modules.find((each) => each.name === name);
    if (entry) return this.ofEntry(entry);
    const dots = name.search(/[^.]|$/);
    const above = folderOf(file).split('/').slice(0, -dots).join('/');
    const roots = dots > 0 ? [above && `${above}/`] : [folderOf(this.program.entry), folderOf(file), ''];
    const paths = Object.keys(this.program.files).filter(isPython);
    const stem = roots
      .map((root) => (root + name.slice(dots).replaceAll('.', '/')).replace(/\/$/, ''))
      .find((each) => each === '' || paths.some((path) => path === `${each}.py` || path.startsWith(`${each}/`)));
    if (stem === undefined) return undefined;
    const own = paths.find((path) => path === `${stem}.py` || path === `${stem}/__init__.py`);
    const scope = own === undefined ? undefined : this.outline(own);
    const members = (): Meaning[] => [
      ...(scope ? this.exportsOf(scope) : []),
      ...this.modulesIn(stem && `${stem}/`, name.replace(/\w$/, '$&.'), file),
    ];
    return { ...unknown(name), kind: 'module', doc: scope?.doc, members };
  }

  /** The modules that can be imported, the project's own first. The library's have their whole dotted names. */
  modules(): Meaning[] {
    const library = this.library.modules.filter(({ name }) => name !== 'builtins');
    const self = this.scope.file.replace(/^.*\/|\.py$/g, '');
    const own = this.modulesIn(folderOf(this.program.entry), '', this.scope.file).filter(({ name }) => name !== self);
    return distinct([...own, ...library.map((entry) => this.ofEntry(entry))]);
  }

  private modulesIn(folder: string, prefix: string, file: string): Meaning[] {
    const paths = Object.keys(this.program.files).filter((path) => isPython(path) && path.startsWith(folder));
    const names = new Set(paths.map((path) => path.slice(folder.length).replace(/\/.*|\.py$/, '')));
    return [...names]
      .filter((name) => /^\p{L}[\p{L}\p{N}_]*$/u.test(name))
      .map((name) => ({
        ...unknown(name),
        kind: 'module',
        members: () => this.module(prefix + name, file)?.members() ?? [],
      }));
  }

  private outline(path: string): Scope {
    const source = this.program.files[path];
    const known = outlines.get(path);
    const scope = known?.source === source ? known.scope : outlineOf(path, source);
    outlines.set(path, { source, scope });
    return scope;
  }

  /** Works each thing out once. One that depends on itself, as in a circle of imports, is empty meanwhile. */
  private once(key: object, work: () => Meaning[]): Meaning[] {
    const known = this.known.get(key);
    if (known || this.depth > MOST_DEPTH) return known ?? [];
    this.known.set(key, []);
    this.depth++;
    const found = work();
    this.depth--;
    this.known.set(key, found);
    return found;
  }

  private ofEntry({ members, gives, ...entry }: Entry): Meaning {
    const ownedBy = (key: string | undefined): Meaning[] =>
      key === undefined ? [] : this.library.owners[key].map((each) => this.ofEntry(each));
    const instance = { ...unknown(entry.name), doc: entry.doc, missing: entry.missing, members: () => ownedBy(gives) };
    return { ...entry, members: () => ownedBy(members), result: () => (gives === undefined ? undefined : instance) };
  }

  private starsIn(scope: Scope): Meaning[] {
    return this.once(scope.stars, () =>
      distinct(scope.stars.toReversed().flatMap((name) => this.module(name, scope.file)?.members() ?? [])).filter(
        ({ name }) => !name.startsWith('_'),
      ),
    );
  }

  private exportsOf(scope: Scope): Meaning[] {
    return distinct([...this.bindingsIn(scope.bindings, Infinity), ...this.starsIn(scope)]);
  }

  /** For each name, its last binding before the position, or failing that its first. */
  private bindingsIn(bindings: Binding[], position: number): Meaning[] {
    const chosen = new Map<string, Binding>();
    for (const binding of bindings)
      if (binding.at <= position || !chosen.has(binding.name)) chosen.set(binding.name, binding);
    return [...chosen.values()].flatMap((binding) => this.once(binding, () => [this.ofBinding(binding)]));
  }

  private follow(path: Path | undefined, scope: Scope, position: number): Meaning | undefined {
    if (!path) return undefined;
    const [first, ...steps] = path;
    let meaning: Meaning | undefined;
    for (let each: Scope | undefined = scope; each && !meaning; each = each.outer) {
      // A function runs after the code around it.
      const at = each === scope ? position : Infinity;
      meaning =
        this.bindingsIn(
          each.bindings.filter(({ name }) => name === first),
          at,
        )[0] ?? named(this.starsIn(each), first);
    }
    meaning ??= named(this.builtins(), first);
    for (const step of steps) meaning = step === CALL ? meaning?.result() : named(meaning?.members() ?? [], step);
    return meaning;
  }

  private ofBinding(binding: Binding): Meaning {
    const { name, doc, scope, at } = binding;
    const renamed = (meaning: Meaning | undefined): Meaning => ({
      ...(meaning ?? unknown(name)),
      name,
      doc: doc ?? meaning?.doc,
    });
    switch (binding.kind) {
      case 'import': {
        const module = this.module(binding.module, scope.file);
        return renamed(binding.member ? named(module?.members() ?? [], binding.member) : module);
      }
      case 'value':
        return renamed(this.follow(binding.path, scope, at - 1));
      case 'self':
        return renamed(this.bindingsIn([binding.owner], Infinity)[0]?.result());
      case 'function': {
        const { gives, body, parameters } = binding;
        const result = (): Meaning | undefined =>
          this.once(body, () => [this.follow(gives, body, Infinity) ?? unknown(name)])[0];
        if (binding.isProperty) return { ...unknown(name), doc, members: () => result()?.members() ?? [] };
        return { ...unknown(name), kind: 'function', doc, parameters, result };
      }
      case 'class': {
        const { body, attributes } = binding;
        const bases = binding.bases.flatMap((path) => this.follow(path, scope, at - 1) ?? []);
        const inherited = (): Meaning[] =>
          this.once(binding.bases, () => bases.flatMap((base) => base.result()?.members() ?? []));
        const members = (): Meaning[] =>
          distinct([...this.bindingsIn(body.bindings, Infinity), ...this.bindingsIn(attributes, 0), ...inherited()]);
        const start = body.bindings.find((each) => each.name === '__init__');
        const parameters = start?.kind === 'function' ? start.parameters : (bases[0]?.parameters ?? []);
        return { kind: 'class', name, doc, parameters, members, result: () => ({ ...unknown(name), doc, members }) };
      }
    }
  }
}
