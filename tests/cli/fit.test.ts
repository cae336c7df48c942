import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { folderWith, inktrack } from '../support/command.ts';

const SURVEYOR = fileURLToPath(new URL('../../packages/formats/fixtures/robot-v2.json', import.meta.url));
const folder = folderWith({
  'spike.py':
    'import motor_pair\nfrom hub import port\nmotor_pair.pair(0, port.F, port.C)\nmotor_pair.move_for_degrees(0, 360, 0)',
  'menu.py': 'from pybricks.tools import hub_menu\nprint(hub_menu("A", "B"))',
  'survey.py': `from ev3dev2.motor import *
from ev3dev2.sensor.lego import *
from ev3dev2.sensor.virtual import *
MoveTank(OUTPUT_B, OUTPUT_C).on_for_degrees(20, -20, 2 * 90 * 120 / 56)
print(GyroSensor().angle, round(GPSSensor().altitude), TouchSensor().is_pressed, LaserRangeSensor().distance_centimeters)`,
});
afterAll(folder.remove);

const command = (...args) => inktrack(args, folder.path);
const robotsOf = async (...args) => JSON.parse((await command('run', ...args, '--json')).stdout).robots;

test('fit says what it found and guessed, and saves a robot that runs the same as auto', async () => {
  const { stdout } = await command('fit', 'spike.py', '--out', 'robot.json');
  expect(stdout).toMatch(/SPIKE App 3.*\n +Wheels +left on F, right on C +found\n.*\n +Diameter +56 mm +guessed/);
  const [[{ fit, ...auto }], [saved]] = [
    await robotsOf('spike.py', '--robot', 'AUTO'),
    await robotsOf('spike.py', '--robot', 'robot.json'),
  ];
  expect(saved).toEqual(auto);
  expect(saved.y).toBeCloseTo(56 * Math.PI, 0);
  expect(fit).toEqual(JSON.parse((await command('fit', 'spike.py', '--json')).stdout));
});

test('fit does not overwrite a file', async () => {
  const { code, stderr } = await command('fit', 'spike.py', '--out', 'menu.py');
  expect([code, stderr]).toEqual([2, 'error: menu.py exists already. Name a new file.\n']);
  expect(readFileSync(join(folder.path, 'menu.py'), 'utf8')).toContain('hub_menu');
});

test('a robot file of version 2 has its gears and all its sensors', async () => {
  const [robot] = await robotsOf('survey.py', '--robot', SURVEYOR);
  expect(robot).toMatchObject({ heading: expect.closeTo(90, 0), output: '-90 11 0 400.0\n' });
});

test('a press reaches every hub, in the order of time', async () => {
  const robots = await robotsOf('menu.py', 'menu.py', '--press', 'Centre@2', '--press', 'right@0.5');
  expect(robots.map(({ output }) => output)).toEqual(['B\n', 'B\n']);
});

test('a menu that nobody presses says how to', async () => {
  expect((await command('run', 'menu.py', '--seconds', '1')).stdout).toContain('--press center@1');
});

test.each(['middle@1', 'left', 'left@-1', 'left@1@2', 'left@soon'])('--press %s is refused', async (press) => {
  const { code, stderr } = await command('run', 'menu.py', '--press', press);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Expected BUTTON@SECONDS')]);
});
