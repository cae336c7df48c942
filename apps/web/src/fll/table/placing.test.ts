import { practiceSeason, rectangle } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { betweenWalls, snapped, standingOf } from './placing.ts';

const season = practiceSeason();
/** It reaches 100 mm behind its axle, and 60 mm to each side. The walls stand at ±1181 and ±571.5. */
const outline = rectangle(-60, -100, 60, 150);

test('a robot snaps to 10 mm and 5 degrees', () => {
  expect(snapped({ x: -903, y: -356, heading: 43 }, outline, season)).toEqual({ x: -900, y: -360, heading: 45 });
});

test('a robot near a wall, or beyond it, comes to stand flush against it', () => {
  expect(snapped({ x: -1400, y: -462, heading: 1 }, outline, season)).toEqual({ x: -1121, y: -471.5, heading: 0 });
  expect(snapped({ x: -1075, y: -300, heading: 90 }, outline, season).x).toBe(-1081);
});

test('a key can move it a millimetre away from a wall', () => {
  expect(betweenWalls({ x: -900, y: -470.5, heading: 0 }, outline, season).y).toBe(-470.5);
});

test('the strip beside the mat is home, but no launch area', () => {
  const at = (x: number, y: number) => standingOf({ x, y, heading: 0 }, outline, season);
  expect([at(-900, -440), at(-1100, 200), at(0, 0)]).toEqual(['launchArea', 'home', 'outside']);
});
