import { allParts, layOut, linkPoses } from '@inktrack/formats';
import { compose, ORIGIN, rotate } from '@inktrack/geometry';
import { SimRobot } from '@inktrack/sim';
import { makeWorld, run } from '@inktrack/sim/testing';
import { expect, test } from 'vitest';
import { importFile, isGearsBot } from '../index.ts';
import { packageOf, part, QUARTER, robot } from '../testing/gearsbot.ts';
import { jsonFile } from '../testing/models.ts';

const imported = (...args) => importFile(jsonFile('beetle.json', robot(...args)), []);
const near = (values) => values.map((value) => expect.closeTo(value, 1));
const portsOf = ({ robot }) => allParts(robot.parts).flatMap(({ port, type }) => (port ? [`${port} ${type}`] : []));

/** Where the last part of a type is on the whole robot, and where it looks. */
function find({ robot }, type) {
  const links = layOut(robot);
  const { position, rotation } = linkPoses(links, ORIGIN)
    .flatMap((link, i) =>
      links[i].parts.filter(({ part }) => part.type === type).map(({ pose }) => compose(link, pose)),
    )
    .at(-1);
  return { position, ahead: rotate(rotation, [0, 1, 0]), right: rotate(rotation, [1, 0, 0]) };
}

test('the body, wheels and caster stand on the floor, around the middle of the axle', async () => {
  const { robot, notCarried } = await imported([], { casterDiameter: 2, casterOffsetZ: '1', color: '0af8' });
  expect(robot.parts).toMatchObject([
    { type: 'block', position: [0, -70, 45], size: [120, 200, 50], grams: 900, color: '#00aaff' },
    { type: 'wheel', port: 'A', position: [-70, 0, 30], diameter: 60, width: 10, mirrored: false },
    { type: 'wheel', port: 'B', position: [70, 0, 30], mirrored: false },
    { type: 'caster', position: [0, -150, 10], diameter: 20 },
  ]);
  expect(notCarried).toEqual([]);
});

test('ports count depth first, and pens and cameras use one up', async () => {
  const result = await imported([
    part('GyroSensor'),
    part('Pen'),
    part('ArmActuator', [0, 4, 0], { components: [part('Box'), part('TouchSensor'), part('MagnetActuator')] }),
    part('CameraSensor'),
    part('Teleporter'),
    part('WheelPassive'),
    part('GPSSensor'),
    part('PaintballLauncherActuator'),
    part('SwivelActuator'),
    part('LinearActuator', [0, 0, 0], { components: [part('LidarSensor')] }),
  ]);
  expect(portsOf(result).join()).toBe(
    'A wheel,B wheel,S1 gyroSensor,C hinge,S3 forceSensor,D magnet,S5 gpsSensor,E hinge,F hinge,S6 lidarSensor',
  );
  expect(result.notCarried.join('\n')).toMatch(
    /Cameras.*in4.*unknown.*Teleporter.*casters.*paintball.*six motors.*outG/s,
  );
});

test.each([
  ['ColorSensor', [QUARTER, 0, 0], 'colorSensor', [20, 40, 20], [0, 0, -1]],
  ['UltrasonicSensor', [0, QUARTER, 0], 'ultrasonicSensor', [32.5, 40, 35], [1, 0, 0]],
  // Nose down, and then to its own right: about x first.
  ['ColorSensor', [QUARTER, QUARTER, 0], 'colorSensor', [35, 40, 35], [1, 0, 0]],
  ['LaserRangeSensor', [-QUARTER, 0, 0], 'laserSensor', [20, 52.6, 35], [0, 1, 0]],
  ['TouchSensor', [0, 0, QUARTER], 'forceSensor', [38, 40, 35], [1, 0, 0]],
  ['MagnetActuator', [0, 0, 0], 'magnet', [20, 40, 22.5], [0, 0, -1]],
  ['GyroSensor', [QUARTER, 1, 0], 'gyroSensor', [20, 40, 35], [0, 1, 0]],
  ['Pen', [QUARTER, 0, 0], 'pen', [20, 40, 0], [0, 1, 0]],
])('a %s turned by %j has its eye in the right place', async (type, rotation, ours, position, ahead) => {
  const result = await imported([part(type, [2, -1, 11], { rotation })]);
  expect(find(result, ours)).toMatchObject({ position: near(position), ahead: near(ahead) });
});

test('an arm starts at its angle, counts from there, and carries parts from its middle', async () => {
  const options = { armLength: 10, startAngle: 90, minAngle: -10, maxAngle: 120 };
  const result = await imported([
    part('ArmActuator', [0, 4, 7], { options, components: [part('GPSSensor', [0, 1, 5])] }),
  ]);
  expect(result.robot.parts.at(-1)).toMatchObject({ position: [0, 0, 90], pitch: 90, limits: [-100, 30] });
  expect(find(result, 'gpsSensor').position).toEqual(near([0, -10, 180]));
});

test('a loaded arm stays at its start while no program holds it, as in GearsBot', async () => {
  const components = [part('MagnetActuator', [0, 0, 8])];
  const { robot } = await imported([part('ArmActuator', [0, 4, 5], { options: { startAngle: 30 }, components })]);
  const world = await makeWorld();
  const body = new SimRobot(world, 0, robot, ORIGIN, 0);
  run(world, 2);
  expect(Math.abs(body.track().at(-1))).toBeLessThan(1);
});

test('a slider gears down as far as it needs to', async () => {
  const options = { degreesPerCm: 1440, min: -2, max: 6, startPos: 1 };
  const { robot } = await imported([part('LinearActuator', [0, 4, 7], { options })]);
  expect(robot.parts.at(-1)).toMatchObject({ position: [10, 10, 85], limits: [-30, 50], mmPerTurn: 5, gearRatio: 2 });
});

test('without its own wheels, a robot counts from outA, and stands on those that it was given', async () => {
  const wheel = (x, rotation = [0, 0, 0]) => part('WheelActuator', [x, -3, 2], { rotation, options: { diameter: 8 } });
  const result = await imported([wheel(-8), wheel(8)], { wheels: false, caster: false });
  expect(result.robot.parts).toMatchObject([
    { position: [0, -20, 70] },
    { port: 'A', position: [-80, 0, 40], heading: 0, pitch: 0, roll: 0 },
    { port: 'B', position: [80, 0, 40] },
  ]);
  expect(result.notCarried).toEqual([]);
  // Once it lies on its side, its own x points down, so a turn about that steers it to the left.
  expect(find(await imported([wheel(0, [QUARTER, 0, 0])]), 'wheel').right).toEqual(near([0, 1, 0]));
});

test('changed settings and sizes are named once, and a faulty field by its path', async () => {
  const sensor = part('UltrasonicSensor', [0, 0, 0], { options: { rayLength: 50, rayIncidentLimit: 0.698132 } });
  expect((await imported([sensor, sensor], { wheelFriction: 2, bodyFriction: 0, bodyMass: 9000 })).notCarried).toEqual([
    expect.stringMatching(/settings: wheelFriction, rayLength\.$/),
    expect.stringMatching(/limits: Body\.$/),
  ]);
  await expect(imported([part('Box', [0, 'high', 0])])).rejects.toThrow('beetle.json: components[0].position[1]');
  await expect(imported(Array(201).fill(sensor))).rejects.toThrow('components: a robot has at most 200 parts');
});

test.each(['', 'My Team/'])('a package in "%s" gives its robot, its label and its program', async (folder) => {
  const file = packageOf({
    [`${folder}meta.json`]: { name: 'Ada', pythonModified: false },
    [`${folder}GEARSROBOT.JSON`]: robot(),
    [`${folder}gearsPython.py`]: 'import moves',
    [`${folder}moves.py`]: 'import ev3dev2',
    [`${folder}other.py`]: 'import ev3dev2\nprint(1)',
    [`${folder}gearsBlocks.xml`]: '<xml/>',
    '__MACOSX/._meta.json': '',
  });
  expect(isGearsBot(file)).toBe(true);
  expect(await importFile(file, [])).toMatchObject({
    robot: { name: 'Ada' },
    program: { entry: 'gearsPython.py', files: { 'moves.py': 'import ev3dev2' } },
    notCarried: [expect.stringContaining('blocks')],
  });
});

test('other files are not taken for GearsBot’s', () => {
  const others = [
    packageOf({ 'main.py': '', 'old/gearsRobot.json': robot() }),
    jsonFile('ours.json', { format: 'inktrack-robot', bodyHeight: 4 }),
    { name: 'cut.zip', bytes: packageOf({ 'gearsRobot.json': robot() }).bytes.slice(0, 60) },
    { name: 'empty.json', bytes: new Uint8Array() },
  ];
  expect(others.filter(isGearsBot)).toEqual([]);
});
