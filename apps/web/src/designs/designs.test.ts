import { readFileSync } from 'node:fs';
import {
  BUILTIN_ARENAS,
  BUILTIN_ROBOTS,
  makeArena,
  type Robot,
  robotSchema,
  singleFileProgram,
} from '@inktrack/formats';
import { expect, test } from 'vitest';
import { Match } from '../../../../packages/match/src/index.ts';
import { loadEngine } from '../../../../packages/runner/src/index.ts';
import { targetsIn } from '../measure/snapping.ts';
import { pathsOf } from '../study/plan.ts';
import { levelAfterCarrying } from '../workbench/start-level.ts';
import { firstProgram } from './first-program.ts';
import { designIn } from './store.ts';

const { standard, forklift } = BUILTIN_ROBOTS;

/** Geared wheels, one of them turned round, and a magnet whose name is a keyword. */
const odd = (): Robot =>
  robotSchema.parse({
    ...standard(),
    version: 3,
    parts: [
      ...standard().parts.flatMap((part) => {
        if (part.type === 'wheel') return [{ ...part, gearRatio: 2, heading: part.port === 'B' ? 180 : 0 }];
        return part.type === 'ultrasonicSensor' ? [] : [part];
      }),
      { type: 'magnet', name: 'While', port: 'E', position: [0, 70, 60] },
    ],
  });

/** Four driven wheels and no caster. */
const fourWheeled = (): Robot =>
  robotSchema.parse({
    ...standard(),
    parts: standard().parts.flatMap((part) => {
      if (part.type !== 'wheel') return ['caster', 'colorSensor'].includes(part.type) ? [] : [part];
      const [x, , z] = part.position;
      return [
        { ...part, position: [x, 40, z] },
        { ...part, position: [x, -40, z], port: part.port === 'A' ? 'C' : 'D' },
      ];
    }),
  });

async function inYard(robot: Robot, source?: string) {
  const entrants = [{ name: 'Ada', robot, program: source && singleFileProgram(source) }];
  return Match.create(loadEngine(), { mode: 'practice', seed: 1, arena: BUILTIN_ARENAS.yard(), entrants, seconds: 15 });
}

test.each(Object.entries({ ...BUILTIN_ROBOTS, odd, fourWheeled }))(
  'the first program for %s drives 200 mm and turns right',
  async (_, build) => {
    const match = await inYard(build(), firstProgram(build()));
    let highest = 0;
    while (!match.over) {
      match.step();
      highest = Math.max(highest, match.world.scenery.props.at(-1).track()[2]);
    }
    const [{ status, error, y, heading }] = match.result().robots;
    expect([status, error, heading]).toEqual(['done', null, expect.closeTo(90, -1.3)]);
    // A robot that skids turns about its weight, not about its middle.
    expect(Math.abs(y - 200)).toBeLessThan(build === fourWheeled ? 30 : 15);
    // The pallet's top starts 20 mm up, and only a fork gets under it.
    expect(highest > 50).toBe(build === forklift);
  },
);

test('a robot with gears and a turned wheel drives straight by hand', async () => {
  const match = await inYard(odd());
  match.apply({ kind: 'steer', seat: 0, forward: -0.5, turn: 0, pen: false });
  for (let i = 0; i < 200; i++) match.step();
  expect(match.result().robots[0]).toMatchObject({ x: expect.closeTo(0, -1), y: expect.closeTo(-290, -1.5) });
});

const L = [
  [0, 0],
  [400, 0],
  [400, 200],
  [200, 200],
  [200, 400],
  [0, 400],
];
const path = { start: [-500, 0], segments: [{ type: 'line', to: [-500, 300] }] };
const decked = makeArena({
  name: 'Decked',
  size: [2000, 2000],
  builds: [
    { type: 'deck', points: L, height: 200, legs: false },
    { type: 'line', path },
  ],
});

test('a plan and a measure know an L-shaped deck and a painted path', () => {
  expect(pathsOf(decked).map(({ d }) => d)).toEqual([
    'M-500,0 -500,-300',
    'M0,0 400,0 400,-200 200,-200 200,-400 0,-400Z',
  ]);
  const points = targetsIn(decked, [], []).points.map(({ from }) => from);
  expect(points).toEqual(
    expect.arrayContaining([
      [200, 200, 200],
      [-500, 300, 0],
    ]),
  );
});

test('a carried robot lands on a deck, unless it was under it', () => {
  expect(levelAfterCarrying(decked, [-500, 0, 0], 100, 100)).toBe(200);
  expect(levelAfterCarrying(decked, [-500, 0, 0], 300, 300)).toBeUndefined();
  expect(levelAfterCarrying(decked, [300, 100, 0], 100, 100)).toBeUndefined();
  expect(levelAfterCarrying(decked, [300, 100, 200], 100, 100)).toBe(200);
});

test('a stored design of version 1 opens, and a later or damaged one is passed over', () => {
  const record = JSON.parse(readFileSync(new URL('fixtures/design-v1.json', import.meta.url), 'utf8'));
  expect(designIn(record)).toMatchObject({ kind: 'arena', name: 'Yard' });
  expect([{ ...record, version: 2 }, { ...record, text: null }, null].map(designIn)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
