import { covers } from '@inktrack/geometry';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Baked, CELL_MM } from './baked.ts';
import { Segment } from './segment.ts';

const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10);
const step = fc.oneof(tenths(-2, 2), tenths(-90, 90));
const pixels = Array.from({ length: CELL_MM ** 2 }, (_, i) => [(i % CELL_MM) - 31.5, Math.floor(i / CELL_MM) + 64.5]);

test('a baked pixel shows the top segment that covers its centre', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(tenths(-42, 10), tenths(54, 106), step, step, tenths(0.5, 12))), (lines) => {
      const baked = new Baked(-32, 64);
      for (const [order, [u, v, du, dv, radius]] of lines.entries())
        baked.add(Object.assign(new Segment(order, { color: 0 }, u, v, radius), { bx: u + du, by: v + dv }));
      const tops = pixels.map(([u, v]) => baked.segments.findLastIndex((segment) => covers(segment, u, v)));
      expect(pixels.map(([u, v]) => baked.inkAt(u, v)).join()).toBe(tops.map((top) => Number(top >= 0)).join());
      expect(pixels.map(([u, v]) => baked.topAt(u, v)?.order ?? -1).join()).toBe(tops.join());
    }),
    { numRuns: 200 },
  );
});
