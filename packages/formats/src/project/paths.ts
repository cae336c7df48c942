// Paths in a project are relative, with "/" between their names. The project's own folder is "".
import { LIMITS } from '../limits.ts';
import { textBytes } from '../program.ts';

/** What operating systems, editors and package managers leave in folders. */
const CLUTTER = /^(\.|~\$|(__MACOSX|__pycache__|__proto__|node_modules|site-packages|venv|Thumbs\.db|desktop\.ini)$)/i;
const UNUSABLE = /[\\\p{Cc}\p{Cs}]/u;

const endings = (list: string): RegExp => new RegExp(`\\.(${list.replaceAll(' ', '|')})$`, 'i');

/** `app` is a project of the SPIKE or Robot Inventor app, which may hold Python. `blocks` never does. */
const KINDS = [
  ['python', endings('py')],
  ['app', endings('llsp3 llsp lms')],
  ['blocks', endings('ev3 ev3m ev3s lmsp rbt sb3')],
  ['zip', endings('zip')],
  ['other', endings('png jpe?g gif bmp webp heic tiff? ico psd mp[34] mov avi webm m4a wav ogg rsf rgf ttf woff2?')],
  ['other', endings('pdf docx? xlsx? pptx? od[tsp] rtf md rst html? css js ipynb stl io ldr mpd lxf')],
  ['other', endings('7z rar tar gz tgz xz exe dll so dmg iso msi deb whl pyc pyi mpy sh bat ps1 lock code-workspace')],
  ['other', /^(licen[cs]e|copying|readme|makefile)$/i],
] as const;

/** Whatever is not known to be something else may be data for a program to read. */
export function kindOf(name: string): (typeof KINDS)[number][0] | 'data' {
  return KINDS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'data';
}

export const isClutter = (name: string): boolean => CLUTTER.test(name) || UNUSABLE.test(name);
export const isPython = (path: string): boolean => path.endsWith('.py');

/** Whether a project can hold a file at this path. None that passes leads out of the project. */
export function isProjectPath(path: string): boolean {
  return textBytes(path) <= LIMITS.pathBytes && path.split('/').every((name) => name !== '' && !isClutter(name));
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => nameOf(path).replace(/(?<=.)\.[^.]*$/, '');
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const within = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** The folders that hold a path, from the nearest to the project's own. */
export function foldersAbove(path: string): string[] {
  return path === '' ? [] : [parentOf(path), ...foldersAbove(parentOf(path))];
}

/** The names in a path as any system writes it. */
export function namesIn(path: string): string[] {
  return path.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
}

export function escapes(path: string): boolean {
  const names = namesIn(path);
  return names.includes('..') || (names.length > 0 && /^([\\/]|[a-z]:[\\/])/i.test(path));
}
