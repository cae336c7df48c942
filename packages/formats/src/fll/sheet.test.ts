import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bioglowSheet, linesOf, mostPoints, parseSheet, scoreOf } from './index.ts';

const fixture = readFileSync(new URL('../../fixtures/sheet-v1.json', import.meta.url), 'utf8');

function ticked(sheet, values, { opponent = false, tokens = 6, passesInspection = true } = {}) {
  const corrections = Object.entries(values).map(([line, value]) => ({ line, value, reason: 'Seen', by: 'Ref' }));
  return scoreOf(sheet, { facts: '', passesInspection, tokens, corrections }, opponent);
}

test('a sheet of version 1 opens and scores', () => {
  const total = (values) => ticked(parseSheet(fixture, 'cafe.json'), values).total;
  expect([
    total({}),
    total({ saucers: 2, cake: 1 }),
    total({ cups: 0, cake: 1 }),
    total({ cups: 2, spilt: 1 }),
  ]).toEqual([5, 14, 0, 0]);
});

test.each([
  ['"atMost": "cups"', '"atMost": "mugs"', 'missions[0].lines[1]: there is no line "mugs"'],
  ['"id": "saucers"', '"id": "CUPS"', 'two lines called "cups"'],
  ['"initial": 1', '"initial": 3', 'initial value is at most 2'],
  ['[0, 7]', '[0, 7, 9]', 'as many choices as points'],
  ['"version": 1', '"version": 2', 'needs a newer Inktrack'],
])('a sheet with %s changed to %s is refused', (from, to, message) => {
  expect(() => parseSheet(fixture.replace(from, to), 'cafe.json')).toThrow(message);
});

describe('BIOGLOW', () => {
  const sheet = bioglowSheet();
  const best = Object.fromEntries(linesOf(sheet).map(({ id, points }) => [id, points.indexOf(Math.max(...points))]));
  const perfect = { ...best, 'm04-kept': 1, 'm06-ant': 1 };
  const pointsOf = (id, values) =>
    ticked(sheet, values, { opponent: true }).missions.find(({ mission }) => mission.id === id).points;

  test('has a maximum of 530, or 510 with no team on the other table', () => {
    const { total, missions } = ticked(sheet, perfect, { opponent: true });
    expect(missions.map(({ points }) => points)).toEqual([
      20, 30, 30, 30, 30, 20, 40, 40, 30, 30, 20, 20, 30, 30, 40, 40, 50,
    ]);
    expect([total, ticked(sheet, perfect).total]).toEqual([530, 510]);
    expect(sheet.missions.map((mission) => mostPoints(mission, true))).toEqual(missions.map(({ points }) => points));
  });

  test('never gives more than that, whatever is ticked', () => {
    const values = fc.record(
      Object.fromEntries(linesOf(sheet).map(({ id, points }) => [id, fc.nat(points.length - 1)])),
    );
    fc.assert(fc.property(values, (each) => void expect(ticked(sheet, each).total).toBeLessThanOrEqual(510)));
  });

  test('gives 90 to a robot that passes inspection and never moves', () => {
    expect(ticked(sheet, {}).total).toBe(90);
    expect(ticked(sheet, {}, { passesInspection: false }).total).toBe(70);
  });

  test('scores tokens from 0 to 6', () => {
    expect([0, 1, 2, 3, 4, 5, 6].map((tokens) => ticked(sheet, {}, { tokens }).total - 40)).toEqual([
      0, 10, 15, 25, 35, 50, 50,
    ]);
  });

  test.each([
    ['m01', { 'm01-map': 1 }, 0],
    ['m03', { 'm03-rock': 1 }, 0],
    ['m04', { 'm04-second': 1 }, 0],
    ['m04', { 'm04-first': 1, 'm04-second': 1, 'm04-kept': 0 }, 10],
    ['m04', { 'm04-first': 1, 'm04-second': 1, 'm04-outside': 1 }, 0],
    ['m05', { 'm05-root': 1 }, 10],
    ['m06', { 'm06-fragments': 3 }, 0],
    ['m06', { 'm06-fragments': 3, 'm06-ant': 1 }, 30],
    ['m07', { 'm07-links': 2 }, 0],
    ['m14', { 'm14-station': 1, 'm14-mat': 3 }, 10],
    ['m15', { 'm15-canopy': 1, 'm15-dock': 1 }, 20],
    ['m15', { 'm15-canopy': 1, 'm15-dock': 2 }, 10],
    ['m15', { 'm15-skylight': 1, 'm15-dock': 2 }, 20],
    ['m15', { 'm15-hatch': 1, 'm15-dock': 3 }, 20],
  ])('scores %s with %j at %d', (id, values, points) => expect(pointsOf(id, values)).toBe(points));

  test('takes all the points of eight missions when equipment touches their models', () => {
    const touched = linesOf(sheet).filter(({ id }) => id.endsWith('-touch'));
    const lost = ticked(sheet, { ...perfect, ...Object.fromEntries(touched.map(({ id }) => [id, 1])) }).missions.filter(
      ({ points }) => points === 0,
    );
    expect(lost.map(({ mission }) => mission.id)).toEqual(['m01', 'm04', 'm05', 'm07', 'm09', 'm10', 'm12', 'm15']);
  });
});
