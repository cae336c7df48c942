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
import { readText } from './read-text.ts';

/** A built-in arena for this many robots, or an arena file. */
export function loadArena(nameOrPath: string, robots: number): Arena {
  const name = nameOrPath.toLowerCase();
  if (isBuiltinArena(name)) return BUILTIN_ARENAS[name](robots);
  if (!existsSync(nameOrPath)) {
    throw new InputError(
      `${nameOrPath} is neither a file nor a built-in arena (${Object.keys(BUILTIN_ARENAS).join(', ')}).`,
    );
  }
  return parseArena(readText(nameOrPath, LIMITS.dataFileBytes), nameOrPath);
}

export function loadRobot(nameOrPath: string): Robot {
  const name = nameOrPath.toLowerCase();
  if (isBuiltinRobot(name)) return BUILTIN_ROBOTS[name]();
  if (!existsSync(nameOrPath))
    throw new InputError(
      `${nameOrPath} is neither a file nor a built-in robot (${Object.keys(BUILTIN_ROBOTS).join(', ')}, auto).`,
    );
  return parseRobot(readText(nameOrPath, LIMITS.dataFileBytes), nameOrPath);
}
