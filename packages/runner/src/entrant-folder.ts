import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, isClutter, kindOf, LIMITS, type Program, singleFileProgram, stemOf } from '@inktrack/formats';
import { kindAt } from './disk-folder.ts';
import { loadProgram } from './program-files.ts';
import { reaching } from './read-text.ts';

export interface FolderEntrant {
  name: string;
  program: Program;
  /** Why its files make no program. It then has one that fails at once. */
  fault?: string;
}

const PROGRAM_KINDS = ['python', 'app', 'blocks', 'zip'];

function entrantsIn(folder: string): string[] {
  return reaching(folder, () => readdirSync(folder))
    .filter((name) => !isClutter(name))
    .filter((name) => kindAt(join(folder, name)) === 'folder' || PROGRAM_KINDS.includes(kindOf(name)));
}

function load(name: string, path: string): FolderEntrant {
  try {
    // The path must not be taken for "builtin:".
    return { name, program: loadProgram(path.replace(/^(?=builtin:)/i, './')).program };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name, program: singleFileProgram('raise SyntaxError'), fault: error.message };
  }
}

/** Each program file, archive or subfolder, in an order that is the same on every system. */
export function loadEntrants(folder: string): FolderEntrant[] {
  if (!reaching(folder, () => statSync(folder)).isDirectory())
    throw new InputError(`${folder} is not a folder. Put each entrant's file or folder in one, and name that.`);
  const items = entrantsIn(folder);
  // An archive often unpacks to a folder that holds only the real one.
  if (items.length === 1 && kindAt(join(folder, items[0])) === 'folder') return loadEntrants(join(folder, items[0]));
  if (items.length < 2)
    throw new InputError(`A tournament needs two entrants, and ${folder} has ${items.length === 0 ? 'none' : 'one'}.`);
  if (items.length > LIMITS.entrants)
    throw new InputError(`${folder} has ${items.length} entrants, and a tournament takes ${LIMITS.entrants}.`);
  const stems = items.map((item) => (kindAt(join(folder, item)) === 'folder' ? item : stemOf(item)).normalize());
  const order = ({ name }: FolderEntrant): string => `${name.toLowerCase()}\0${name}`;
  return items
    .map((item, i) => {
      const isShared = stems.indexOf(stems[i]) !== stems.lastIndexOf(stems[i]);
      return load(isShared ? item : stems[i], join(folder, item));
    })
    .sort((a, b) => (order(a) < order(b) ? -1 : 1));
}
