// Each bundler leaves a record of the packages that went into its output. The last step of the build joins them.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { keptText, noticeOf } from './notice.js';

const RECORD = '.bundled.json';
const PACKAGES = join(import.meta.dirname, '../../packages');

/** No bundler sees where these come from. Any other WebAssembly or font stops the build until it is listed. */
const BINARIES = [
  { file: /^havok\.wasm$/, from: 'runner/node_modules/@babylonjs/havok' },
  { file: /^python(-.+)?\.wasm$/, from: 'python/node_modules/@micropython/micropython-webassembly-pyscript' },
  { file: /^manifold-.+\.wasm$/, from: 'importers/node_modules/manifold-3d' },
];

const EMSCRIPTEN = `Its WebAssembly is built with Emscripten, and includes parts of that and of musl:

Copyright (c) 2010-2014 Emscripten authors
Copyright (c) 2005-2020 Rich Felker, et al.

${keptText('MIT')}`;

/**
 * The folder of the installed package that holds a file. Bundlers follow links, so Inktrack's own files have none.
 * @param {string} path
 */
export const packageFolderOf = (path) =>
  path.replaceAll('\\', '/').match(/^\0?((?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+)\//)?.[1];

/**
 * @param {string} bundle Where the record goes, without an ending.
 * @param {Iterable<string>} paths The files that went into the bundle.
 */
export function recordBundled(bundle, paths) {
  const folders = new Set([...paths].flatMap((path) => packageFolderOf(path) ?? []));
  writeFileSync(bundle + RECORD, JSON.stringify([...folders].map(noticeOf)));
}

/** @param {string} path */
function noticeOfBinary(path) {
  const known = BINARIES.find(({ file }) => file.test(basename(path)));
  if (!known) throw new Error(`The licence of ${basename(path)} is unknown. List it in infra/licences/bundled.js.`);
  const notice = noticeOf(join(PACKAGES, known.from));
  return path.endsWith('.wasm') ? { ...notice, text: `${notice.text}\n\n${EMSCRIPTEN}` } : notice;
}

/**
 * Replaces the records in a built folder by one file of notices. Packages with the same text share it.
 * @param {string} folder
 * @param {string} target
 */
export function writeNotices(folder, target) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path));
  const records = paths.filter((path) => path.endsWith(RECORD));
  /** @type {import('./notice.js').Notice[]} */
  const notices = [
    ...records.flatMap((path) => JSON.parse(readFileSync(path, 'utf8'))),
    ...paths.filter((path) => /\.(wasm|node|woff2?|[ot]tf|eot)$/.test(path)).map(noticeOfBinary),
  ];
  const textOf = new Map(notices.map(({ name, version, licence, text }) => [`${name} ${version} (${licence})`, text]));
  /** @type {Map<string | undefined, string[]>} */
  const titlesOf = new Map();
  for (const title of [...textOf.keys()].sort()) {
    const text = textOf.get(title);
    titlesOf.set(text, [...(titlesOf.get(text) ?? []), title]);
  }
  const rule = '='.repeat(80);
  const sections = [...titlesOf].map(([text, titles]) => [rule, ...titles, rule, '', text].join('\n'));
  const preface = 'Inktrack is under the MIT licence. It includes the following work of others, under these licences.';
  writeFileSync(target, `${[preface, ...sections].join('\n\n')}\n`);
  for (const path of records) rmSync(path);
}
