import { type Import, type SourceFacts, scanSource, wordsIn } from './imports.ts';
import { isBuiltInModule } from './modules.ts';
import { foldersAbove, isPython, parentOf, stemOf, within } from './paths.ts';
import type { ProjectTree } from './tree.ts';

/** No real import goes deeper, or is one of more than this many in its file. */
const MOST = { names: 10, imports: 2000, quoted: 2000 };

/** Which of a project's files import which. */
export class Links {
  private readonly scanned = new Map<string, SourceFacts>();
  private readonly lowerCased = new Map<string, Map<string, string>>();

  constructor(private readonly tree: ProjectTree) {}

  /** A file that cannot be read imports nothing. */
  facts(path: string): SourceFacts {
    let facts = this.scanned.get(path);
    if (!facts) {
      const source = isPython(path) ? this.tree.browse(path) : '';
      facts = scanSource(typeof source === 'string' ? source : '');
      this.scanned.set(path, facts);
    }
    return facts;
  }

  /** The files that a file's import statements name, wherever in the file they stand. */
  imported(path: string, entry = path): string[] {
    const above = foldersAbove(path);
    const searched = [...new Set([...above, parentOf(entry)])];
    const found = this.facts(path)
      .imports.slice(0, MOST.imports)
      .flatMap((each) =>
        (each.level > 0 ? above.slice(each.level - 1, each.level) : searched).flatMap((base) =>
          this.resolve(base, each),
        ),
      );
    return [...new Set(found)].filter((other) => other !== path);
  }

  /** The files that `__import__("run" + number)` and the like may mean: those that start with a quoted word. */
  importedByName(path: string): string[] {
    const { importsByName, quoted } = this.facts(path);
    if (!importsByName) return [];
    const words = new Set(quoted.slice(0, MOST.quoted).flatMap(wordsIn));
    const isNamed = (other: string): boolean => {
      const stem = stemOf(other);
      return words.has(stem) || words.has(stem.replace(/\d.*$|(?<=_)[^_]*$/, ''));
    };
    const packages = this.tree.foldersIn(parentOf(path)).filter(isNamed);
    return [
      ...this.tree.filesIn(parentOf(path)).filter(isNamed),
      ...packages.flatMap((folder) => this.tree.filesIn(folder)),
    ].filter((other) => isPython(other) && other !== path);
  }

  private resolve(base: string, { names }: Import): string[] {
    const found: string[] = [];
    let module = base;
    for (const name of names.slice(0, MOST.names)) {
      module = within(module, name);
      const exact = [`${module}.py`, `${module}/__init__.py`].filter((path) => this.tree.has(path));
      found.push(...(exact.length > 0 || isBuiltInModule(name) ? exact : this.inOtherCase(`${module}.py`)));
    }
    return found;
  }

  /** Teams on Windows never notice that an import and its file differ in letter case. */
  private inOtherCase(path: string): string[] {
    const folder = parentOf(path);
    const names =
      this.lowerCased.get(folder) ?? new Map(this.tree.filesIn(folder).map((file) => [file.toLowerCase(), file]));
    this.lowerCased.set(folder, names);
    const found = names.get(path.toLowerCase());
    return found ? [found] : [];
  }
}
