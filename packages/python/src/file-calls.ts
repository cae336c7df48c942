import { Errno, File, type Files, PROJECT_ROOT } from './files.ts';
import type { SandboxMemory } from './memory.ts';

const MAX_OPEN_FILES = 16;
export const FIRST_DESCRIPTOR = 3;

// The layouts of Emscripten's C library.
const Stat = { bytes: 96, mode: 4, size: 24 } as const;
const Entry = { bytes: 280, length: 16, type: 18, name: 19, mostNameBytes: 255 } as const;
const Mode = { folder: 0o40000, file: 0o100000 } as const;
const Flag = { write: 3, create: 0o100, exclusive: 0o200, truncate: 0o1000, append: 0o2000, folder: 0o200000 } as const;

/** An open file, or an open folder with the paths in it. */
type Opened = { position: number; flags: number } & ({ file: File } | { paths: string[] });

/** Answers the C library's calls about files. Those named for WASI's return a positive error number, and the rest a negative. */
export class FileCalls {
  private readonly opened = new Map<number, Opened>();

  constructor(
    private readonly memory: SandboxMemory,
    private readonly files: Files,
    private readonly onRead: (path: string, bytes: number) => void,
  ) {}

  pathAt(address: number): string {
    const given = this.memory.cString(address);
    const path = this.files.resolve(given);
    return given.startsWith(PROJECT_ROOT) ? this.files.respell(path) : path;
  }

  stat(pathAddress: number, result: number): number {
    const path = this.pathAt(pathAddress);
    const file = this.files.file(path);
    if (!file && !this.files.folder(path)) return -Errno.noEntry;
    this.memory.bytes.fill(0, result, result + Stat.bytes);
    this.memory.setInt(result + Stat.mode, file ? Mode.file : Mode.folder);
    this.memory.setInt(result + Stat.size, file?.bytes.length ?? 0);
    return 0;
  }

  open(pathAddress: number, flags: number): number {
    if (this.opened.size >= MAX_OPEN_FILES) return -Errno.tooManyFiles;
    const path = this.pathAt(pathAddress);
    const names = this.files.folder(path);
    if (flags & Flag.folder)
      return names
        ? this.keep({ position: 0, flags, paths: [...names].map((name) => `${path}/${name}`) })
        : -Errno.noEntry;
    if (names) return -Errno.isFolder;
    if (flags & Flag.write && this.files.isReadOnly(path)) return -Errno.readOnly;
    if (flags & Flag.create && (flags & Flag.exclusive || !this.files.file(path))) {
      const failure = this.files.create(path, new File());
      if (failure) return failure;
    }
    const file = this.files.file(path);
    if (!file) return -Errno.noEntry;
    if (flags & Flag.truncate) file.resize(0);
    if (!(flags & Flag.write)) this.onRead(path, file.bytes.length);
    return this.keep({ position: 0, flags, file });
  }

  /** Gives the next name of an open folder. */
  list(descriptor: number, target: number): number {
    const { memory } = this;
    const opened = this.opened.get(descriptor);
    if (!opened || !('paths' in opened)) return -Errno.badFile;
    const path = opened.paths[opened.position++];
    if (path === undefined) return 0;
    memory.bytes.fill(0, target, target + Entry.bytes);
    memory.setInt(target + Entry.length, Entry.bytes);
    memory.bytes[target + Entry.type] = (this.files.file(this.files.resolve(path)) ? Mode.file : Mode.folder) >> 12;
    const name = new TextEncoder().encode(path.slice(path.lastIndexOf('/') + 1));
    memory.bytes.set(name.subarray(0, Entry.mostNameBytes), target + Entry.name);
    return Entry.bytes;
  }

  getWorkingFolder(target: number, room: number): number {
    const path = new TextEncoder().encode(`${this.files.workingFolder}\0`);
    if (path.length > room) return -Errno.invalid;
    this.memory.bytes.set(path, target);
    return path.length;
  }

  setWorkingFolder(pathAddress: number): number {
    const path = this.pathAt(pathAddress);
    if (!this.files.folder(path)) return -Errno.noEntry;
    this.files.workingFolder = path;
    return 0;
  }

  wasiRead(descriptor: number, target: number, countAddress: number): number {
    const opened = this.opened.get(descriptor);
    if (!opened || !('file' in opened)) return Errno.badFile;
    const buffer = this.memory.buffer(target);
    const part = opened.file.bytes.subarray(opened.position, opened.position + buffer.length);
    buffer.set(part);
    opened.position += part.length;
    this.memory.setInt(countAddress, part.length);
    return 0;
  }

  wasiWrite(descriptor: number, bytes: Uint8Array): number {
    const opened = this.opened.get(descriptor);
    if (!opened || !('file' in opened) || !(opened.flags & Flag.write)) return Errno.badFile;
    if (opened.flags & Flag.append) opened.position = opened.file.bytes.length;
    if (!this.files.write(opened.file, opened.position, bytes)) return Errno.full;
    opened.position += bytes.length;
    return 0;
  }

  wasiSeek(descriptor: number, offset: number, whence: number, result: number): number {
    const opened = this.opened.get(descriptor);
    if (!opened || !('file' in opened)) return Errno.badFile;
    const position = offset + [0, opened.position, opened.file.bytes.length][whence];
    if (!(position >= 0 && position <= 0x7fff_ffff)) return Errno.invalid;
    opened.position = position;
    this.memory.setInt(result, position);
    this.memory.setInt(result + 4, 0);
    return 0;
  }

  wasiClose(descriptor: number): number {
    this.opened.delete(descriptor);
    return 0;
  }

  private keep(opened: Opened): number {
    let descriptor = FIRST_DESCRIPTOR;
    while (this.opened.has(descriptor)) descriptor++;
    this.opened.set(descriptor, opened);
    return descriptor;
  }
}
