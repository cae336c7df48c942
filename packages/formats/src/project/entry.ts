import type { Import } from './imports.ts';
import type { Links } from './links.ts';
import { DESKTOP_MODULES, isBuiltInModule, ROBOT_MODULES } from './modules.ts';
import { isPython, kindOf, parentOf, stemOf } from './paths.ts';
import type { ProjectTree } from './tree.ts';

const MAX_COMPARED = 500;
const ASIDE =
  /\b(tests?|testing|old|backups?|archived?|examples?|samples?|templates?|tools|unused|broken|scratch|copy)\b/;
const STARTER = /\b(main|menu|master|launcher|selector|hauptprogramm|principal)\b/;
const WHOLE_NAME = /^(main|menu|master)( (menu|program))?$/;

/** "OldRuns/main_menu2.py" gives "old runs main menu py". */
function spoken(path: string): string {
  return path
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\P{L}+/gu, ' ')
    .trim()
    .toLowerCase();
}

const isMain = (path: string): boolean => stemOf(path).toLowerCase() === 'main';
/** What older GearsBot packages have in the place of `main.py`. */
const isGearsBotMain = (path: string): boolean => stemOf(path).toLowerCase() === 'gearspython';

/** The `.py` files at the top, or in the only folder there. */
function topFiles(tree: ProjectTree, folder = ''): string[] {
  const files = tree.filesIn(folder).filter((path) => kindOf(tree.storedPath(path)) === 'python');
  const folders = tree.foldersIn(folder);
  return files.length === 0 && folders.length === 1 ? topFiles(tree, folders[0]) : files;
}

/** An empty `main.py`, or a project tool's greeting: it can reach neither a robot nor another file. */
function isStub(tree: ProjectTree, links: Links, path: string): boolean {
  const { imports, importsByName } = links.facts(path);
  const isPlain = ({ names: [name] }: Import): boolean => isBuiltInModule(name) && !ROBOT_MODULES.has(name);
  return (
    typeof tree.browse(path) === 'string' &&
    !importsByName &&
    imports.every(isPlain) &&
    links.imported(path).length === 0
  );
}

/** For each file, all that it imports, directly or not, and itself. */
function reaches(files: string[], links: Links): (path: string) => Set<string> {
  const direct = new Map(files.map((path) => [path, [...links.imported(path), ...links.importedByName(path)]]));
  const all = new Map<string, Set<string>>();
  for (const path of files) {
    const reached = new Set([path]);
    for (const each of reached) for (const next of direct.get(each) ?? []) reached.add(next);
    all.set(path, reached);
  }
  return (path) => all.get(path) ?? new Set();
}

/** The files that could be the one to run: one if it is clear, and none if no Python can be read. */
export function findEntries(tree: ProjectTree, links: Links): string[] {
  const main = topFiles(tree).find(isMain) ?? topFiles(tree).find(isGearsBotMain);
  if (main && !isStub(tree, links, main)) return [main];

  const readable = tree
    .allFiles()
    .filter(isPython)
    .slice(0, MAX_COMPARED)
    .filter((path) => typeof tree.browse(path) === 'string');
  const reach = reaches(readable, links);
  const uses = (path: string, modules: Set<string>): boolean =>
    links.facts(path).imports.some(({ names }) => modules.has(names[0]));
  const forRobots = new Set(readable.filter((path) => uses(path, ROBOT_MODULES)));
  if (main && forRobots.size === 0) return [main];

  const atTop = topFiles(tree).filter((path) => path !== main);
  let left = readable.filter((path) => path !== main);
  /** A clue that fits no file tells nothing. */
  const prefer = (fits: (path: string) => boolean): void => {
    const fitting = left.filter(fits);
    if (fitting.length > 0) left = fitting;
  };
  // A run may import the menu that imports it, and that does not make the menu a library.
  const isLibrary = (path: string): boolean => left.some((other) => reach(other).has(path) && !reach(path).has(other));
  const ownFiles = (path: string): number => {
    const shared = new Set(left.flatMap((other) => (other === path ? [] : [...reach(other)])));
    return [...reach(path)].filter((each) => each !== path && !shared.has(each)).length;
  };

  prefer((path) => !uses(path, DESKTOP_MODULES) || forRobots.has(path));
  const alone = atTop.length === 1 && left.includes(atTop[0]) ? atTop[0] : undefined;
  prefer((path) => path === alone || !ASIDE.test(spoken(path)));
  if (alone && links.facts(alone).acts && !isLibrary(alone)) return [alone];
  prefer((path) => [...reach(path)].some((each) => forRobots.has(each)) || links.facts(path).importsByName);
  prefer(isMain);
  prefer((path) => stemOf(path) !== '__init__');
  prefer((path) => links.facts(path).acts || STARTER.test(spoken(stemOf(path))));
  prefer((path) => !isLibrary(path));
  prefer((path) => STARTER.test(spoken(stemOf(path))));
  prefer((path) => WHOLE_NAME.test(spoken(stemOf(path))));
  prefer((path) => links.facts(path).showsMenu);
  prefer((path) => links.facts(path).readsButtons && ownFiles(path) >= 2);
  // Teams keep an app's project beside the Python that they took out of it.
  prefer((path) => left.find((other) => parentOf(other) === parentOf(path) && isCopy(tree, other, path)) === path);
  return left;
}

function isCopy(tree: ProjectTree, path: string, other: string): boolean {
  return (
    stemOf(tree.storedPath(path)) === stemOf(tree.storedPath(other)) &&
    tree.read(path).trim() === tree.read(other).trim()
  );
}
