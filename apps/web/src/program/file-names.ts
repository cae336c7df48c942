import { isBuiltInModule, isProjectPath, isPython, kindOf, LIMITS, type Program } from '@inktrack/formats';
import { text } from '../text.ts';
import { KEYWORDS } from './language/keywords.ts';

const IMPORTABLE = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const refusals = text.fileBar.refusals;

/** A name without an ending is that of a Python file. */
export function pathOfName(typed: string): string {
  const name = typed.trim().normalize().replace(/\.py$/i, '.py');
  return name === '' || /\.[^/]*$/.test(name) ? name : `${name}.py`;
}

/** Why a new file cannot have this path, or the file at `from` be moved to it. */
export function whyNotNamed({ entry, files }: Program, path: string, from?: string): string | undefined {
  const others = Object.keys(files).filter((each) => each !== from);
  // A download must unpack on Windows and macOS, which ignore letter case.
  const within = (inner: string, outer: string): boolean =>
    `${inner}/`.toLowerCase().startsWith(`${outer}/`.toLowerCase());
  const clash = others.find((other) => within(other, path) || within(path, other));
  const modules = path.replace(/\.py$/, '').split('/');
  if (path === from) return undefined;
  if (others.length >= LIMITS.programFiles) return refusals.tooMany;
  if (path === '') return refusals.empty;
  if (path.length > LIMITS.pathBytes / 3) return refusals.tooLong;
  if (clash !== undefined) return refusals.taken(clash);
  if (!isProjectPath(path) || /[<>:"|?*\p{Cf}]|\.$/u.test(path)) return refusals.characters;
  if (!isPython(path))
    return from === entry ? refusals.entryNotPython : kindOf(path) === 'data' ? undefined : refusals.notText;
  if (!modules.every((name) => IMPORTABLE.test(name))) return refusals.characters;
  const reserved = isBuiltInModule(modules[0]) ? modules[0] : modules.find((name) => KEYWORDS.includes(name));
  return reserved === undefined ? undefined : refusals.reserved(reserved);
}
