// Turns a drop or a file picker's answer into files with their paths.
import { InputError, isClutter } from '@inktrack/formats';
import { text } from '../text.ts';

const MAX_ENTRIES = 20_000;

export interface PickedFile {
  path: string;
  open(): Promise<File>;
}

/** What opens the files, once they are listed. */
export type OpenFiles = (files: Promise<PickedFile[]>) => void;

export function pickedFile(file: File): PickedFile {
  return { path: file.webkitRelativePath || file.name, open: async () => file };
}

const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;
const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

/** A browser lists a folder a hundred entries at a time. */
async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  while (entries.length <= MAX_ENTRIES) {
    const batch = await new Promise<FileSystemEntry[]>((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (batch.length === 0) break;
    entries.push(...batch);
  }
  return entries.filter(({ name }) => !isClutter(name));
}

/** Call this within the drop event, since the browser takes the items away after it. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<PickedFile[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return [...files].map(pickedFile);
  for (const entry of entries) {
    if (isFolder(entry)) entries.push(...(await entriesIn(entry)));
    if (entries.length > MAX_ENTRIES) throw new InputError(text.tooManyFiles);
  }
  return entries.filter(isFile).map((entry) => ({
    path: entry.fullPath.slice(1),
    open: () => new Promise((resolve, reject) => entry.file(resolve, reject)),
  }));
}
