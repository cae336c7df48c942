import { statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import {
  InputError,
  isBuiltInModule,
  kindOf,
  LIMITS,
  openFiles,
  openFolder,
  type Program,
  type Project,
  programAround,
  scanSource,
  singleFileProgram,
  stemOf,
} from '@inktrack/formats';
import { BOT_LEVELS, type ModeName } from '@inktrack/protocol';
import { botProgram, builtinProgram, starterProgram } from './assets.ts';
import { diskFolder, kindAt } from './disk-folder.ts';
import { reaching, readBytes, readText } from './read-text.ts';

const BUILTIN = /^builtin:/i;
const LISTED_ENTRIES = 20;
/** How many folders above a file its project may begin. */
const MAX_CLIMB = 2;

const asFolder = (path: string): string => (path === '.' ? '' : join(path, sep));

function onlyProgram(project: Project, path: string): Program {
  const entries = project.findEntries();
  if (entries.length === 1) return project.gather(entries[0]).program;
  const lines = entries.slice(0, LISTED_ENTRIES).map((entry) => `  ${join(path, project.wrapper, entry)}`);
  if (entries.length > lines.length) lines.push(`  and ${entries.length - lines.length} more`);
  throw new InputError(
    `${path} has no main.py at its top, and several files could be the one to run. Name one of these instead:\n${lines.join('\n')}`,
  );
}

/** A file's own folder, unless it imports something that only a folder above has, or names a path such as "../lib". */
function rootOf(path: string, source: string): string {
  const holds = (folder: string, name: string): boolean =>
    kindAt(join(folder, `${name}.py`)) === 'file' || kindAt(join(folder, name)) === 'folder';
  const { imports, quoted } = scanSource(source);
  const missing = [...new Set(imports.map(({ names }) => names[0]))].filter(
    (name) => !isBuiltInModule(name) && !holds(dirname(path), name),
  );
  const above = Array.from({ length: MAX_CLIMB }, (_, i) => join(dirname(path), '../'.repeat(i + 1)));
  const leadingUp = quoted.filter((text) => text.startsWith('../') && kindAt(join(dirname(path), text)));
  const isNamed = (_: string, i: number): boolean => leadingUp.some((text) => text.startsWith('../'.repeat(i + 1)));
  return (
    above.findLast(isNamed) ?? above.find((folder) => missing.some((name) => holds(folder, name))) ?? dirname(path)
  );
}

function loadPython(path: string): Program {
  const source = readText(path, LIMITS.programBytes);
  const root = rootOf(path, source);
  return (
    programAround(diskFolder(root), relative(root, path).replaceAll(sep, '/'), asFolder(root)) ??
    singleFileProgram(source, `${stemOf(basename(path))}.py`)
  );
}

function openFile(path: string): Project {
  return openFiles([{ path: basename(path), read: (maxBytes) => readBytes(path, maxBytes) }], path);
}

/** The archive that a path such as `team.zip/run1.py` leads into. */
export function archiveAbove(path: string): string | undefined {
  const parent = dirname(path);
  if (parent === path) return undefined;
  const kind = kindAt(parent);
  if (kind === undefined) return archiveAbove(parent);
  return kind === 'file' && kindOf(parent) === 'zip' ? parent : undefined;
}

/** A bot's level, or `starter`, names the mode's own. */
function builtinFor(mode: ModeName, name: string): Program {
  const level = BOT_LEVELS.find((each) => each === name);
  if (level) return botProgram(mode, level);
  return name === 'starter' ? starterProgram(mode) : builtinProgram(name);
}

/** Reads a `.py` file, a folder, an archive, a file in a zip or `builtin:NAME`, and names the robot after it. */
export function loadProgram(path: string, mode: ModeName = 'practice'): { name: string; program: Program } {
  if (BUILTIN.test(path)) {
    const name = path.replace(BUILTIN, '').toLowerCase();
    return { name, program: builtinFor(mode, name) };
  }
  const name = stemOf(basename(path));
  const archive = archiveAbove(path);
  if (archive) return { name, program: openFile(archive).gather(relative(archive, path)).program };
  if (reaching(path, () => statSync(path)).isDirectory()) {
    const project = openFolder(diskFolder(path), path, asFolder(path));
    return { name: basename(resolve(path)), program: onlyProgram(project, path) };
  }
  return { name, program: kindOf(path) === 'python' ? loadPython(path) : onlyProgram(openFile(path), path) };
}
