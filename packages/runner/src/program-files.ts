import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { checkProgramSize, InputError, LIMITS, type Program } from '@inktrack/formats';
import { builtinProgram } from './assets.ts';
import { reaching, readText } from './read-text.ts';

const PYTHON = /\.py$/i;
const BUILTIN = /^builtin:/i;
/** What operating systems and editors leave in folders. */
const CLUTTER = /^(\.|__MACOSX$|__pycache__$)/;

function listFolder(folder: string): { files: string[]; folders: string[] } {
  const names = reaching(folder, () => readdirSync(folder))
    .filter((name) => !CLUTTER.test(name))
    .sort();
  const isFolder = (name: string): boolean =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory() ?? false;
  return { files: names.filter((name) => PYTHON.test(name) && !isFolder(name)), folders: names.filter(isFolder) };
}

/** A folder's `main.py` or only Python file. An unpacked archive often has one more folder around it. */
function findEntry(folder: string, depth = 0): string {
  const { files, folders } = listFolder(folder);
  const entry = files.length === 1 ? files[0] : files.find((name) => name.toLowerCase() === 'main.py');
  if (entry) return join(folder, entry);
  if (files.length === 0 && folders.length === 1 && depth < 3) return findEntry(join(folder, folders[0]), depth + 1);
  if (files.length === 0) throw new InputError(`${folder} holds no .py file.`);
  throw new InputError(`${folder} has no main.py. Name the file to run, such as ${join(folder, files[0])}.`);
}

/**
 * The entry file, and the neighbours and packages that it might import: those whose name appears in a file already taken.
 * So a program in a crowded Downloads folder does not bring everything else along.
 */
function gather(entryPath: string): Program {
  const root = dirname(entryPath);
  const files = new Map<string, string>();
  const words = new Set(['__init__']);
  const unvisited = new Map<string, { path: string; isFolder: boolean }[]>();
  const wanted: { path: string; isFolder: boolean }[] = [
    { path: basename(entryPath), isFolder: false },
    { path: '', isFolder: true },
  ];
  let bytes = 0;

  const offer = (name: string, path: string, isFolder: boolean): void => {
    if (words.has(name)) wanted.push({ path, isFolder });
    else unvisited.set(name, [...(unvisited.get(name) ?? []), { path, isFolder }]);
  };
  const takeFolder = (path: string): void => {
    if (path.split('/').length > 8) return;
    const found = listFolder(join(root, path));
    for (const name of found.files) offer(name.replace(PYTHON, ''), path + name, false);
    for (const name of found.folders) offer(name, `${path}${name}/`, true);
  };
  const takeFile = (path: string): void => {
    const key = path.replace(PYTHON, '.py');
    if (files.has(key)) return;
    const source = readText(join(root, path), LIMITS.programBytes);
    files.set(key, source);
    bytes += Buffer.byteLength(source);
    checkProgramSize(entryPath, files.size, bytes);
    for (const [line] of source.replaceAll('\\\n', ' ').matchAll(/^.*import(?:\s*\([^()]*\))?.*$|["'][\w.]+["']/gm)) {
      for (const [word] of line.matchAll(/[\p{L}\p{N}_]+/gu)) {
        words.add(word);
        wanted.push(...(unvisited.get(word) ?? []));
        unvisited.delete(word);
      }
    }
  };

  for (const { path, isFolder } of wanted) (isFolder ? takeFolder : takeFile)(path);
  return { entry: basename(entryPath).replace(PYTHON, '.py'), files: Object.fromEntries(files) };
}

/** Reads a `.py` file, a folder or `builtin:NAME`, and names the robot after it. */
export function loadProgram(path: string): { name: string; program: Program } {
  if (BUILTIN.test(path)) {
    const name = path.replace(BUILTIN, '').toLowerCase();
    return { name, program: builtinProgram(name) };
  }
  if (reaching(path, () => statSync(path)).isDirectory())
    return { name: basename(resolve(path)), program: gather(findEntry(path)) };
  if (!PYTHON.test(path))
    throw new InputError(`${path} is not a .py file or a folder. If it is an archive, unpack it first.`);
  return { name: basename(path).replace(PYTHON, ''), program: gather(path) };
}
