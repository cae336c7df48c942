import { isBinary } from '../binary.ts';
import { LIMITS } from '../limits.ts';
import { checkProgramSize, type Program, textBytes } from '../program.ts';
import { wordsIn } from './imports.ts';
import type { Links } from './links.ts';
import { MANIFEST } from './manifest.ts';
import { isPython, nameOf, parentOf, stemOf } from './paths.ts';
import type { ProjectTree } from './tree.ts';

const MAX_NAMED_FOLDERS = 200;

export interface Gathered {
  program: Program;
  /** Python files that nothing imports and data files that the program names, which cannot be read or do not fit. */
  leftOut: string[];
}

/** Fills a program with files, the most needed first, until it reaches its limits. */
export class Gathering {
  private readonly files = new Map<string, string>();
  private readonly leftOut = new Set<string>();
  private readonly named = new Set<string>();
  /** The words in the program's imports and short strings. */
  private readonly words = new Set(['__init__']);
  private bytes = 0;

  /** Starts with the entry and all that it imports. Only these files can fail a project. */
  constructor(
    private readonly tree: ProjectTree,
    private readonly links: Links,
    private readonly entry: string,
  ) {
    const needed = new Set([entry]);
    for (const path of needed) {
      this.add(path, tree.read(path));
      checkProgramSize(`${tree.label(entry)}, with what it imports,`, this.files.size, this.bytes);
      for (const next of links.imported(path, entry)) needed.add(next);
    }
  }

  /** Adds what the program may reach in other ways: by `__import__`, `sys.path` or `open`. */
  addNamed(): this {
    const { words } = this;
    const folders = new Set(['', parentOf(this.entry)]);
    const isNamed = (path: string): boolean => {
      const parts = wordsIn(isPython(path) ? stemOf(path) : nameOf(path));
      return parts.length > 0 && parts.every((word) => words.has(word));
    };
    const studied = new Set<string>();
    while (studied.size < this.files.size) {
      for (const path of [...this.files.keys()].filter((each) => !studied.has(each))) {
        studied.add(path);
        const { imports, quoted } = this.links.facts(path);
        for (const word of [...imports.flatMap(({ names }) => names), ...quoted.flatMap(wordsIn)]) words.add(word);
        this.offer([...this.links.imported(path, this.entry), ...this.links.importedByName(path)]);
      }
      for (const folder of folders) {
        const named = this.tree.filesIn(folder).filter(isNamed);
        for (const path of named) this.named.add(path);
        this.offer(named);
        for (const below of this.tree.foldersIn(folder).filter(isNamed))
          if (folders.size < MAX_NAMED_FOLDERS) folders.add(below);
      }
    }
    // A name that is put together as the program runs could be any in these folders.
    const facts = [...studied].map((path) => this.links.facts(path));
    const nearby = [...folders].flatMap((folder) => this.tree.filesIn(folder));
    if (facts.some(({ importsByName }) => importsByName)) this.offer(nearby.filter(isPython));
    if (facts.some(({ opensFiles }) => opensFiles)) this.offer(nearby.filter((path) => !isPython(path)));
    return this;
  }

  /** Adds those of these files that can be read and still fit. */
  offer(paths: string[]): this {
    for (const path of paths) {
      if (path === MANIFEST || this.files.has(path) || this.leftOut.has(path)) continue;
      const text = this.files.size < LIMITS.programFiles ? this.tree.browse(path) : undefined;
      // A binary file comes along if a string has its ending at least, as in `open(name + ".bin")`.
      if (typeof text === 'string' && isBinary(text) && !this.words.has(wordsIn(path).at(-1) ?? '')) continue;
      if (typeof text === 'string' && this.bytes + textBytes(text) <= LIMITS.programBytes) this.add(path, text);
      else this.leftOut.add(path);
    }
    return this;
  }

  finish(): Gathered {
    return {
      program: { entry: this.entry, files: Object.fromEntries(this.files) },
      leftOut: [...this.leftOut]
        .filter((path) => isPython(path) || this.named.has(path))
        .map((path) => this.tree.storedPath(path)),
    };
  }

  private add(path: string, text: string): void {
    this.files.set(path, text);
    this.bytes += textBytes(text);
  }
}
