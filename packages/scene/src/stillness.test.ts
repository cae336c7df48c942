import { expect, test } from 'vitest';
import { Stillness } from './stillness.ts';

test('a still picture is drawn seldom, and in full again as soon as it changes or is touched', () => {
  const stillness = new Stillness();
  const drawnOf = (frames, signsAt) =>
    Array.from({ length: frames }, (_, i) => stillness.needsDrawing(20, signsAt(i))).filter(Boolean).length;
  expect(drawnOf(76, () => [1])).toBe(76);
  expect(drawnOf(100, () => [1])).toBe(5);
  expect(drawnOf(200, (i) => [2 + i])).toBe(200);
  drawnOf(100, () => [1]);
  stillness.stir();
  expect(drawnOf(50, () => [1])).toBe(50);
});
