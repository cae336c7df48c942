// What can be known about Windows without running there.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const files = execFileSync('git', ['ls-files', '-z', '--stage', '--eol'], { cwd: ROOT, encoding: 'utf8' })
  .split('\0')
  .filter(Boolean)
  .map((line) => line.split('\t'))
  .map(([stage, endings, path]) => ({ isLink: stage.startsWith('120000'), endings, path }));
const paths = files.map(({ path }) => path);

test('every script is plain words, joined by && at most, which cmd.exe and sh read alike', () => {
  const scripts = paths
    .filter((path) => /(^|\/)package\.json$/.test(path))
    .flatMap((path) => Object.values(JSON.parse(read(path)).scripts ?? {}));
  expect(scripts).toContain('node infra/tasks.js start');
  const commands = scripts.flatMap((script) => script.split(' && '));
  expect(commands.filter((command) => !/^(node|tsc|tsx|vite)( [\w./:-]+)*$/.test(command))).toEqual([]);
});

test('the docs run Inktrack without the syntax of any one shell, unless the block is marked as bash', () => {
  const commands = paths
    .filter((path) => path.endsWith('.md'))
    .flatMap((path) => [...read(path).matchAll(/```sh\n([^`]+)```/g)].flatMap(([, block]) => block.split('\n')))
    .filter((line) => /(^|\s)(npm|npx|inktrack) /.test(line))
    .map((line) => line.replace(/ #.*/, '').trim());
  expect(commands).toContain('npm start');
  expect(commands.filter((command) => /^\w+=|&&|[$'~*]|\\$/.test(command))).toEqual([]);
});

test('every file can be checked out on Windows: no links, reserved names, or names that differ only in case', () => {
  expect(files.filter(({ isLink }) => isLink)).toEqual([]);
  const reserved = /[<>:"|?*\\]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/i;
  expect(paths.filter((path) => reserved.test(path))).toEqual([]);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(new Set(paths).size);
});

test("Git's core.autocrlf changes no file's bytes", () => {
  expect(files.filter(({ endings }) => !/attr\/(-text|.*eol=lf)/.test(endings))).toEqual([]);
});
