import {
  arenaSchema,
  bioglowSheet,
  linesOf,
  MECHANISM_KINDS,
  parseSeason,
  practiceSeason,
  rectangle,
  zonesOf,
} from '@inktrack/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineCalled } from '../wording.ts';
import * as edits from './arenas.ts';
import { bareSeason } from './beginnings.ts';
import { linesLoosened, ownLinesOf, suggestionsIn } from './bindings.ts';
import { clashesIn, roomFor } from './clashes.ts';
import { historyOf, recorded, redone, UNDO_STEPS, undone } from './history.ts';
import { withCorner, withCornerAfter } from './outlines.ts';
import { linesNeeding, withLine, withNewMission, withoutLines, withValues } from './sheets.ts';

const SEEDED = { seed: 7, numRuns: 40 };
const pick = (items, n) => items[n % items.length];
const ids = (items) => items.map(({ id }) => id);
const withPlaced = (season, kind, at) => edits.withNewModel(season, edits.modelOfKind(kind), at)[0];

const CHANGES = [
  (season, n) => {
    const [next, model] = edits.withNewModel(season, edits.modelOfKind(pick(MECHANISM_KINDS, n)), [n, -n]);
    return edits.withSheet(next, withNewMission(next.game.sheet, model.name, ownLinesOf(model, next)).sheet);
  },
  (season, n) => edits.withoutModels(season, ids(season.models ?? []).slice(n % 9, (n % 9) + 2)),
  (season, n) => edits.withNewZone(season, 'Zone', rectangle(0, 0, n + 1, 50))[0],
  (season, n) => edits.withoutZone(season, pick(zonesOf(season), n).id),
  (season, n) => edits.withRole(season, pick(season.zones, n).id, n % 2 ? 'homes' : 'launchAreas', n % 3 === 0),
  (season, n) => edits.withSheet(season, n % 2 ? bioglowSheet() : practiceSeason().game.sheet),
  (season, n) => {
    const lines = linesOf(season.game.sheet);
    return lines.length > 1 ? edits.withSheet(season, withoutLines(season.game.sheet, [pick(lines, n).id])) : season;
  },
  (season, n) => {
    const line = withValues(pick(linesOf(season.game.sheet), n), 2 + (n % 4), String);
    return edits.withSheet(season, withLine(season.game.sheet, line));
  },
];

test('any edits leave a valid season, undo retraces them all, and redo brings them back', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...CHANGES), fc.nat(500)), { maxLength: 16, size: 'max' });
  fc.assert(
    fc.property(steps, (chosen) => {
      let history = historyOf(practiceSeason());
      const files = [JSON.stringify(history.present)];
      for (const [change, n] of chosen) {
        history = recorded(history, change(history.present, n));
        expect(arenaSchema.safeParse(history.present).error).toBeUndefined();
        files.push(JSON.stringify(history.present));
      }
      for (const file of files.toReversed()) {
        expect(JSON.stringify(history.present)).toBe(file);
        history = undone(history);
      }
      for (const _ of files) history = redone(history);
      expect(JSON.stringify(parseSeason(JSON.stringify(history.present), 'x'))).toHaveLength(files.at(-1).length);
    }),
    SEEDED,
  );
});

test('a run of nudges is one step, a new edit ends redo, and old steps are forgotten', () => {
  const nudged = [1, 2, 3].reduce((history, n) => recorded(history, n, 'gate'), historyOf(0));
  expect(undone(nudged).present).toBe(0);
  expect(undone(recorded(redone(undone(nudged)), 4, 'gate')).present).toBe(3);
  expect(redone(recorded(undone(nudged), 9)).present).toBe(9);
  const long = Array.from({ length: 2 * UNDO_STEPS }).reduce((history, _, n) => recorded(history, n), historyOf(0));
  expect(long.past).toHaveLength(UNDO_STEPS);
});

test('deleting a zone drops only the conditions that name it, and the last home stays', () => {
  const season = practiceSeason();
  const next = edits.withoutZone(season, 'left-home');
  expect(ids(linesLoosened(season.game.sheet, next))).toEqual(['buoy']);
  expect(lineCalled(next.game.sheet, 'buoy').when).toEqual([
    [{ type: 'inside', thing: 'buoy.buoy', zone: 'right-home' }],
  ]);
  expect(edits.withoutZone(next, 'right-home')).toBe(next);
  // The crates must not score for merely standing on the floor.
  expect(lineCalled(edits.withoutZone(season, 'supplies.jetty').game.sheet, 'supplies').when).toBeUndefined();
});

test('deleting a line frees those that needed it', () => {
  expect(ids(linesNeeding(bioglowSheet(), ['m14-station', 'm15-hatch']))).toEqual(['m14-mat', 'm15-dock']);
  expect(
    linesNeeding(withoutLines(bioglowSheet(), ['m14-station', 'm15-hatch']), ['m14-station', 'm15-hatch']),
  ).toEqual([]);
});

test('a zone of a turned model lies where it is put, and goes along with the model', () => {
  const points = rectangle(100, 200, 300, 250);
  let season = edits.withModelAt(withPlaced(bareSeason('x'), 'push', [0, 0]), 'push', { x: 50, y: -20, heading: 90 });
  season = edits.withZone(season, 'push.yard', { points });
  expect(zonesOf(season).at(-1).points).toEqual(points);
  season = edits.withModelAt(season, 'push', { x: 60, y: -20, heading: 90 });
  expect(zonesOf(season).at(-1).points).toEqual(rectangle(110, 200, 310, 250));
});

test('a rectangle stays one when a corner moves, until it gets a fifth', () => {
  const square = rectangle(0, 0, 10, 10);
  expect(withCorner(square, 2, [30, 20])).toEqual(rectangle(0, 0, 30, 20));
  expect(withCorner(withCornerAfter(square, 3), 2, [30, 20])).toEqual([
    [0, 0],
    [10, 0],
    [30, 20],
    [0, 10],
    [0, 5],
  ]);
});

test('models clash with each other and with walls, and a new one finds room', () => {
  const kinds = (season) => clashesIn(season).map(({ kind }) => kind);
  const one = withPlaced(bareSeason('x'), 'gate', [0, 0]);
  expect([kinds(practiceSeason()), kinds(one)]).toEqual([[], []]);
  expect(kinds(withPlaced(one, 'lift', [0, 0]))).toEqual(['models']);
  expect(kinds(withPlaced(one, 'lift', [0, 560]))).toEqual(['wall']);
  expect(kinds(withPlaced(one, 'lift', roomFor(one, edits.modelOfKind('lift'), [0, 0])))).toEqual([]);
  expect(kinds(edits.withStart(one, { x: 0, y: -300, heading: 0 }))).toEqual(['start']);
});

test('every mechanism suggests conditions about itself, also as a second copy', () => {
  for (const kind of MECHANISM_KINDS) {
    const season = withPlaced(withPlaced(bareSeason('x'), kind, [0, 0]), kind, [400, 0]);
    const facts = suggestionsIn(season).flatMap(({ model, when }) => (model.id === `${kind}-2` ? when.flat() : []));
    expect(new Set(facts.map(({ thing }) => thing.split('.')[0]))).toEqual(new Set([`${kind}-2`]));
  }
});
