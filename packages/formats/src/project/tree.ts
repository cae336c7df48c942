import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { decodeData, decodeText } from '../text.ts';
import { emptyFolder, type Folder, type ReadFile, type StoredFile } from './folder.ts';
import { withPlainSpaces } from './imports.ts';
import { isAppProject, pythonOfApp } from './lego-apps.ts';
import { isClutter, isProjectPath, isPython, kindOf, nameOf, parentOf, stemOf, within } from './paths.ts';
import { readZip, UnsafeArchive } from './zip.ts';

/** A folder can be someone's whole disk, so looking around in it has an end. What is imported is read regardless. */
const BROWSING = { folders: 2000, depth: 10, files: 5000, bytes: 32_000_000 };

interface Source {
  /** Its name where it is stored, such as `Run.llsp3` for `Run.py`. */
  storedName: string;
  load(label: string): string;
  content?: string | InputError;
}

interface Listing {
  sources: Map<string, Source>;
  folders: Map<string, () => Folder>;
  /** Names of files that might have been meant as programs, and are not. */
  blocks: string[];
  zips: string[];
}

const byName = <T>([a]: [string, T], [b]: [string, T]): number => (a < b ? -1 : 1);

/** A folder as a program sees it: text files under tidy names, with app projects as Python, and without clutter. */
export class ProjectTree {
  private readonly listings = new Map<string, Listing>();
  private readonly spent = { files: 0, bytes: 0 };

  /** Messages name a file by its path after `prefix`. */
  constructor(
    private readonly root: Folder,
    private readonly prefix = '',
  ) {}

  filesIn(folder: string): string[] {
    return [...this.list(folder).sources.keys()].map((name) => within(folder, name));
  }

  foldersIn(folder: string): string[] {
    return [...this.list(folder).folders.keys()].map((name) => within(folder, name));
  }

  has(path: string): boolean {
    return this.sourceAt(path) !== undefined;
  }

  /** The folders, shallow ones first. */
  allFolders(): string[] {
    const folders = [''];
    for (const folder of folders) {
      if (folder.split('/').length > BROWSING.depth) break;
      folders.push(...this.foldersIn(folder).slice(0, BROWSING.folders - folders.length));
    }
    return folders;
  }

  allFiles(): string[] {
    return this.allFolders().flatMap((folder) => this.filesIn(folder));
  }

  passedOver(kind: 'blocks' | 'zips'): string[] {
    return this.allFolders().flatMap((folder) => this.list(folder)[kind].map((name) => within(folder, name)));
  }

  storedPath(path: string): string {
    return within(parentOf(path), this.sourceAt(path)?.storedName ?? nameOf(path));
  }

  label(path: string): string {
    return this.prefix + this.storedPath(path);
  }

  /** The text of a file that must be there. */
  read(path: string): string {
    const content = this.content(path);
    if (content instanceof InputError) throw content;
    return content;
  }

  /** The text of a file that may not matter, or why it cannot be had. */
  browse(path: string): string | InputError {
    const exhausted = this.spent.files > BROWSING.files || this.spent.bytes > BROWSING.bytes;
    if (!exhausted) return this.content(path);
    return this.sourceAt(path)?.content ?? new InputError(`${this.label(path)} is one file too many.`);
  }

  private sourceAt(path: string): Source | undefined {
    return this.list(parentOf(path)).sources.get(nameOf(path));
  }

  private content(path: string): string | InputError {
    const source = this.sourceAt(path);
    if (!source) return new InputError(`${this.label(path)} does not exist.`);
    if (source.content !== undefined) return source.content;
    try {
      const text = source.load(this.label(path));
      source.content = isPython(path) ? withPlainSpaces(text) : text;
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof UnsafeArchive) throw error;
      source.content = error;
    }
    return source.content;
  }

  private metered(read: ReadFile): ReadFile {
    return (maxBytes) => {
      this.spent.files++;
      const bytes = read(maxBytes);
      this.spent.bytes += bytes?.length ?? 0;
      return bytes;
    };
  }

  private bytesOf(read: ReadFile, maxBytes: number, label: string): Uint8Array {
    const bytes = this.metered(read)(maxBytes);
    if (!bytes) throw new InputError(`${label} is larger than ${maxBytes / 1e6} MB.`);
    return bytes;
  }

  private loadApp(files: StoredFile[], label: string): string {
    return pythonOfApp(
      files.map(({ path, read }) => ({ path, read: this.metered(read) })),
      label,
    );
  }

  private list(path: string): Listing {
    let listing = this.listings.get(path);
    if (!listing) {
      const folder = path === '' ? this.root : this.list(parentOf(path)).folders.get(nameOf(path))?.();
      const isEnvironment = path !== '' && folder?.files.has('pyvenv.cfg');
      listing = this.describe(path, !folder || isEnvironment ? emptyFolder() : folder);
      this.listings.set(path, listing);
    }
    return listing;
  }

  private describe(path: string, folder: Folder): Listing {
    const usable = <T>(entries: Map<string, T>): [string, T][] =>
      [...entries].filter(([name]) => !isClutter(name) && isProjectPath(within(path, `${name}.py`))).sort(byName);
    const files = usable(folder.files);
    const ofKind = (kind: string): [string, ReadFile][] => files.filter(([name]) => kindOf(name) === kind);
    const sources = new Map<string, Source>();
    const add = (wanted: string, source: Source): void => {
      const name = wanted.normalize();
      sources.set(sources.has(name) ? `${source.storedName}.py` : name, source);
    };
    const addText = (name: string, storedName: string, read: ReadFile, decode = decodeText): void =>
      add(name, { storedName, load: (label) => decode(this.bytesOf(read, LIMITS.programBytes, label), label) });

    // In reverse, "a.py" keeps its name from "a.PY".
    for (const [name, read] of ofKind('python').reverse()) addText(`${stemOf(name)}.py`, name, read);
    for (const [name, read] of ofKind('app')) {
      const load = (label: string): string =>
        this.loadApp(readZip(this.bytesOf(read, LIMITS.dataFileBytes, label), label), label);
      add(`${stemOf(name)}.py`, { storedName: name, load });
    }
    if (isAppProject([...folder.files.keys()]) && sources.size === 0) {
      const stored = files.map(([name, read]) => ({ path: name, read }));
      add('main.py', { storedName: 'manifest.json', load: (label) => this.loadApp(stored, parentOf(label) || label) });
    } else {
      for (const [name, read] of ofKind('data'))
        if (!sources.has(name.normalize())) addText(name, name, read, decodeData);
    }
    return {
      sources: new Map([...sources].sort(byName)),
      folders: new Map(usable(folder.folders).map(([name, open]) => [name.normalize(), open])),
      blocks: ofKind('blocks').map(([name]) => name),
      zips: ofKind('zip').map(([name]) => name),
    };
  }
}
