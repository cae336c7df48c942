import type { Program } from '../program.ts';
import { folderOf } from './folder.ts';
import { Links } from './links.ts';
import { isPython } from './paths.ts';
import { ProjectTree } from './tree.ts';

/** Teams keep copies of these beside their programs for their editors' sake. A hub uses its own. */
const LIBRARY_COPY = /(^|\/)(pybricks|ev3dev2|spike|runloop|motor_pair|color_sensor)(\/|\.py$)/;
/** More than a hub can hold. This runs on the threads of live matches, so it must stay quick. */
const MOST_CHARACTERS = 300_000;

/** The code that a program may run, without its comment lines: the entry file first, and then what it imports. */
export function reachableSources({ entry, files }: Program): string[] {
  const paths = Object.keys(files).filter((path) => isPython(path) && (path === entry || !LIBRARY_COPY.test(path)));
  const sources = new Map<string, string>();
  const stored = paths.map((path) => ({ path, read: () => new TextEncoder().encode(sources.get(path)) }));
  const links = new Links(new ProjectTree(folderOf(stored)));
  const reached = new Set([entry]);
  let room = MOST_CHARACTERS;
  for (const path of reached) {
    const source = (Object.hasOwn(files, path) ? files[path] : '').replace(/^[ \t]*#.*$/gm, '').slice(0, room);
    sources.set(path, source);
    room -= source.length;
    if (room === 0 || paths.length === 1) break;
    const named = links.importedByName(path);
    // A name that is put together as the program runs could be any.
    const possible = links.facts(path).importsByName && named.length === 0 ? paths : named;
    for (const next of [...links.imported(path, entry), ...possible]) reached.add(next);
  }
  return [...sources.values()];
}
