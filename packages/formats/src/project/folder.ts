import { namesIn } from './paths.ts';

/** A file's content, or undefined if there is more of it than this. */
export type ReadFile = (maxBytes: number) => Uint8Array | undefined;

/** A folder on a disk, in an archive or in a drop. Nothing in it is read before it is needed. */
export interface Folder {
  files: Map<string, ReadFile>;
  folders: Map<string, () => Folder>;
}

export interface StoredFile {
  path: string;
  read: ReadFile;
}

export const emptyFolder = (): Folder => ({ files: new Map(), folders: new Map() });

/** Arranges files by their paths, a level at a time. */
export function folderOf(stored: StoredFile[]): Folder {
  const folder = emptyFolder();
  const below = new Map<string, StoredFile[]>();
  for (const { path, read } of stored) {
    const [name, ...rest] = namesIn(path.normalize());
    if (name === undefined) continue;
    if (rest.length === 0) {
      folder.files.set(name, read);
      continue;
    }
    const files = below.get(name) ?? [];
    files.push({ path: rest.join('/'), read });
    below.set(name, files);
  }
  for (const [name, files] of below) folder.folders.set(name, () => folderOf(files));
  return folder;
}
