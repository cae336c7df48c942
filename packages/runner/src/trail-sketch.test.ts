import { expect, test } from 'vitest';
import { TrailSketch } from './trail-sketch.ts';

function sketchOf(xs: number[]): number[] {
  const sketch = new TrailSketch(1);
  for (const [i, x] of xs.entries()) sketch.add({ tick: 5 * i, tracks: [[x, 0]] });
  return sketch.trails()[0].filter((_, i) => i % 2 === 0);
}

test('a sketch has a point twice where the robot was carried to it', () => {
  expect(sketchOf([0, 50, 100, 900, 900, 950])).toEqual([0, 50, 100, 900, 900, 950]);
  expect(sketchOf([0, 50, 50, 50, 100, 900])).toEqual([0, 50, 100, 900, 900]);
});

test('a sketch stays small however often the robot is carried', () => {
  expect(sketchOf(Array.from({ length: 5000 }, (_, i) => 900 * (i % 2))).length).toBeLessThanOrEqual(2000);
});
