import { BUILTIN_ARENAS, singleFileProgram, standardRobot } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { advance, builtin, driving, openMatch, play } from '../testing/index.ts';

const SUMO = { mode: 'sumo' };
const at = (x, y, heading, source) => ({ program: driving(source), start: { x, y, heading } });
const forever = (speed) => `robot.drive(${speed}, 0)\nwhile True: wait(1000)`;
const bot = (name) => singleFileProgram(builtin(`sumo-${name}`));
const penless = { ...standardRobot(), parts: standardRobot().parts.filter(({ type }) => type !== 'pen') };
const TO_BORDER = `eye = ColorSensor(Port.C)
robot.drive(200, 0)
while eye.reflection() < 50: wait(10)
print(robot.distance())
robot.brake()`;

test('a robot that is pushed over the border, 660 mm out in a duel, has lost', async () => {
  const { robots } = await play([at(0, 100, 0, forever(300)), at(0, 350, 0, '')], SUMO);
  expect(robots).toMatchObject([
    { place: 1, score: 1, outCause: null },
    { place: 2, score: 0, outCause: 'ring' },
  ]);
  expect(Math.hypot(robots[1].x, robots[1].y)).toBeCloseTo(661.5, -0.6);
});

test.each([
  ['its own arena', undefined, 600],
  ['a white floor', BUILTIN_ARENAS.blank(), 3000 - 60],
])('on %s, a colour sensor 80 mm ahead finds the border in time', async (_, arena, ringMm) => {
  const match = await openMatch([at(0, ringMm - 300, 0, TO_BORDER), at(0, 0, 0, '')], { ...SUMO, arena });
  advance(match, 2);
  expect(Number(match.takePrintouts()[0].text)).toBeCloseTo(300 - 80, -1);
  expect(match.over).toBe(false);
});

test('the ring closes over the last two thirds of the time, so the robot nearer the middle wins', async () => {
  const { robots, seconds } = await play([at(0, 360, 0, ''), at(0, -200, 0, '')], { ...SUMO, seconds: 3 });
  expect(robots.map(({ place }) => place)).toEqual([2, 1]);
  expect(seconds).toBeCloseTo(2, 1);
});

test('a robot needs no pen, and one that has a pen cannot draw', async () => {
  const { robots } = await play(
    [{ ...at(-200, 0, 0, forever(100)), robot: penless }, at(200, 0, 0, `Pen().down()\n${forever(400)}`)],
    SUMO,
  );
  expect(robots).toMatchObject([
    { place: 1, status: 'running' },
    { outCause: 'ring', ink: 0 },
  ]);
});

test.each([
  [2, 'sumo'],
  [32, 'sumo'],
  [4, 'maze'],
])('%d robots start apart, and inside the ring, on %s', async (count, name) => {
  const match = await openMatch(Array(count).fill({}), { ...SUMO, arena: BUILTIN_ARENAS[name](count) });
  const { robots } = match.result();
  for (const [i, { x, y }] of robots.entries()) {
    expect(Math.hypot(x, y)).toBeLessThan(match.world.boundaryMm);
    for (const other of robots.slice(0, i)) expect(Math.hypot(x - other.x, y - other.y)).toBeGreaterThan(195);
  }
});

test.each(['medium', 'hard'])('the %s bot pushes out a robot that does nothing', async (name) => {
  const { robots } = await play([{ program: bot(name), start: { x: 0, y: 0, heading: -60 } }, at(0, 400, 0, '')], SUMO);
  expect(robots).toMatchObject([{ place: 1, status: 'running' }, { outCause: 'ring' }]);
  expect(robots[1].outAt).toBeLessThan(20);
});

test.each(['starter', 'easy', 'medium', 'hard'])('%s keeps clear of the border, even without a pen', async (name) => {
  const match = await openMatch([{ program: bot(name), robot: penless, start: { x: 0, y: 450, heading: 0 } }], SUMO);
  advance(match, 4);
  expect(match.result().robots[0]).toMatchObject({ status: 'running', outCause: null });
});

test('the seed decides which robot is built first, since Havok favours that one in a shoving match', async () => {
  const firstBuilt = new Set();
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    const { seats, world } = await openMatch([{}, {}], { ...SUMO, seed });
    firstBuilt.add(seats.findIndex(({ robot }) => robot === world.robots[0]));
  }
  expect([...firstBuilt].sort()).toEqual([0, 1]);
});
