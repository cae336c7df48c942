import { NOISE_NAMES, spreadOf, USUAL_NOISE } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { advance, driving, play } from './testing/index.ts';
import { LEFT, openTable } from './testing/table.ts';

const NONE = Object.fromEntries(NOISE_NAMES.map((name) => [name, 0]));
const deviation = (values) => spreadOf(values.map((x) => ({ x, y: 0, heading: 0 }))).mm;

/** Each of many robots in one match has flaws of its own. They stand 300 mm apart, in three rows. */
async function crowd(source, sizes, seed = 1) {
  const entrants = Array.from({ length: 24 }, () => driving(source));
  const { robots } = await play(entrants, { seed, noise: { ...NONE, ...sizes } });
  return robots.map((robot, i) => ({
    ...robot,
    x: robot.x - 300 * (i % 8),
    y: robot.y + 300 * Math.floor(i / 8),
    said: Number(robot.output),
  }));
}

function expectNear(value, expected) {
  expect(value / expected).toBeGreaterThan(0.65);
  expect(value / expected).toBeLessThan(1.4);
}

test('the same seed gives the same noise, and another seed other noise', async () => {
  const hashOf = async (seed) => (await play([driving('robot.straight(100)')], { seed, noise: USUAL_NOISE })).hash;
  expect(await hashOf(4)).toBe(await hashOf(4));
  expect(await hashOf(5)).not.toBe(await hashOf(4));
});

test('with every size at 0, robots drive true', async () => {
  for (const { x, y } of await crowd('robot.straight(300)', {})) expect(Math.hypot(x, y - 300)).toBeLessThan(1);
});

test('placement scatters the starts by its sizes', async () => {
  const robots = await crowd('', { placementMm: 5, placementDeg: 3 });
  expectNear(deviation(robots.map(({ x }) => x)), 5);
  expectNear(deviation(robots.map(({ heading }) => heading)), 3);
});

test('a wall that the robot is put against takes away all but the error along it', async () => {
  const noise = { ...NONE, placementMm: 5, placementDeg: 3 };
  const match = await openTable({ start: { x: -900, y: -467.5, heading: 0 } }, { noise });
  const [{ x, y, heading }] = match.result().robots;
  expect([y, heading]).toEqual([-467.5, 0]);
  expect(x).not.toBe(-900);
});

test('unequal wheels bend a straight line, unless the gyro steers', async () => {
  // Two wheels that are each 1% off differ by 1.4%, which over 300 mm and a track of 112 mm is 2.2 degrees.
  const turned = async (source) => deviation((await crowd(source, { wheelPercent: 1 })).map(({ heading }) => heading));
  expectNear(await turned('robot.straight(300)'), 2.2);
  expect(await turned('robot.use_gyro(True)\nrobot.straight(300)')).toBeLessThan(0.2);
});

test('slip leaves every robot short of what its wheels have counted', async () => {
  for (const { y, said } of await crowd('robot.straight(300)\nprint(robot.distance())', { slipPercent: 4 })) {
    expect(said).toBeCloseTo(300, -0.5);
    expect(y).toBeLessThan(297);
  }
});

test('backlash loses its size when a motor turns back', async () => {
  const lostBy = async (source) => (await crowd(source, { backlashDeg: 10 })).map(({ y }) => y);
  const [there, back] = [await lostBy('robot.straight(100)'), await lostBy('robot.straight(100)\nrobot.straight(-50)')];
  // Ten degrees of a 56 mm wheel are 4.9 mm.
  expectNear(back.reduce((sum, y, i) => sum + y - (there[i] - 50), 0) / back.length, 4.9);
});

test('a gyro drifts while it stands, and misjudges a turn', async () => {
  const drifted = await crowd('wait(2000)\nprint(PrimeHub().imu.heading())', { gyroDegPerMinute: 30 });
  expectNear(deviation(drifted.map(({ said }) => said)), 1);
  const turned = await crowd('robot.use_gyro(True)\nrobot.turn(90)', { gyroPercent: 2 });
  expectNear(deviation(turned.map(({ heading }) => heading)), 1.8);
});

test('sensors jitter each in its own way, and the light is the same for all in a room', async () => {
  const grey = {
    arena: {
      format: 'inktrack-arena',
      version: 1,
      name: 'Grey',
      size: [6000, 6000],
      floor: '#808080',
      lines: [],
      objects: [],
      starts: [],
    },
  };
  const read = async (sizes, seed) => {
    const entrants = Array.from({ length: 24 }, () => driving('print(ColorSensor(Port.C).reflection())'));
    return (await play(entrants, { ...grey, seed, noise: { ...NONE, ...sizes } })).robots.map(({ output }) =>
      Number(output),
    );
  };
  expectNear(deviation(await read({ sensorPercent: 5 }, 1)), 5);
  const rooms = [await read({ lightPercent: 20 }, 1), await read({ lightPercent: 20 }, 2)];
  expect(rooms.map(deviation)).toEqual([0, 0]);
  expect(rooms[0][0]).not.toBe(rooms[1][0]);
});

test('a program that uses the gyro and squares on a wall ends far tighter than one that does not', async () => {
  const ends = async (source) => {
    const robots = [];
    for (let seed = 1; seed <= 12; seed++) {
      const program = driving(`robot.settings(straight_speed=400)\n${source}`);
      const match = await openTable({ program, start: LEFT }, { seed, noise: USUAL_NOISE, seconds: 20 });
      advance(match);
      robots.push(match.result().robots[0]);
    }
    return spreadOf(robots);
  };
  const blind = await ends('robot.straight(400)\nrobot.turn(90)\nrobot.straight(1400)');
  const careful = await ends(`robot.use_gyro(True)
robot.straight(400)
robot.turn(90)
robot.use_gyro(False)
robot.drive(-150, 0)
wait(2000)
robot.stop()
robot.reset()
robot.use_gyro(True)
robot.straight(1400 + 177)`);
  expect(Math.hypot(careful.middle.x - blind.middle.x, careful.middle.y - blind.middle.y)).toBeLessThan(40);
  expect(careful.mm).toBeLessThan(blind.mm / 3);
  expect(careful.degrees).toBeLessThan(blind.degrees / 3);
});
