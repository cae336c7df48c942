import type { SandboxMemory } from './memory.ts';

/** Linux's numbers and not WASI's, since they reach Python unchanged, and its `errno` module has Linux's. */
export const Errno = { noEntry: 2, badFile: 9, readOnly: 13, tooManyFiles: 24, notSupported: 95 } as const;

const MAX_OPEN_FILES = 16;
const FIRST_DESCRIPTOR = 3;
const STAT_BYTES = 96;
const Mode = { directory: 0o40000, file: 0o100000 } as const;
const WRITE_FLAGS = 3;

/** The only file system that a program sees: its own files and the library, in memory and read-only. */
export class ReadOnlyFiles {
  private readonly files = new Map<string, Uint8Array>();
  private readonly folders = new Set<string>();
  private readonly unread = new Map<number, Uint8Array>();

  constructor(
    private readonly memory: SandboxMemory,
    sources: Record<string, string>,
    private readonly onOpen: (path: string, bytes: number) => void,
  ) {
    for (const [path, source] of Object.entries(sources)) {
      this.files.set(path, new TextEncoder().encode(source));
      for (let end = path.indexOf('/', 1); end > 0; end = path.indexOf('/', end + 1))
        this.folders.add(path.slice(0, end));
    }
  }

  stat(pathAddress: number, result: number): number {
    const path = this.pathAt(pathAddress);
    if (!this.files.has(path) && !this.folders.has(path)) return -Errno.noEntry;
    this.memory.bytes.fill(0, result, result + STAT_BYTES);
    this.memory.setInt(result + 4, this.files.has(path) ? Mode.file : Mode.directory);
    return 0;
  }

  open(pathAddress: number, flags: number): number {
    if (flags & WRITE_FLAGS) return -Errno.readOnly;
    if (this.unread.size >= MAX_OPEN_FILES) return -Errno.tooManyFiles;
    const path = this.pathAt(pathAddress);
    const content = this.files.get(path);
    if (!content) return -Errno.noEntry;
    let descriptor = FIRST_DESCRIPTOR;
    while (this.unread.has(descriptor)) descriptor++;
    this.unread.set(descriptor, content);
    this.onOpen(path, content.length);
    return descriptor;
  }

  read(descriptor: number, target: number, countAddress: number): number {
    const rest = this.unread.get(descriptor);
    if (!rest) return Errno.badFile;
    const buffer = this.memory.buffer(target);
    const part = rest.subarray(0, buffer.length);
    buffer.set(part);
    this.unread.set(descriptor, rest.subarray(part.length));
    this.memory.setInt(countAddress, part.length);
    return 0;
  }

  close(descriptor: number): number {
    this.unread.delete(descriptor);
    return 0;
  }

  private pathAt(address: number): string {
    return this.memory.cString(address).replace(/^\.\//, '');
  }
}
