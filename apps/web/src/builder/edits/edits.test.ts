import {
  BUILTIN_ARENAS,
  contentsOf,
  LIMITS,
  linesOf,
  parseArena,
  piecesOfShapes,
  thingsOf,
  trianglesOf,
} from '@inktrack/formats';
import { ORIGIN, pointsAlong } from '@inktrack/geometry';
import { describe, expect, test } from 'vitest';
import { withMat, withNewZone, withSheet } from '../../season/edits/arenas.ts';
import { factOfType } from '../../season/edits/bindings.ts';
import { withLine } from '../../season/edits/sheets.ts';
import { emptyArena, withDuplicates, withKind, withMechanism } from './adding.ts';
import { rowBy, withCopiesFreed, withCover, withRow } from './cloners.ts';
import { withGame } from './game.ts';
import { itemsAt, itemsOf, withItem, withoutItems } from './items.ts';
import { levelOf, levelsOf } from './levels.ts';
import { withCombined, withTakenApart } from './meshes.ts';
import { withMovement } from './moving.ts';
import { distanceNearest, pointAt, segmentOf, withClosing, withSegmentSplit, withSpot } from './paths.ts';
import { placementOf, withPlacement } from './placement.ts';
import { settled } from './settling.ts';

const settle = (next) => settled(next.arena ?? next, emptyArena());
const valid = (next) => {
  const result = settle(next);
  expect(result.refusal).toBeUndefined();
  return result.arena;
};
const having = (...kinds) =>
  kinds.reduce((arena, kind, i) => valid(withKind(arena, kind, [300 * i, 0, 0])), emptyArena());
const moved = (arena, key, change) => {
  const [item] = itemsAt(arena, [key]);
  return withItem(arena, key, withPlacement(item, { ...placementOf(item), ...change }));
};
const positions = (arena) => contentsOf(arena).objects.map(({ position }) => position);

describe('the version', () => {
  test('stays 1 for boxes, ramps, crates and starts', () =>
    expect(having('box', 'ramp', 'prop', 'start').version).toBe(1));
  test.each(['wall', 'sphere', 'magnetic', 'zone', 'hinge'])('is 2 with a %s, and 1 again without it', (kind) => {
    const { arena, keys } = withKind(having('box'), kind, [0, 0, 0]);
    expect(valid(arena).version).toBe(2);
    expect(valid(withoutItems(valid(arena), keys))).toEqual(having('box'));
  });
  test('is 2 for a tilted box, or a start on a deck', () => {
    expect(valid(moved(having('box'), 'objects.0', { pitch: 10 })).version).toBe(2);
    expect(valid(withKind(emptyArena(), 'start', [0, 0, 120])).version).toBe(2);
  });
});

describe('paths', () => {
  const halfCircle = { start: [-100, 0], segments: [{ type: 'arc', through: [-60, 80], to: [100, 0] }] };
  test('a split arc stays on its circle', () => {
    const split = withSegmentSplit(halfCircle, 0);
    expect(split.segments).toHaveLength(2);
    for (const [x, y] of pointsAlong(split)) expect(Math.abs(Math.hypot(x, y) - 100)).toBeLessThan(0.3);
    expect(Math.min(...pointsAlong(split).map(([, y]) => y))).toBe(0);
  });
  test('a split curve keeps its shape', () => {
    const path = { start: [0, 0], segments: [segmentOf('bezier', [0, 0], [900, 0])] };
    for (const point of pointsAlong(withSegmentSplit(path, 0))) {
      const [x, y] = pointAt(path, distanceNearest(path, point));
      expect(Math.hypot(x - point[0], y - point[1])).toBeLessThan(1);
    }
  });
  test('the ends of a closed path move together, and it opens again', () => {
    const closed = withClosing(halfCircle, true);
    expect(withSpot(closed, { corner: 0 }, [5, 5])).toMatchObject({ start: [5, 5], segments: [{}, { to: [5, 5] }] });
    expect(withClosing(closed, false)).toEqual({ ...halfCircle, closed: false });
  });
  test('a wall turns clockwise about its middle', () =>
    expect(moved(having('wall'), 'builds.0', { heading: 90 }).builds[0].path).toMatchObject({
      start: [0, 400],
      segments: [{ to: [0, -400] }],
    }));
});

describe('cloners', () => {
  const row = valid(withRow(having('box'), 'objects.0'));
  test('a row has the same copies by step, by total and as single objects', () => {
    const expected = [0, 240, 480, 720].map((x) => [x, 0, 0]);
    const total = rowBy(row.builds[0], 'total');
    expect(total.offset).toEqual([720, 0, 0]);
    for (const arena of [row, { ...row, builds: [total] }, valid(withCopiesFreed(row, 'builds.0'))])
      expect(positions(arena)).toEqual(expected);
  });
  test('a row past the limit is refused with its cause', () => {
    const builds = [3000, 2001].map((count) => ({ ...row.builds[0], count }));
    expect(settle({ ...row, builds }).refusal).toContain(`at most ${LIMITS.arenaObjects} objects`);
  });
  test('a cover goes with what it lies on, and says so', () => {
    const covered = valid(withCover(having('box'), 'objects.0'));
    expect(positions(covered)).toHaveLength(1 + 4 * 4);
    const { arena, remarks } = settle(withoutItems(covered, ['objects.0']));
    expect(arena).toEqual(emptyArena());
    expect(remarks.join()).toContain('went too');
  });
});

describe('joined shapes', () => {
  const pair = having('box', 'cylinder');
  const joined = valid(withCombined(pair, ['objects.0'], ['objects.1'], trianglesOf(pair.objects[0]), 'Cut'));
  test('come apart as they were, and their mesh goes', () =>
    expect(valid(withTakenApart(joined, 'objects.0'))).toEqual(pair));
  test('come apart where they have been taken', () => {
    const taken = moved(joined, 'objects.0', { position: [0, 500, 0], heading: 90 });
    expect(valid(withTakenApart(taken, 'objects.0')).objects).toMatchObject([
      { position: [0, 500, 0], heading: 90 },
      { position: [0, 200, 0], heading: 90 },
    ]);
  });
  test('keep their mesh while a copy uses it', () => {
    const two = valid(withDuplicates(joined, ['objects.0'], [500, 0, 0]));
    expect(valid(withoutItems(two, ['objects.0'])).meshes).toHaveLength(1);
  });
});

test('things belong to the level that they stand on', () => {
  const arena = valid(withMechanism(valid(withKind(having('deck', 'box'), 'wall', [0, 0, 120])), 'lever', [0, 0, 120]));
  const levels = levelsOf(arena);
  expect(levels).toEqual([0, 120]);
  expect([...itemsOf(arena)].map(([key, item]) => [key, levelOf(item, arena, levels)])).toEqual([
    ['builds.0', 120],
    ['builds.1', 120],
    ['objects.0', 0],
    ['models.0', 120],
    ['starts.0', 0],
  ]);
  expect(arena.models[0].bodies[0].joint.position).toEqual([0, 0, 180]);
});

test('a shape stays in its place when it gets a hinge and loses it', () => {
  const arena = moved(having('box'), 'objects.0', { position: [100, 200, 30], heading: 30 });
  const hinged = valid(withMovement(arena, 'objects.0', 'hinge'));
  expect(hinged.models[0]).toMatchObject({ position: [100, 200], heading: 30 });
  const fixed = valid(withMovement(hinged, 'models.0', 'fixed'));
  expect(piecesOfShapes(fixed.objects, ORIGIN)).toEqual(piecesOfShapes(arena.objects, ORIGIN));
});

describe('a mission', () => {
  const game = valid(withGame(having('prop', 'gate', 'prop')));
  const bound = (fact) => {
    const { sheet } = game.game;
    return valid(withSheet(game, withLine(sheet, { ...linesOf(sheet)[0], when: [[fact]] })));
  };
  test('can name each prop and gate', () =>
    expect(thingsOf(game).map(({ id }) => id)).toEqual(['gate', 'gate.panel', 'box', 'box-2']));
  test.each([
    ['objects.0', { type: 'inside', thing: 'box', zone: 'home' }],
    ['builds.0', factOfType('joint', game)],
  ])('loses the condition that named %s, and says so', (key, fact) => {
    const before = bound(fact);
    expect(linesOf(before.game.sheet)[0].when).toHaveLength(1);
    const { arena, remarks } = settle(withoutItems(before, [key]));
    expect(linesOf(arena.game.sheet)[0].when).toBeUndefined();
    expect(remarks.join()).toContain('The conditions that named it went too');
  });
  test('scores a ready mechanism in the arena’s own home', () => {
    const { game } = valid(withGame(withMechanism(emptyArena(), 'fetch', [0, 0, 0]).arena));
    expect(linesOf(game.sheet)[0].when).toEqual([[{ type: 'inside', thing: 'fetch.buoy', zone: 'home' }]]);
  });
  test('keeps its only home', () => expect(settle(withoutItems(game, ['zones.0'])).refusal).toContain('only home'));
  test.each(Object.keys(BUILTIN_ARENAS))('can be given to %s', (name) =>
    expect(parseArena(JSON.stringify(valid(withGame(BUILTIN_ARENAS[name](2)))), name).game).toBeDefined(),
  );
});

test('the season editor keeps builds and meshes', () => {
  const shapes = having('box', 'curvedWall', 'gate');
  const season = valid(withGame(withCombined(shapes, ['objects.0'], [], trianglesOf(shapes.objects[0]), 'One').arena));
  const [zoned] = withNewZone(season, 'Zone', season.zones[0].points);
  const { builds, meshes } = withMat(withSheet(zoned, zoned.game.sheet), { image: '', size: [500, 500] });
  expect([builds, meshes]).toEqual([season.builds, season.meshes]);
});
