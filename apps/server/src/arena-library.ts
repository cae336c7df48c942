import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Arena, BUILTIN_ARENAS, InputError } from '@inktrack/formats';
import { loadArena } from '@inktrack/runner';

const MAX_FILES = 50;

/** The arenas that a host can choose for practice: the built-in ones, then the files in the data folder's `arenas`. */
export function readArenaLibrary(dataFolder: string, warn: (message: string) => void): Map<string, Arena> {
  if (existsSync(dataFolder) && !statSync(dataFolder).isDirectory())
    throw new InputError(`${dataFolder} is not a folder.`);
  const { tron: _tron, sumo: _sumo, ...forPractice } = BUILTIN_ARENAS;
  const arenas = new Map(Object.entries(forPractice).map(([id, build]) => [id, build()]));
  const folder = join(dataFolder, 'arenas');
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const files = isFolder
    ? readdirSync(folder)
        .filter((name) => /^[^.].*\.json$/i.test(name))
        .sort()
    : [];
  if (files.length > MAX_FILES) warn(`Only the first ${MAX_FILES} arenas in ${folder} are offered.`);
  for (const file of files.slice(0, MAX_FILES)) {
    try {
      arenas.set(file, loadArena(join(folder, file), 1));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`An arena is left out. ${error.message}`);
    }
  }
  return arenas;
}
