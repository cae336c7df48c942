// The arenas and lessons in a data folder.
import { mkdtempSync, readdirSync, renameSync, rmdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { OWN_FOLDER } from './format.ts';

/** Links are followed, as the server follows them, so this ends a circle of them. */
const DEEPEST = 8;

function ownFolders(dataFolder: string): string[] {
  const isThere = statSync(dataFolder, { throwIfNoEntry: false })?.isDirectory();
  return isThere ? readdirSync(dataFolder).filter((name) => OWN_FOLDER.test(name)) : [];
}

function filesUnder(dataFolder: string, path: string[]): string[][] {
  const whole = join(dataFolder, ...path);
  const stats = statSync(whole, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() && path.length > 1 ? [path] : [];
  if (path.length > DEEPEST) throw new Error(`${whole} is more than ${DEEPEST} folders deep`);
  const names = readdirSync(whole).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => filesUnder(dataFolder, [...path, name]));
}

/** Each as its path's parts. Hidden files, such as a `.git` folder, are left out. */
export const ownFiles = (dataFolder: string): string[][] =>
  ownFolders(dataFolder).flatMap((name) => filesUnder(dataFolder, [name]));

/** Puts the staged folders in place of the present ones, which are kept. If that or `commit` fails, all go back. */
export async function swapFolders(
  dataFolder: string,
  staged: string,
  commit: () => Promise<unknown>,
): Promise<string | undefined> {
  const present = ownFolders(dataFolder);
  const aside = present.length > 0 ? mkdtempSync(join(dataFolder, 'replaced-')) : undefined;
  const moves = [
    ...(aside ? present.map((name) => [join(dataFolder, name), join(aside, name)]) : []),
    ...ownFolders(staged).map((name) => [join(staged, name), join(dataFolder, name)]),
  ];
  const done: string[][] = [];
  try {
    for (const [from, to] of moves) {
      renameSync(from, to);
      done.unshift([from, to]);
    }
    await commit();
    return aside;
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from);
    if (aside) rmdirSync(aside);
    throw error;
  }
}
