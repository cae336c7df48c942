import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipProgram } from '@inktrack/formats';
import { afterAll, expect, test } from 'vitest';
import { circling } from '../../apps/server/src/testing/programs.ts';
import { folderWith, inktrack } from '../support/command.ts';

const source = (radius) => circling(radius).files['main.py'];
const folder = folderWith({
  'class/ada.py': source(150),
  'class/Bo.PY': `\uFEFF${source(120).replaceAll('\n', '\r\n')}`,
  'class/=cy/main.py': 'import drive',
  'class/=cy/drive.py': source(90),
  'class/di.zip': zipProgram(circling(60)),
  'class/syntax.py': 'while True\n',
  'class/crash.py': 'print(1 / 0)',
  'class/damaged.zip': 'PK\x03\x04',
  'class/marks.csv': 'not an entrant',
  'class/.DS_Store': '',
  'class/__MACOSX/._ada.py': '',
  'wrapped/week 1/a.py': source(90),
  'wrapped/week 1/b.py': source(60),
  'alone/a.py': '',
});
afterAll(folder.remove);
const tournament = (...args) => inktrack(['tournament', ...args], folder.path);

test('a round robin is the same on one worker or several, and broken entrants lose all their matches', async () => {
  const one = await tournament('class', '--seed', '3', '--json', '--workers', '1', '--csv', 'out.csv');
  expect(await tournament('class', '--seed', '3', '--json', '--workers', '3')).toEqual(one);
  expect(one).toMatchObject({ code: 0, stderr: '' });
  const { matches, standings } = JSON.parse(one.stdout);
  expect(matches).toBe(21);
  expect(standings.slice(0, 4).map(({ name, rank, played, wins, error }) => [name, rank, played, wins, error])).toEqual(
    [
      ['ada', 1, 6, 6, null],
      ['Bo', 2, 6, 5, null],
      ['=cy', 3, 6, 4, null],
      ['di', 4, 6, 3, null],
    ],
  );
  expect(
    Object.fromEntries(standings.slice(4).map(({ name, rank, losses, error }) => [name, [rank, losses, error]])),
  ).toEqual({
    syntax: [5, 6, expect.stringContaining('SyntaxError')],
    crash: [5, 6, expect.stringContaining('ZeroDivisionError')],
    damaged: [5, 6, expect.stringContaining('damaged')],
  });
  expect(readFileSync(join(folder.path, 'out.csv'), 'utf8').split('\r\n')[3]).toMatch(/^3,'=cy,[\d.]+,6,4,0,2,12,no$/);
});

test('other modes and formats name a winner, and save replays that verify', async () => {
  const { stdout } = await tournament('wrapped', '--mode', 'team-tron', '--format', 'knockout', '--replays', 'kept');
  expect(stdout).toMatch(/^a wins after 1 match\.\nRank +Entrant/);
  const [replay] = readdirSync(join(folder.path, 'kept'));
  expect(await inktrack(['verify', join('kept', replay)], folder.path)).toMatchObject({ code: 0 });
});

test.each([
  [['nowhere'], 'nowhere does not exist'],
  [['alone'], 'needs two entrants, and alone has one'],
  [['class/ada.py'], 'is not a folder'],
  [['class', '--mode', 'practice'], 'Expected one of: tron, team-tron, sumo'],
  [['class', '--csv', 'class/ada.py'], 'is not a table'],
  [['class', '--csv', 'no/out.csv'], 'its folder does not exist'],
])('%j is refused before any match: %s', async (args, cause) => {
  expect(await tournament(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
