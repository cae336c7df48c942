import { bytesOfFile } from '@inktrack/formats';

/** Linux's numbers and not WASI's, since they reach Python unchanged, and its `errno` module has Linux's. */
export const Errno = {
  noEntry: 2,
  badFile: 9,
  readOnly: 13,
  exists: 17,
  isFolder: 21,
  invalid: 22,
  tooManyFiles: 24,
  full: 28,
  notSupported: 95,
} as const;

/** A SPIKE hub keeps its files here. */
export const PROJECT_ROOT = '/flash';
export const LIBRARY_ROOT = '/lib';
const EMPTY_FOLDERS = ['/', '/tmp', '/home', '/home/robot'];

/** What a program may add to its files during one run. */
const MOST_WRITTEN = { bytes: 1_000_000, entries: 200 };

const NO_BYTES = new Uint8Array(0);

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/')) || '/';

/** A file's content. Text stays text until the file is first opened. */
export class File {
  size = 0;
  private content: Uint8Array = NO_BYTES;

  constructor(private text?: string) {}

  get bytes(): Uint8Array {
    if (this.text !== undefined) {
      this.content = bytesOfFile(this.text);
      this.size = this.content.length;
      this.text = undefined;
    }
    return this.content.subarray(0, this.size);
  }

  get capacity(): number {
    return Math.max(this.bytes.length, this.content.length);
  }

  reserve(capacity: number): void {
    const old = this.bytes;
    this.content = new Uint8Array(capacity);
    this.content.set(old);
  }

  resize(size: number): void {
    this.content.fill(0, this.bytes.length, size);
    this.size = size;
  }
}

/**
 * The only file system that a program sees, in memory: its project, the read-only library, and whatever it writes.
 * Paths are absolute, and failures are negative error numbers.
 */
export class Files {
  private readonly files = new Map<string, File>();
  /** Each folder's names. */
  private readonly folders = new Map(EMPTY_FOLDERS.map((path) => [path, new Set<string>()]));
  private readonly left = { ...MOST_WRITTEN };

  constructor(
    sources: [path: string, source: string][],
    public workingFolder: string,
  ) {
    for (const path of EMPTY_FOLDERS.slice(1)) this.link(path);
    for (const [path, source] of sources) {
      this.files.set(path, new File(source));
      this.link(path);
    }
  }

  resolve(path: string): string {
    const names: string[] = [];
    for (const name of (path.startsWith('/') ? path : `${this.workingFolder}/${path}`).split('/')) {
      if (name === '..') names.pop();
      else if (name !== '' && name !== '.') names.push(name);
    }
    return `/${names.join('/')}`;
  }

  /** The file's own spelling, if the path differs from it only in letter case. Teams on Windows never notice that. */
  respell(path: string): string {
    const folder = parentOf(path);
    const wanted = path.slice(folder.length + 1).toLowerCase();
    if (this.files.has(path) || !wanted.endsWith('.py')) return path;
    const name = [...(this.folders.get(folder) ?? [])].find((each) => each.toLowerCase() === wanted);
    return name ? `${folder}/${name}` : path;
  }

  file(path: string): File | undefined {
    return this.files.get(path);
  }

  folder(path: string): ReadonlySet<string> | undefined {
    return this.folders.get(path);
  }

  isReadOnly(path: string): boolean {
    return `${path}/`.startsWith(`${LIBRARY_ROOT}/`);
  }

  /** Adds a file, or without one a folder. */
  create(path: string, file?: File): number {
    if (this.files.has(path) || this.folders.has(path)) return -Errno.exists;
    if (!this.folders.has(parentOf(path))) return -Errno.noEntry;
    if (this.isReadOnly(path)) return -Errno.readOnly;
    if (this.left.entries === 0) return -Errno.full;
    this.left.entries--;
    if (file) this.files.set(path, file);
    else this.folders.set(path, new Set());
    this.link(path);
    return 0;
  }

  /** Removes a file or an empty folder. */
  remove(path: string): number {
    if (this.isReadOnly(path) || path === '/') return -Errno.readOnly;
    if (this.folders.get(path)?.size) return -Errno.invalid;
    if (!this.files.delete(path) && !this.folders.delete(path)) return -Errno.noEntry;
    this.folders.get(parentOf(path))?.delete(path.slice(path.lastIndexOf('/') + 1));
    this.left.entries++;
    return 0;
  }

  rename(from: string, to: string): number {
    const file = this.files.get(from);
    if (!file || !this.folders.has(parentOf(to))) return this.folders.has(from) ? -Errno.isFolder : -Errno.noEntry;
    if (this.folders.has(to)) return -Errno.isFolder;
    if (this.isReadOnly(from) || this.isReadOnly(to)) return -Errno.readOnly;
    this.remove(from);
    this.remove(to);
    return this.create(to, file);
  }

  /** Returns false if there is no room. */
  write(file: File, position: number, bytes: Uint8Array): boolean {
    const end = position + bytes.length;
    if (end > file.capacity) {
      const capacity = Math.min(Math.ceil(1.25 * end), file.capacity + this.left.bytes);
      if (end > capacity) return false;
      this.left.bytes -= capacity - file.capacity;
      file.reserve(capacity);
    }
    if (end > file.size) file.resize(end);
    file.bytes.set(bytes, position);
    return true;
  }

  private link(path: string): void {
    const parent = parentOf(path);
    if (!this.folders.has(parent)) {
      this.folders.set(parent, new Set());
      this.link(parent);
    }
    this.folders.get(parent)?.add(path.slice(path.lastIndexOf('/') + 1));
  }
}
