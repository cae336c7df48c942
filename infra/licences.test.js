import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../tests/support/command.ts';
import { bundle } from './bundle.js';
import { packageFolderOf, writeNotices } from './licences/bundled.js';

/** Builds a program that uses the package "used" and not "unused", and returns its notices. */
async function noticesWith(license, files = { 'node_modules/used/LICENSE.md': 'Its own terms' }) {
  const { path, remove } = folderWith({
    'main.js': "import { a } from 'used'; import { b } from 'unused'; console.log(a);",
    'node_modules/used/package.json': JSON.stringify({ name: 'used', version: '1.2.3', author: 'Ada', license }),
    'node_modules/used/index.js': 'export const a = Date.now();',
    'node_modules/unused/package.json': JSON.stringify({ name: 'unused', version: '1.0.0', license: 'GPL-3.0-only' }),
    'node_modules/unused/index.js': 'export const b = 2;',
    ...files,
  });
  onTestFinished(remove);
  const dist = join(path, 'dist');
  await bundle(join(path, 'main.js'), dist);
  writeNotices(dist, join(dist, 'licences.txt'));
  expect(readdirSync(dist).sort()).toEqual(['licences.txt', 'main.js']);
  return readFileSync(join(dist, 'licences.txt'), 'utf8');
}

test('what is bundled is listed with its licence and NOTICE, and what is left out is not', async () => {
  const files = { 'node_modules/used/LICENCE': 'Its own terms', 'node_modules/used/NOTICE': 'Its notice' };
  const notices = await noticesWith('(GPL-2.0-only OR Apache-2.0)', files);
  expect(notices).toMatch(/^used 1\.2\.3 .*\n=+\n\nIts own terms\n\nIts notice$/m);
  expect(notices).not.toContain('unused');
});

test("a package with no licence file gets the standard text under its author's name", async () => {
  expect(await noticesWith('MIT', {})).toContain('Copyright (c) Ada\n\nPermission is hereby granted');
});

test.each([
  [undefined, undefined, 'used 1.2.3 is bundled, but its licence is unknown'],
  ['GPL-3.0-only', undefined, 'GPL-3.0-only, is not on the allowed list'],
  ['MIT AND GPL-3.0-only', undefined, 'is not on the allowed list'],
  ['(ISC OR MIT OR Zlib) AND (GPL-3.0-only)', undefined, 'is not on the allowed list'],
  ['ISC', {}, 'it has no licence text'],
  ['MIT', { 'dist/stray.woff2': '' }, 'The licence of stray.woff2 is unknown'],
  ['MIT', { 'dist/stray.wasm': '' }, 'The licence of stray.wasm is unknown'],
])('%s with %j stops the build', async (licence, files, fault) => {
  await expect(noticesWith(licence, files)).rejects.toThrow(fault);
});

test("a file belongs to the innermost package, in Windows' paths too", () => {
  const store = 'C:/My Code/node_modules/.pnpm/@a+b@1.0.0/node_modules/@a/b';
  expect(packageFolderOf(`${store}/lib/c.js`.replaceAll('/', '\\'))).toBe(store);
  expect(packageFolderOf('../../packages/sim/src/index.ts')).toBeUndefined();
});
