import { expect, test } from 'vitest';
import { thumbnailSvg } from './sketch.ts';

test('a thumbnail has no line to where the robot was put down', () => {
  // The least span, of 500 mm, fills the 176 pixels between the upper and lower margins.
  const svg = thumbnailSvg({ floor: '#ffffff', trails: [[0, 0, 125, 0, 250, 0, 250, 0, 500, 0]] }, ['#000000']);
  expect(svg).toContain('d="M72.0 100.0 116.0 100.0M160.0 100.0 160.0 100.0 248.0 100.0h0"');
});
