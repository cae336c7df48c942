import { readFileSync } from 'node:fs';
import { parseRobot, singleFileProgram, standardRobot } from '@inktrack/formats';
import { FrameDecoder, FrameEncoder } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { advance, builtin, driving, openMatch, play } from './testing/index.ts';

const plotter = parseRobot(
  readFileSync(new URL('../../formats/fixtures/robot-v1.json', import.meta.url), 'utf8'),
  'plotter',
);
const cruise = driving('Pen().down()\nrobot.drive(100, 0)\nwhile True: wait(100)');

test('a program is replaced mid-match, and the new one finds fresh devices', async () => {
  const match = await openMatch([cruise]);
  advance(match, 2);
  match.apply({
    kind: 'program',
    seat: 0,
    program: driving('print(robot.distance())\nrobot.turn(90)\nrobot.straight(300)'),
  });
  advance(match);
  expect(match.takePrintouts()).toEqual([{ seat: 0, kind: 'print', text: '0\n' }]);
  const close = (mm) => expect.closeTo(mm, -1.4);
  expect(match.result().robots[0]).toMatchObject({ status: 'done', x: close(300), y: close(200), ink: close(195) });
});

test('a robot is replaced where it stands, keeps its ink and distance, and viewers are told', async () => {
  const match = await openMatch([{ program: cruise, start: { x: 0, y: 0, heading: 90 } }]);
  advance(match, 2);
  const before = match.result().robots[0];
  match.apply({ kind: 'robot', seat: 0, robot: plotter });
  advance(match);
  expect(match.result().robots[0]).toMatchObject({
    x: expect.closeTo(before.x, 0),
    heading: expect.closeTo(90, 0),
    ink: before.ink,
  });
  expect(match.result().robots[0].travelled).toBeCloseTo(before.travelled, 0);
  expect(match.result().robots[0].error).toContain('expected a motor on Port.A, but it has a colour sensor');
  expect(match.takeFrame().events).toEqual([{ kind: 'robot', tick: 200, seat: 0, robot: plotter }]);
  expect(match.keyframe().stage.robots).toEqual([plotter]);
});

test.each([standardRobot(), plotter])('steering by hand takes over from the program on $name', async (robot) => {
  const match = await openMatch([{ robot, program: singleFileProgram('while True: pass') }]);
  match.apply({ kind: 'steer', seat: 0, forward: 1, turn: 0, pen: false });
  advance(match, 1);
  expect(match.result().robots[0]).toMatchObject({ y: expect.closeTo(262, -1), ink: 0 });
  match.apply({ kind: 'steer', seat: 0, forward: 0, turn: 1, pen: false });
  advance(match, 0.65);
  expect(match.result().robots[0].heading).toBeCloseTo(90, -1);
});

test('the logged inputs replay the match bit for bit, and one tick’s delay changes it', async () => {
  const entrants = [cruise, singleFileProgram(builtin('starter')), {}];
  const original = await openMatch(entrants, { seconds: 6 });
  for (const input of [
    { kind: 'steer', seat: 2, forward: 1, turn: -0.4, pen: true },
    { kind: 'robot', seat: 1, robot: standardRobot() },
    { kind: 'program', seat: 0, program: driving('import random\nrobot.turn(random.randint(0, 90))') },
  ]) {
    advance(original, 1.13);
    original.apply(input);
  }
  advance(original);
  const inputs = original.takeInputs();
  const replay = async (delay) => {
    const match = await openMatch(entrants, { seconds: 6 });
    while (!match.over) {
      for (const { tick, input } of inputs) if (tick + delay === match.tick) match.apply(input);
      match.step();
    }
    return match.result();
  };
  expect(await replay(0)).toEqual(original.result());
  expect((await replay(1)).hash).not.toBe(original.result().hash);
});

test('runaways beside a robot do not change where it goes, or when', async () => {
  const square = driving(
    'for _ in range(4):\n  robot.straight(200); robot.turn(-90)\nprint(__import__("time").ticks_ms())',
  );
  const beside = async (...sources) =>
    (await play([square, ...sources.map((source) => singleFileProgram(source))], { seconds: 12 })).robots[0];
  const runaways = [
    'while True: pass',
    'a = []\nwhile True: a.append("x" * 999)',
    'def f(): f()\nf()',
    'while True: print("x" * 999)',
  ];
  expect(await beside(...runaways)).toEqual({ ...(await beside('', '', '', '')), status: 'done' });
});

test('a keyframe holds the same ink, in the same order, as the frames before it', async () => {
  const match = await openMatch(Array(6).fill(singleFileProgram(builtin('starter'))), { mode: 'tron' });
  const segmentsOf = (ops) => {
    let segments = [];
    for (const { op, pen, seat, u, v, color } of ops) {
      const last = segments.findLast((segment) => segment.pen === pen);
      if (op === 'erase') segments = segments.filter((segment) => segment.pen >> 2 !== seat);
      else if (op !== 'start') last.to = [u, v];
      if (op === 'start' || op === 'corner')
        segments.push({ pen, color: color ?? last.color, from: [u, v], to: [u, v] });
    }
    return segments;
  };
  const [encoder, decoder] = [new FrameEncoder(), new FrameDecoder()];
  const streamed = [];
  while (match.playing.length > 4) {
    advance(match, 0.05);
    streamed.push(...decoder.decode(encoder.encode(match.takeFrame())).ink);
  }
  const keyframe = new FrameDecoder().decode(encoder.encodeKeyframe(match.keyframe()));
  expect(segmentsOf(keyframe.ink)).toEqual(segmentsOf(streamed));
  expect(segmentsOf(streamed).length).toBeGreaterThan(20);
  expect(keyframe.events).toHaveLength(6 - match.playing.length);
});

test.each([
  [Array(33).fill({}), {}, 'A match has 1 to 32 robots, not 33'],
  [[{}], { seconds: 1801 }, 'to 1800 seconds'],
  [[{ start: { x: 3001, y: 0, heading: 0 } }], {}, 'Robot 1 would start at 3001,0, outside the arena'],
  [[{}, { start: { x: 20, y: 0, heading: 0 } }], {}, 'Robot 2 would start at 20,0, on top of Robot 1'],
  [[{ robot: { ...plotter, parts: plotter.parts.slice(0, 4) } }], { mode: 'tron' }, '"Plotter" has no pen'],
])('an unplayable setup is refused with its cause: %#', async (entrants, setup, message) => {
  await expect(openMatch(entrants, setup)).rejects.toThrow(message);
});
