import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from './grid.ts';

test('a grid finds the cells that it has made, in the order of their numbers, and no others', () => {
  const step = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -700, max: 700 }));
  const places = fc.array(fc.tuple(step, step), { maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(places, places, (made, others) => {
      const grid = new Grid(32, (column, row) => [column, row].join());
      const names = [...new Set(made.map(String))];
      expect(made.map((place) => grid.obtain(...place))).toEqual(made.map((place) => names.indexOf(String(place))));
      const asked = [...made, ...others];
      expect(asked.map((place) => grid.find(...place))).toEqual(
        asked.map((place) => names.find((name) => name === String(place))),
      );
    }),
    { numRuns: 30 },
  );
});
