import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { InputError, isClutter, kindOf, LIMITS, looksLikeZip, readZip, type StoredFile } from '@inktrack/formats';
import { type Imported, importFile, type NamedFile, type PackagedRobot, robotOfPackage } from '@inktrack/importers';
import { diskFolder, kindAt } from './disk-folder.ts';
import { archiveAbove } from './program-files.ts';
import { reaching, readBytes } from './read-text.ts';

const MOST_ASSETS = 20_000;

function readWhole(path: string, maxBytes: number): Uint8Array {
  const bytes = readBytes(path, maxBytes);
  if (!bytes) throw new InputError(`${path} is larger than ${maxBytes / 1e6} MB.`);
  return bytes;
}

function filesOfProgram(path: string): StoredFile[] {
  if (kindAt(path) === 'folder') return [...diskFolder(path).files].map(([name, read]) => ({ path: name, read }));
  if (kindAt(path) === undefined || ['python', 'app'].includes(kindOf(path))) return [];
  const bytes = readWhole(path, LIMITS.archiveBytes);
  return looksLikeZip(bytes) ? readZip(bytes, path) : [];
}

/** The robot of a PROGRAM that is a GearsBot package, zipped or unpacked, or a file in such a zip. */
export function packagedRobot(program: string): PackagedRobot | undefined {
  const path = archiveAbove(program) ?? program;
  return robotOfPackage(filesOfProgram(path), path);
}

/** A link counts only if it leads to a file that is in the folder too. */
function isFileWithin(item: Dirent, path: string, root: string): boolean {
  return item.isSymbolicLink()
    ? kindAt(path) === 'file' && realpathSync(path).startsWith(join(root, sep))
    : item.isFile();
}

/** The files in a folder and below it, the nearest first. Each is read only if it is used. */
function assetsIn(folder: string): NamedFile[] {
  if (!reaching(folder, () => statSync(folder)).isDirectory()) throw new InputError(`${folder} is not a folder.`);
  const root = realpathSync(folder);
  const [folders, assets]: [string[], NamedFile[]] = [[''], []];
  for (const below of folders) {
    const items = reaching(join(folder, below), () => readdirSync(join(folder, below), { withFileTypes: true }));
    for (const item of items.filter(({ name }) => !isClutter(name)).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [name, path] = [below + item.name, join(folder, below, item.name)];
      if (item.isDirectory()) folders.push(`${name}/`);
      else if (isFileWithin(item, path, root))
        assets.push({
          name,
          get bytes() {
            return readWhole(path, LIMITS.dataFileBytes);
          },
        });
    }
    if (folders.length + assets.length > MOST_ASSETS)
      throw new InputError(
        `${folder} has more than ${MOST_ASSETS} files. Name the folder that holds the images and models.`,
      );
  }
  return assets;
}

export function importFromDisk(path: string, assetFolder?: string): Promise<Imported> {
  const bytes = readWhole(path, kindOf(path) === 'zip' ? LIMITS.archiveBytes : LIMITS.dataFileBytes);
  return importFile({ name: path, bytes }, assetFolder === undefined ? [] : assetsIn(assetFolder));
}
