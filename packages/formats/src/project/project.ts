import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import type { Program } from '../program.ts';
import { looksLikeZip } from '../text.ts';
import { findEntries } from './entry.ts';
import { type Folder, folderOf, type StoredFile } from './folder.ts';
import { type Gathered, Gathering } from './gather.ts';
import { notPython } from './lego-apps.ts';
import { Links } from './links.ts';
import { entryInManifest, MANIFEST } from './manifest.ts';
import { isClutter, isPython, kindOf, nameOf, namesIn, parentOf } from './paths.ts';
import { ProjectTree } from './tree.ts';
import { readZip } from './zip.ts';

const MAX_WRAPPERS = 10;

export interface Project {
  /** The files that could be the one to run, by the paths that they are stored at. With several, the user must choose. */
  findEntries(): string[];
  /** The program that starts at this file, with as much of the project as fits. */
  gather(entry: string): Gathered;
  /** The path of the folder that holds the project, within what was opened. It is empty or ends in "/". */
  wrapper: string;
}

/** An archive often has one more folder around the project, or several. */
function unwrap(outer: Folder): { folder: Folder; wrapper: string } {
  let folder = outer;
  let wrapper = '';
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const folders = [...folder.folders].filter(([name]) => !isClutter(name));
    if (folders.length !== 1 || new ProjectTree(folder).filesIn('').length > 0) break;
    const [name, open] = folders[0];
    folder = open();
    wrapper += `${name}/`;
  }
  return { folder, wrapper };
}

function whyNoProgram(tree: ProjectTree, name: string): InputError {
  const unreadable = tree.allFiles().find(isPython);
  const fault = unreadable === undefined ? undefined : tree.browse(unreadable);
  if (fault instanceof InputError) return fault;
  const [blocks] = tree.passedOver('blocks');
  if (blocks) return notPython(tree.label(blocks));
  const [zip] = tree.passedOver('zips');
  const advice = zip ? ` If the project is in ${zip}, open that.` : '';
  return new InputError(`${name} holds no .py file and no Python project.${advice}`);
}

/** A file by the path that a person gives: with either of its names, and with or without the folders around the project. */
function locate(tree: ProjectTree, typed: string, wrapper: string): string | undefined {
  const path = namesIn(typed.normalize()).join('/');
  const wanted = path.startsWith(wrapper.normalize()) ? [path.slice(wrapper.normalize().length), path] : [path];
  const files = tree.allFiles().filter(isPython);
  return wanted
    .map(
      (each) => files.find((file) => tree.storedPath(file).normalize() === each) ?? files.find((file) => file === each),
    )
    .find((file) => file !== undefined);
}

/** Opens a folder as a project. Messages call it `name`, and put `prefix` before the paths in it. */
export function openFolder(outer: Folder, name: string, prefix = `${name}/`): Project {
  const { folder, wrapper } = unwrap(outer);
  const tree = new ProjectTree(folder, prefix + wrapper);
  const links = new Links(tree);
  return {
    wrapper,
    findEntries() {
      const noted = tree.has(MANIFEST) ? entryInManifest(tree.read(MANIFEST), tree.label(MANIFEST)) : '';
      const entries = isPython(noted) && tree.has(noted) ? [noted] : findEntries(tree, links);
      if (entries.length === 0) throw whyNoProgram(new ProjectTree(outer, prefix), name);
      return entries.map((path) => tree.storedPath(path));
    },
    gather(typed) {
      const entry = tree.has(typed) && isPython(typed) ? typed : locate(tree, typed, wrapper);
      if (entry === undefined) throw new InputError(`${name} has no program called ${typed}.`);
      const rest = tree.allFiles();
      return new Gathering(tree, links, entry).addNamed().offer(rest.filter(isPython)).offer(rest).finish();
    },
  };
}

/** Opens what a person picked or dropped: one file of any kind, or several files. */
export function openFiles(files: StoredFile[], name: string): Project {
  if (files.length !== 1 || files[0].path.includes('/')) return openFolder(folderOf(files), name, '');
  const [{ path, read }] = files;
  const kind = kindOf(path);
  if (kind === 'blocks') throw notPython(name);
  if (kind === 'python' || kind === 'app') {
    const prefix = name.endsWith(path) ? name.slice(0, -path.length) : '';
    return openFolder(folderOf(files), name, prefix);
  }
  const bytes = kind === 'other' ? undefined : read(LIMITS.archiveBytes);
  if (kind === 'zip' && !bytes) throw new InputError(`${name} is larger than ${LIMITS.archiveBytes / 1e6} MB.`);
  if (bytes && (kind === 'zip' || looksLikeZip(bytes))) return openFolder(folderOf(readZip(bytes, name)), name);
  throw new InputError(
    `${name} is not a program. Use a .py file, a folder, a zip, or a Python project in .llsp3 or .llsp. Unpack any other archive first.`,
  );
}

/** A Python file with only those neighbours that it may need, so that it can lie in a crowded folder. */
export function programAround(folder: Folder, storedPath: string, prefix: string): Program | undefined {
  const tree = new ProjectTree(folder, prefix);
  const entry = tree
    .filesIn(parentOf(storedPath.normalize()))
    .find((path) => nameOf(tree.storedPath(path)).normalize() === nameOf(storedPath).normalize());
  return entry === undefined ? undefined : new Gathering(tree, new Links(tree), entry).addNamed().finish().program;
}
