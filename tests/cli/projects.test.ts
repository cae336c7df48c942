import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { appProject, zipOf } from '../../packages/formats/src/testing/archives.ts';
import { folderWith, inktrack } from '../support/command.ts';

const RUNS = {
  'robot.py': 'NAME = open("name.txt").read()\n',
  'name.txt': 'Élan',
  'run1.py': 'import robot\nprint(1, robot.NAME)\n',
  'run2.py': 'import robot\nprint(2, robot.NAME)\n',
};
const MENU = 'for n in (1, 2):\n    __import__("run" + str(n))\n';
const inside = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

const folder = folderWith({
  'team.zip': zipOf(inside('team-main', { ...RUNS, 'menu.py': MENU, 'broken.py': 'def (:', 'photo.py': '\0\0\0\0' })),
  'runs.zip': zipOf(inside('runs-main', RUNS)),
  ...inside('runs', RUNS),
  ...inside('downloads', { ...RUNS, 'menu.py': MENU, 'huge.py': '#'.repeat(2_000_001) }),
  ...Object.fromEntries(Array.from({ length: 250 }, (_, i) => [`downloads/a${i}.py`, ''])),
  'downloads/.hidden.py': 'print("hidden")\n',
  'nested/shared.py': 'NAME = "shared"\n',
  'nested/missions/first.py': 'import shared\nprint(shared.NAME)\n',
  'nested/missions/second.py': 'print(open("../data/path.csv").read())\n',
  'nested/data/path.csv': '1,2',
  'Run 1.llsp3': appProject('python', { main: 'print("spike")\n' }),
  'blocks.llsp3': appProject('word-blocks'),
  'escape.zip': zipOf({ 'main.py': '', '../outside.py': '' }),
});
symlinkSync('.', join(folder.path, 'runs', 'again'), 'junction');
afterAll(folder.remove);

const run = (path) => inktrack(['run', path, '--json'], folder.path);

test.each([
  ['team.zip', 'team', '1 Élan\n2 Élan\n'],
  ['runs.zip/run2.py', 'run2', '2 Élan\n'],
  ['runs.zip/runs-main/run1.py', 'run1', '1 Élan\n'],
  ['downloads/menu.py', 'menu', '1 Élan\n2 Élan\n'],
  ['downloads/.hidden.py', '.hidden', 'hidden\n'],
  ['nested/missions/first.py', 'first', 'shared\n'],
  ['nested/missions/second.py', 'second', '1,2\n'],
  ['Run 1.llsp3', 'Run 1', 'spike\n'],
])('%s runs', async (path, name, output) => {
  expect(JSON.parse((await run(path)).stdout).robots).toMatchObject([{ name, output, error: null }]);
});

test.each([
  ['runs', 'Name one of these instead:\n  runs/run1.py\n  runs/run2.py\n'],
  ['runs.zip', 'Name one of these instead:\n  runs.zip/runs-main/run1.py\n  runs.zip/runs-main/run2.py\n'],
  ['runs.zip/run3.py', 'runs.zip has no program called run3.py'],
  ['blocks.llsp3', 'blocks.llsp3 is a word-blocks project'],
  ['escape.zip', 'escape.zip has a path that leads outside it'],
])('%s gives exit code 2, and says what to do', async (path, message) => {
  expect(await run(path)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
