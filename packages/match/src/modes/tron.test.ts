import { singleFileProgram } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { advance, builtin, driving, openMatch, play } from '../testing/index.ts';

const TRON = { mode: 'tron' };
const forever = (speed, turn = 0, first = '') =>
  driving(`${first}\nrobot.drive(${speed}, ${turn})\nwhile True: wait(1000)`);
const at = (x, y, heading, program) => ({ program, start: { x, y, heading } });
const fates = ({ robots }) => robots.map(({ place, score, outCause }) => [place, score, outCause]);

test('a robot is out where the centre of its pen meets the edge of a rival’s ink', async () => {
  const result = await play([at(-400, 0, 90, forever(200)), at(0, -600, 0, forever(150))], TRON);
  expect(fates(result)).toEqual([
    [1, 1, null],
    [2, 0, 'ink'],
  ]);
  expect(result.robots[1].y).toBeGreaterThanOrEqual(-5.1);
  expect(result.robots[1].y).toBeLessThan(-5 + 1.6);
  expect(result.match.keyframe().events).toMatchObject([
    { kind: 'out', seat: 1, inkOf: 0, tick: Math.round(100 * result.seconds) },
  ]);
});

test('its own ink counts, but for the last 30 mm: a sharp corner is safe, and a circle or reversing is not', async () => {
  const alone = async (program) => (await play([at(0, 0, 0, program)], TRON)).robots[0];
  expect(await alone(forever(200, 0, 'robot.straight(200); robot.turn(135)'))).toMatchObject({ outCause: 'boundary' });
  expect(await alone(forever(100, 60))).toMatchObject({ outCause: 'ink', travelled: expect.closeTo(595, -1.5) });
  expect(await alone(forever(-100, 0, 'robot.straight(200)'))).toMatchObject({
    outCause: 'ink',
    y: expect.closeTo(187, -0.7),
  });
});

test('the boundary of a duel lies 1200 mm out', async () => {
  const { robots } = await play([at(0, 0, 0, forever(300)), at(-500, 0, 0, forever(50))], TRON);
  expect(robots[0]).toMatchObject({ outCause: 'boundary', y: expect.closeTo(1201.5, -0.6) });
});

test('under 100 mm in 5 seconds is idling, and so is spinning', async () => {
  const result = await play(
    [at(-600, 0, 0, forever(19)), at(0, 0, 0, forever(0, 200)), at(600, 0, 0, forever(22))],
    TRON,
  );
  expect(fates(result)).toEqual([
    [2, 0, 'idle'],
    [2, 0, 'idle'],
    [1, 2, null],
  ]);
  expect(result.seconds).toBe(5);
});

test('the last two out on the same tick share first place', async () => {
  expect(fates(await play([driving(''), driving('1 / 0')], TRON))).toEqual([
    [1, 0, 'idle'],
    [1, 0, 'idle'],
  ]);
});

test('a robot that is out takes its ink and its body with it', async () => {
  const stopsEarly = at(-200, 0, 90, driving('robot.straight(400)'));
  const crossLater = [0, 200].map((x) => at(x, -900, 0, forever(100)));
  const match = await openMatch([stopsEarly, ...crossLater], TRON);
  advance(match, 12);
  expect(match.result().robots).toMatchObject([
    { outCause: 'idle', place: 3 },
    { outCause: null },
    { outCause: null, x: expect.closeTo(200, 0) },
  ]);
  expect(match.takeFrame().tracks[0]).toEqual([]);
});

test('the pen is locked down, in the seat’s colour, 10 mm wide', async () => {
  const cheat = forever(200, 0, 'pen = Pen(); pen.down(); pen.up(); pen.set_width(50); pen.set_color("#000000")');
  const match = await openMatch([{ program: cheat, colorIndex: 1 }], TRON);
  advance(match, 1);
  match.apply({ kind: 'steer', seat: 0, forward: 0, turn: 0, pen: false });
  advance(match, 1);
  expect(match.keyframe().ink.filter(({ op }) => op === 'start')).toMatchObject([{ color: 0xff8a1f, widthMm: 10 }]);
  expect(match.result().robots[0].ink).toBeGreaterThan(300);
  expect(match.takePrintouts()).toEqual([
    { seat: 0, kind: 'print', text: '[The pen is locked in this game, so it stays as it is.]\n' },
  ]);
});

test('the boundary closes from 60 to 120 seconds, and so ends the slowest match', async () => {
  const spiral = driving(
    'radius = 60\nwhile True:\n  robot.drive(25, 25 / radius * 57.3)\n  radius += 0.07\n  wait(50)',
  );
  const match = await openMatch([at(-60, 0, 0, spiral)], TRON);
  advance(match, 60);
  const open = match.world.boundaryMm;
  advance(match, 30);
  expect([open, match.world.boundaryMm]).toEqual([1039, 1039 / 2]);
  advance(match);
  expect(match.result().robots[0].outCause).toBe('boundary');
});

test('a contest can have the boundary closed sooner', async () => {
  const match = await openMatch([at(0, 0, 0, forever(25))], { ...TRON, closedAt: 8 });
  advance(match, 6);
  expect([match.keyframe().stage.closesAtSeconds, match.world.boundaryMm]).toEqual([4, 1039 / 2]);
});

test.each([2, 7, 32])(
  '%d robots start evenly on a ring that grows with their number, within the jitter',
  async (count) => {
    const { robots } = (await openMatch(Array(count).fill({}), TRON)).result();
    const radius = 0.7 * 600 * Math.sqrt(count + 2);
    robots.forEach(({ x, y }, i) => {
      const bearing = Math.PI + (2 * Math.PI * i) / count;
      expect(Math.hypot(x - radius * Math.sin(bearing), y - radius * Math.cos(bearing))).toBeLessThan(58);
    });
  },
);

test('a seed repeats its match, and another seed gives other paths', async () => {
  const duel = async (seed) => {
    const { hash, robots } = await play(
      ['easy', 'hard'].map((bot) => singleFileProgram(builtin(bot))),
      { ...TRON, seed, seconds: 15 },
    );
    return { hash, robots };
  };
  const [first, again, other] = [await duel(5), await duel(5), await duel(6)];
  expect(again).toEqual(first);
  expect(Math.hypot(other.robots[0].x - first.robots[0].x, other.robots[0].y - first.robots[0].y)).toBeGreaterThan(10);
});

test.each(['starter', 'easy', 'medium', 'hard'])('%s outlasts a robot that only drives straight', async (name) => {
  const { robots } = await play([singleFileProgram(builtin(name)), forever(120)], TRON);
  expect(robots[0]).toMatchObject({ place: 1, status: 'running' });
});
