import { expect, test } from 'vitest';
import { ranksOf } from './ranking.ts';
import { spreadOf, successesOf, worstOf } from './trials.ts';

test.each([
  ['the best round, not the sum', [[100, 100, 100], [105]], [2, 1]],
  [
    'then the second best',
    [
      [50, 200],
      [200, 60, 10],
    ],
    [2, 1],
  ],
  [
    'then the third best',
    [
      [200, 60, 15],
      [200, 60, 10],
    ],
    [1, 2],
  ],
  ['and no fourth', [[200, 60, 10, 5], [200, 60, 10, 0], [90]], [1, 1, 3]],
  ['a round played, over none', [[90, 0], [90], []], [1, 2, null]],
])('teams rank by %s', (_, scores, ranks) => expect(ranksOf(scores)).toEqual(ranks));

test('a spread is about the mean, also for headings on both sides of 180', () => {
  expect(
    spreadOf([
      { x: -3, y: 6, heading: 178 },
      { x: 3, y: 14, heading: -176 },
    ]),
  ).toEqual({ middle: { x: 0, y: 10, heading: -179 }, mm: 5, degrees: 3 });
});

test('the worst trial has the lowest score, and of those strayed farthest', () => {
  const trial = (score, x) => ({ score, end: { x, y: 0, heading: 0 } });
  expect(worstOf([trial(90, 1), trial(120, -900), trial(90, 500), trial(120, 400)])).toEqual(trial(90, 500));
});

test('a mission succeeds in the trials that reach the most that any did', () => {
  expect(successesOf([{ missions: [25, 0] }, { missions: [10, 0] }, { missions: [25, 0] }])).toEqual([
    { best: 25, successes: 2 },
    { best: 0, successes: 0 },
  ]);
});
