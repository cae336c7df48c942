import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packageOf, part, QUARTER, robot, world } from '../../packages/importers/src/testing/gearsbot.ts';
import { box, describeModel, glb } from '../../packages/importers/src/testing/models.ts';
import { folderWith, inktrack } from '../support/command.ts';

const gps = (position) => ({ components: [part('GPSSensor', position)] });
const CRANE = robot([
  part('Pen', [0, 0, 7]),
  part('ArmActuator', [-4, 4, 0], { options: { armLength: 8, startAngle: 30 }, ...gps([0, 0, 2]) }),
  part('SwivelActuator', [4, 4, -5], gps([0, 2, 3])),
  part('LinearActuator', [3, 6, 5], { rotation: [0, 0, QUARTER], ...gps([0, 0, 2]) }),
  part('ColorSensor', [0, -2, 11], { rotation: [QUARTER, 0, 0] }),
]);
const MAIN = `from ev3dev2.motor import *
from ev3dev2.sensor import *
from ev3dev2.sensor.lego import *
from ev3dev2.sensor.virtual import *
for output, port, degrees in ((OUTPUT_C, INPUT_2, 60), (OUTPUT_D, INPUT_3, 90), (OUTPUT_E, INPUT_4, 720)):
    gps = GPSSensor(port)
    before = gps.position
    LargeMotor(output).on_for_degrees(50, degrees)
    print(*(round(now - then) for now, then in zip(gps.position, before)))
print(ColorSensor(INPUT_5).reflected_light_intensity)
Pen(INPUT_1).down()
MoveTank(OUTPUT_A, OUTPUT_B).on_for_rotations(30, 30, 2)`;

const crate = (modelURL) => ({ type: 'model', modelURL, position: [30, 0, 5] });
const folder = folderWith({
  'crane.zip': packageOf({ 'gearsRobot.json': CRANE, 'main.py': MAIN }).bytes,
  'broken.zip': packageOf({ 'gearsRobot.json': '{', 'main.py': 'print("ran")' }).bytes,
  'yard.json': `\uFEFF${JSON.stringify(world([crate('../Crate.glb'), crate('../secret.glb')]))}\r\n`,
  'assets/models/CRATE.GLB': glb(describeModel([box()])).bytes,
  'secret.glb': glb(describeModel([box()])).bytes,
});
symlinkSync('../secret.glb', join(folder.path, 'assets/secret.glb'));
afterAll(folder.remove);

const command = (...args) => inktrack(args, folder.path);
const read = (name) => readFileSync(join(folder.path, name), 'utf8');

test('a package runs on its own robot, whose joints move as in GearsBot, and a broken one on the standard', async () => {
  const { code, stdout, stderr } = await command('run', 'crane.zip', 'broken.zip', '--json');
  const [crane, broken] = JSON.parse(stdout).robots;
  // The arm's sensor is 5 cm out and goes from 30 to 90 degrees. The swivel turns left, and the slider rises 2 cm.
  expect(crane.output).toMatch(/^0 -4 [23]\n-3 -3 0\n0 0 2\n100\n$/);
  expect([crane.y, crane.ink]).toEqual([expect.closeTo(120 * Math.PI, -1), expect.closeTo(120 * Math.PI, -1)]);
  expect([code, broken.output]).toEqual([0, 'ran\n']);
  expect(stderr).toMatch(/broken.zip\/gearsRobot.json is not valid JSON.*standard robot/s);
});

test('--robot takes the place of a package’s own', async () => {
  const { code, stdout } = await command('run', 'crane.zip', '--robot', 'standard');
  expect([code, stdout]).toEqual([1, expect.stringContaining('DeviceNotFound')]);
});

test('import names what to supply, and finds it only inside the given folder', async () => {
  const first = await command('import', 'yard.json', '--out', 'arena.json');
  expect(first).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/--assets FOLDER:\n +- Crate.glb\n +- secret.glb/),
  });
  const second = await command('import', 'yard.json', '--out', 'arena.json', '--assets', 'assets', '--json');
  expect(JSON.parse(second.stdout)).toMatchObject({ kind: 'arena', missingAssets: ['secret.glb', 'custom.png'] });
  expect(JSON.parse(read('arena.json')).objects.map(({ type }) => type)).toEqual(['mesh', 'box']);
});

test('bad input is named, and leaves every file as it was', async () => {
  const before = [readdirSync(folder.path), read('yard.json')];
  const results = await Promise.all([
    command('import', 'yard.json', '--out', './yard.json'),
    command('import', 'broken.zip', '--out', 'new.json'),
    command('run', 'crane.zip', '--arena', 'yard.json'),
  ]);
  expect(results).toEqual(
    ['yard.json exists', 'not valid JSON', 'inktrack import yard.json --out'].map((words) => ({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    })),
  );
  expect([readdirSync(folder.path), read('yard.json')]).toEqual(before);
});
