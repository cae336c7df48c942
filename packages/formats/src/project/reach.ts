import type { Program } from '../program.ts';
import { folderOf } from './folder.ts';
import { Links } from './links.ts';
import { isPython } from './paths.ts';
import { ProjectTree } from './tree.ts';

/** Teams keep copies of these beside their programs for their editors' sake. A hub uses its own. */
const LIBRARY_COPY = /(^|\/)(pybricks|ev3dev2|spike|runloop|motor_pair|color_sensor)(\/|\.py$)/;

/** The code that a program may run, without its comment lines: the entry file first, and then what it imports. */
export function reachableSources({ entry, files }: Program): string[] {
  const paths = Object.keys(files).filter((path) => isPython(path) && (path === entry || !LIBRARY_COPY.test(path)));
  const stored = paths.map((path) => ({ path, read: () => new TextEncoder().encode(files[path]) }));
  const links = new Links(new ProjectTree(folderOf(stored)));
  const reached = new Set([entry]);
  for (const path of paths.length > 1 ? reached : []) {
    for (const next of [...links.imported(path, entry), ...links.importedByName(path)]) reached.add(next);
    // A name that is put together as the program runs could be any.
    if (links.facts(path).importsByName && links.importedByName(path).length === 0)
      for (const any of paths) reached.add(any);
  }
  return [...reached].map((path) => (files[path] ?? '').replace(/^[ \t]*#.*$/gm, ''));
}
