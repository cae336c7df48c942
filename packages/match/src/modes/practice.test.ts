import { BUILTIN_ARENAS, makeArena, singleFileProgram } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { builtin, driving, openMatch, play } from '../testing/index.ts';

test('robots start in rows 300 mm apart', async () => {
  const { robots } = await play(Array(10).fill(driving('')));
  expect([0, 1, 7, 8, 9].map((i) => [Math.round(robots[i].x), Math.round(robots[i].y)].map((mm) => mm + 0))).toEqual([
    [0, 0],
    [300, 0],
    [2100, 0],
    [0, -300],
    [300, -300],
  ]);
});

test('it ends once every program has ended and every robot has rolled to rest', async () => {
  const { seconds, robots } = await play([driving('robot.drive(400, 0)\nwait(2000)'), driving('1 / 0')]);
  expect(seconds).toBeGreaterThan(2.1);
  expect(seconds).toBeLessThan(3);
  expect(robots.map(({ status, place }) => [status, place])).toEqual([
    ['done', 1],
    ['error', 1],
  ]);
});

test('otherwise it ends after a minute, and crossing ink is harmless', async () => {
  const { seconds, robots } = await play([driving('Pen().down()\nrobot.drive(200, 90)\nwhile True: wait(1000)')]);
  expect([seconds, robots[0].status, robots[0].outAt]).toEqual([60, 'running', null]);
});

test('a robot that drives off the floor leaves, and its drawing stays', async () => {
  const arena = makeArena({ name: 'Table', size: [800, 800] });
  const { robots, match } = await play([driving('Pen().down()\nrobot.straight(2000)')], { arena });
  expect(robots[0].outCause).toBe('fell');
  expect(match.world.ink.segments.at(-1).by).toBeCloseTo(400, -1);
});

test.each(Object.keys(BUILTIN_ARENAS))('a whole class starts on the floor of %s without touching', async (name) => {
  const arena = BUILTIN_ARENAS[name](32);
  const { robots } = await play(Array(32).fill(driving('wait(1000)')), { arena });
  expect(Math.max(...robots.map(({ travelled }) => travelled))).toBeLessThan(1);
});

test('the line follower gets to the end of the course with bends', async () => {
  const match = await openMatch([singleFileProgram(builtin('follower'))], { arena: BUILTIN_ARENAS.bends() });
  const [x, y] = match.arena.lines[0].points.at(-1);
  const distance = () => Math.hypot(match.seats[0].robot.position[0] - x, match.seats[0].robot.position[1] - y);
  while (!match.over && distance() > 100) match.step();
  expect(distance()).toBeLessThanOrEqual(100);
});
