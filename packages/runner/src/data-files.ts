import { existsSync } from 'node:fs';
import {
  type Arena,
  BUILTIN_ARENAS,
  BUILTIN_ROBOTS,
  InputError,
  isBuiltinArena,
  isBuiltinRobot,
  LIMITS,
  parseArena,
  parseRobot,
  type Robot,
} from '@inktrack/formats';
import { isGearsBot } from '@inktrack/importers';
import { kindAt } from './disk-folder.ts';
import { readBytes, readText } from './read-text.ts';

/** A file that is not ours may be GearsBot's, and then the way to import it helps more than its fault. */
function parseFile<T>(path: string, parse: (text: string, fileName: string) => T): T {
  try {
    return parse(readText(path, LIMITS.dataFileBytes), path);
  } catch (error) {
    const bytes = error instanceof InputError && readBytes(path, LIMITS.dataFileBytes);
    if (!bytes || !isGearsBot({ name: path, bytes })) throw error;
    const typed = /^[\w./\\:-]+$/.test(path) ? path : `"${path}"`;
    throw new InputError(`${path} is a GearsBot file. Import it first: inktrack import ${typed} --out imported.json`);
  }
}

/** Before these were built in, they could only name files. So a file of such a name still comes first. */
const LATER = { arenas: ['tidewatch', 'yard'], robots: ['large-wheel', 'ev3', 'forklift', 'sumo'] };

const isOwnFile = (path: string, later: string[]): boolean =>
  later.includes(path.toLowerCase()) && kindAt(path) === 'file';

/** A built-in arena for this many robots, or an arena file. */
export function loadArena(nameOrPath: string, robots: number): Arena {
  const name = nameOrPath.toLowerCase();
  if (isBuiltinArena(name) && !isOwnFile(nameOrPath, LATER.arenas)) return BUILTIN_ARENAS[name](robots);
  if (!existsSync(nameOrPath)) {
    throw new InputError(
      `${nameOrPath} is neither a file nor a built-in arena (${Object.keys(BUILTIN_ARENAS).join(', ')}).`,
    );
  }
  return parseFile(nameOrPath, parseArena);
}

export function loadRobot(nameOrPath: string): Robot {
  const name = nameOrPath.toLowerCase();
  if (isBuiltinRobot(name) && !isOwnFile(nameOrPath, LATER.robots)) return BUILTIN_ROBOTS[name]();
  if (!existsSync(nameOrPath))
    throw new InputError(
      `${nameOrPath} is neither a file nor a built-in robot (${Object.keys(BUILTIN_ROBOTS).join(', ')}, auto).`,
    );
  return parseFile(nameOrPath, parseRobot);
}
