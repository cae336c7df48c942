import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { folderWith, inktrack } from '../support/command.ts';

const SETUP = `from pybricks.parameters import *
from pybricks.pupdevices import *
from pybricks.robotics import DriveBase
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
`;
const season = readFileSync(new URL('../../packages/formats/fixtures/arena-v2.json', import.meta.url), 'utf8');
const folder = folderWith({
  'deliver.py': `${SETUP}robot.straight(630)\nrobot.straight(-100)`,
  'short.py': `${SETUP}robot.straight(200)`,
  tidewatch: season,
  'Cafe.JSON': `\ufeff${season.replaceAll('\n', '\r\n')}`,
});
afterAll(folder.remove);

const run = (line) => inktrack(['run', ...line.split(' ')], folder.path);
const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);

test('--mode fll launches once, prints the score, and records a round that verifies', async () => {
  const { code, stdout } = await run('builtin:fll-demo --mode fll --record demo.inkreplay');
  expect(code).toBe(0);
  expect(stdout).toMatch(/M07 Lift the boat +30 +30\n[\s\S]*Score 235, of which 165 from missions\./);
  expect((await inktrack(['verify', 'demo.inkreplay'], folder.path)).stdout).toContain('all 15000 ticks');
});

test('the robot can be placed, dressed and loaded, and a season can come from a file', async () => {
  const { seconds, robots, sheet } = await json(
    'deliver.py --mode fll --start 890,-440,0 --wear plough --load Supplies.Water',
  );
  expect([seconds, robots[0].score, sheet.missionPoints]).toEqual([150, 105, 35]);
  expect(sheet.missions[2]).toMatchObject({ id: 'm02', points: 15, most: 30, lines: [{ value: 1 }] });
  expect(await json('short.py --mode fll --arena Cafe.JSON')).toMatchObject({
    seconds: 20,
    sheet: { name: 'Café', total: 5 },
  });
});

test('a file with the name of a newer built-in arena is still opened', async () => {
  expect((await json('short.py --mode fll --arena tidewatch')).sheet.name).toBe('Café');
});

test('each trial is the noisy run of the next seed', async () => {
  const { trials } = await json('short.py --trials 3 --seed 7');
  expect(new Set(trials.map(({ hash }) => hash)).size).toBe(3);
  expect(await json('short.py --noise --seed 9')).toEqual(trials[2]);
  const { stdout } = await run('short.py --mode fll --trials 2 --tune PlacementMm=0');
  expect(stdout).toMatch(
    /2 trials with noise, from seed 1\.[\s\S]*M08 Leave the terns in peace +20 +100%[\s\S]*The worst scored 90/,
  );
});

test.concurrent.for([
  ['short.py --mode fll --start 0,0,0', 'cannot launch from 0,0'],
  ['short.py --mode fll --arena maze', 'has no "game"'],
  ['short.py short.py --mode fll', 'one robot, not 2'],
  ['short.py --trials 2 --record x.inkreplay', '--trials cannot be recorded'],
  ['short.py --tune luck=1', 'The names are: placementMm'],
])('%s is refused', async ([line, cause], { expect }) => {
  expect(await run(line)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
