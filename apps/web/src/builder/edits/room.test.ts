import { adviceOn, BUILTIN_ROBOTS, practiceSeason } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { emptyArena, withKind } from './adding.ts';
import { withGame } from './game.ts';
import { changedGate, withDoorway } from './headroom.ts';
import { itemsAt } from './items.ts';
import { placementOf } from './placement.ts';
import { inTheClear, leadingUp } from './room.ts';

const added = (arena, kind, level = 0, hidden = []) => inTheClear(arena, withKind(arena, kind, [0, 0, level]), hidden);
const placeOf = ({ arena, keys }) => placementOf(itemsAt(arena, keys)[0]);
const overlap = (a, b) => [0, 1].every((i) => Math.abs(a.position[i] - b.position[i]) <= (a.size[i] + b.size[i]) / 2);

test.each([
  ['prop', 'deck'],
  ['start', 'deck'],
  ['gate', 'deck'],
  ['zone', 'deck'],
  ['zone', 'prop'],
  ['prop', 'zone'],
  ['zone', 'zone'],
  ['line', 'line'],
])('a new %s lands beside a %s', (second, first) => {
  const made = added(emptyArena(), first);
  expect(overlap(placeOf(made), placeOf(added(made.arena, second)))).toBe(false);
});

test('a new thing lands on a deck that is built on, and under one that is hidden', () => {
  const { arena } = added(emptyArena(), 'deck');
  expect(placeOf(added(arena, 'prop', 120)).position).toEqual([0, 0, 120]);
  expect(placeOf(added(arena, 'prop', 0, [120])).position).toEqual([0, 0, 0]);
});

test('new ramps lead up to the sides of a deck that have room', () => {
  const withRamp = (arena) => leadingUp(arena, withKind(arena, 'ramp', [0, 0, 0]))?.arena;
  const twice = withRamp(withRamp(added(emptyArena(), 'deck').arena));
  // The deck is 600 mm square and a ramp 600 mm long, so a floor of 2400 by 1600 has room only left and right.
  expect(twice.objects).toMatchObject([
    { position: [600, 0, 0], heading: -90 },
    { position: [-600, 0, 0], heading: 90 },
  ]);
  expect([withRamp(twice), withRamp(emptyArena())]).toEqual([undefined, undefined]);
});

test('the home of a start near the edge stays on the floor', () => {
  const { points } = withGame({ ...emptyArena(), starts: [{ x: 1100, y: -600, heading: 0 }] }).zones[0];
  expect(points).toEqual(
    expect.arrayContaining([
      [700, -800],
      [1200, -300],
    ]),
  );
});

test('each of our robots fits through a new doorway, and under a gate’s new beam', () => {
  const [wall, gate] = ['wall', 'gate'].map((kind) => added(emptyArena(), kind).arena.builds[0]);
  const pierced = withDoorway({ ...wall, openings: [{ at: 400, width: 240 }] }, 0, true);
  expect(pierced.height).toBeGreaterThan(pierced.openings[0].height);
  const gates = [changedGate(gate, { beam: true }), changedGate(gate, { hinge: 'top' })];
  const lowest = Math.min(pierced.openings[0].height, ...gates.map(({ size }) => size[1]));
  const season = practiceSeason();
  const low = { ...season, game: { ...season.game, inspectionHeightMm: lowest } };
  for (const build of Object.values(BUILTIN_ROBOTS)) expect(adviceOn(build(), low)).toEqual([]);
  expect(changedGate(gates[0], { size: [260, 50] }).size).toEqual([260, 50]);
});
