import { BUILTIN_ARENAS } from '@inktrack/formats';
import { rotationFromAngles } from '@inktrack/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Judge } from './judge.ts';

const STEP_MM = 10;
const SQUARE = [
  [0, 0],
  [0, 400],
  [400, 400],
  [400, 0],
  [0, 0],
];

/** A made-up run, in which the robot moves 10 mm a frame: 200 mm a second. */
function run(goal, { from = [0, 0], rivals = 0, mode = 'practice' } = {}) {
  const stage = { mode, arena: BUILTIN_ARENAS.blank(), seats: Array(1 + rivals).fill({}) };
  const robot = { place: from, heading: 0, tick: 0 };
  const frame = (more) => ({
    tick: robot.tick,
    tracks: [[...robot.place, 0, ...rotationFromAngles(robot.heading)]],
    ink: [],
    events: [],
    ...more,
  });
  const judge = new Judge(goal, frame({ stage }));
  const pass = (more) => {
    robot.tick += 5;
    judge.see(frame(more));
  };
  const inked = (op, pen) => ({ op, pen, u: robot.place[0], v: robot.place[1], surface: 0 });
  const verbs = {
    drive(places, pen) {
      if (pen !== undefined) pass({ ink: [inked('start', pen)] });
      for (const [x, y] of places) {
        const [ax, ay] = robot.place;
        const frames = Math.ceil(Math.hypot(x - ax, y - ay) / STEP_MM);
        for (let i = 1; i <= frames; i++) {
          robot.place = [ax + ((x - ax) * i) / frames, ay + ((y - ay) * i) / frames];
          pass({ ink: pen === undefined ? [] : [inked('tip', pen)] });
        }
      }
    },
    face(heading) {
      robot.heading = heading;
      pass();
    },
    wait(seconds) {
      for (let i = 0; i < 20 * seconds; i++) pass();
    },
    print: (text) => judge.hear({ kind: 'print', text }),
    raise: () => judge.hear({ kind: 'error', text: 'NameError' }),
    knockOut: (...seats) => pass({ events: seats.map((seat) => ({ kind: 'out', seat, cause: 'ink' })) }),
    end: (ending = 'finished') => judge.end(ending),
  };
  const chain = { verdict: () => judge.verdict };
  for (const [name, verb] of Object.entries(verbs))
    chain[name] = (...args) => {
      verb(...args);
      return chain;
    };
  return chain;
}

const RING = { endAt: { place: [0, 400], within: 50 } };
const point = fc.tuple(fc.integer({ min: -900, max: 900 }), fc.integer({ min: -900, max: 900 }));

test('a robot ends at a place just when it is within the tolerance', () => {
  fc.assert(
    fc.property(point, point, fc.integer({ min: 5, max: 1500 }), (end, place, within) => {
      const mm = Math.hypot(end[0] - place[0], end[1] - place[1]);
      fc.pre(Math.abs(mm - within) > 0.01);
      const { state } = run({ endAt: { place, within } }).drive([end]).end().verdict();
      expect(state).toBe(mm < within ? 'passed' : 'failed');
    }),
  );
});

test('a missed place is told from the robot’s seat', () => {
  const lack = (heading) =>
    run(RING)
      .drive([[0, 100]])
      .face(heading)
      .end()
      .verdict().shortfalls.endAt;
  expect(lack(0)).toEqual({ kind: 'away', mm: 300, side: 'ahead' });
  expect([90, 180, -90].map((heading) => lack(heading).side)).toEqual(['left', 'behind', 'right']);
});

test('a program that never ends passes once its robot stands in place, but not by driving through or by Stop', () => {
  expect(
    run(RING)
      .drive([[0, 400]])
      .wait(1.1)
      .verdict().state,
  ).toBe('passed');
  expect(
    run(RING)
      .drive([[0, 800]])
      .wait(5)
      .verdict().state,
  ).toBe('running');
  expect(
    run(RING)
      .drive([[0, 400]])
      .end('stopped')
      .verdict(),
  ).toMatchObject({
    failure: 'stopped',
    shortfalls: { endAt: { kind: 'moving' } },
  });
});

test('an error fails a run unless it has passed already', () => {
  expect(
    run(RING)
      .drive([[0, 400]])
      .raise()
      .end()
      .verdict().failure,
  ).toBe('error');
  expect(run({ print: 'hi' }).print('hi\n').raise().end().verdict().failure).toBe('error');
  expect(
    run(RING)
      .drive([[0, 400]])
      .wait(2)
      .raise()
      .verdict().state,
  ).toBe('passed');
});

test('headings wrap around', () => {
  const facing = (heading) =>
    run({ face: { heading: 180, within: 10 } })
      .face(heading)
      .end()
      .verdict();
  expect(facing(-175).state).toBe('passed');
  expect(facing(-150).shortfalls.face).toEqual({ kind: 'askew', degrees: -30 });
});

test('places count only in their order', () => {
  const goal = {
    visit: {
      places: [
        [0, 400],
        [400, 400],
      ],
      within: 50,
    },
  };
  expect(run(goal).drive(SQUARE).verdict().state).toBe('passed');
  expect(run(goal).drive(SQUARE.toReversed()).end().verdict().shortfalls.visit).toEqual({
    kind: 'unvisited',
    place: 2,
    // It enters the first ring 50 mm before the corner.
    nearestMm: 350,
  });
});

test('any shape passes when drawn in either direction, a little to one side', () => {
  const shape = fc.array(point, { minLength: 2, maxLength: 5 });
  fc.assert(
    fc.property(shape, fc.boolean(), fc.integer({ min: -20, max: 20 }), (points, isReversed, shift) => {
      const path = (isReversed ? points.toReversed() : points).map(([x, y]) => [x + shift, y]);
      const drawn = run({ draw: { points, within: 25 } }, { from: path[0] }).drive(path, 0);
      expect(drawn.verdict().state).toBe('passed');
    }),
    { numRuns: 40 },
  );
});

test('a drawing fails with a side missing, with stray ink, and in a rival’s ink', () => {
  const lack = (path, pen) =>
    run({ draw: { points: SQUARE, within: 20 } })
      .drive(path, pen)
      .end()
      .verdict().shortfalls.draw;
  // Three sides of four, and 20 mm at both ends of the last.
  expect(lack(SQUARE.slice(0, 4), 0)).toEqual({ kind: 'partlyDrawn', percent: 78 });
  expect(lack([[400, 400], ...SQUARE], 0)).toEqual({ kind: 'strayInk' });
  expect(lack(SQUARE, 4)).toEqual({ kind: 'noInk' });
});

test('leaving the line fails at once, and coming back does not mend it', () => {
  const goal = { ...RING, stayNear: { points: SQUARE, within: 55 } };
  expect(
    run(goal)
      .drive([
        [-50, 0],
        [0, 400],
      ])
      .end()
      .verdict().state,
  ).toBe('passed');
  expect(
    run(goal)
      .drive([
        [-100, 0],
        [0, 400],
      ])
      .end()
      .verdict(),
  ).toMatchObject({
    failure: 'broken',
    shortfalls: { stayNear: { kind: 'offLine', seconds: 0.3 } },
  });
});

test('a goal has the time that it names, or else two minutes', () => {
  const within = (seconds) => run({ travel: 1000, seconds }).drive(SQUARE).verdict();
  expect(within(5.1).state).toBe('passed');
  expect(within(4.9).shortfalls).toEqual({ travel: { kind: 'tooShort', mm: 990 }, seconds: { kind: 'late' } });
  expect([120, 121].map((seconds) => run(RING).wait(seconds).verdict().state)).toEqual(['running', 'failed']);
});

test('coming to rest takes a move and then a wait', () => {
  expect(run({ rest: 2 }).wait(5).end().verdict().shortfalls.rest).toEqual({ kind: 'neverMoved' });
  const after = (seconds) =>
    run({ rest: 2 })
      .drive([[0, 100]])
      .wait(seconds)
      .verdict().state;
  expect([after(1.9), after(2.1)]).toEqual(['running', 'passed']);
});

test('what is printed is found however it is cut into pieces, and a part of a number is no number', () => {
  fc.assert(
    fc.property(fc.nat(24), (cut) => {
      const text = 'I am  HOME after 1250.5\n';
      const stateOf = (print) =>
        run({ print }).print(text.slice(0, cut)).wait(0.1).print(text.slice(cut)).end().verdict().state;
      expect(['am home', { number: 1250, within: 1 }].map(stateOf)).toEqual(['passed', 'passed']);
      const others = ['away', ...[125, 250.5, 1250, 5].map((number) => ({ number, within: 0 }))];
      expect(others.map(stateOf)).toEqual(Array(5).fill('failed'));
    }),
  );
});

test('winning means outlasting every rival, and a draw is no win', () => {
  const duel = () => run({ win: true, survive: 30 }, { rivals: 2, mode: 'tron' }).knockOut(1);
  expect(duel().verdict().shortfalls.win).toEqual({ kind: 'rivalsLeft', count: 1 });
  expect(duel().knockOut(2).verdict().state).toBe('passed');
  expect(duel().knockOut(0, 2).verdict()).toMatchObject({ state: 'failed', failure: 'ink' });
});

test('surviving takes the whole time', () => {
  const outAt = (seconds) => run({ survive: 10 }, { mode: 'tron' }).wait(seconds).knockOut(0).verdict().state;
  expect([outAt(9.9), outAt(10)]).toEqual(['failed', 'passed']);
});
