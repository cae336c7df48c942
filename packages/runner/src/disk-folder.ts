import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Folder, InputError } from '@inktrack/formats';
import { reaching, readBytes } from './read-text.ts';

export function kindAt(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** A subfolder that may not be read, or that links back to one above it, counts as empty. */
function subfolder(path: string, above: string[]): Folder {
  try {
    return diskFolder(path, above);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { files: new Map(), folders: new Map() };
  }
}

export function diskFolder(path: string, above: string[] = []): Folder {
  const realPath = reaching(path, () => realpathSync(path));
  if (above.includes(realPath)) throw new InputError(`${path} is a link to a folder that holds it.`);
  const folder: Folder = { files: new Map(), folders: new Map() };
  for (const item of reaching(path, () => readdirSync(path, { withFileTypes: true }))) {
    const itemPath = join(path, item.name);
    if (item.isDirectory() || (item.isSymbolicLink() && kindAt(itemPath) === 'folder'))
      folder.folders.set(item.name, () => subfolder(itemPath, [...above, realPath]));
    else folder.files.set(item.name, (maxBytes) => readBytes(itemPath, maxBytes));
  }
  return folder;
}
