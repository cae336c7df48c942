import { expect, test } from 'vitest';
import { isLastShown, nameOfBout } from './live.ts';

const at = (round, group, key = '') => ({ round, group, key, state: 'due' });
const groups = [at(0, 0), at(0, 1), at(1, 0)];
const namesIn = (format, bouts) => bouts.map((bout) => nameOfBout({ format, groups, bouts }, bout));

test('a match is the last to be shown from when the rest are hidden until it leaves the stage', () => {
  const stage = { tournamentId: 'cup', isPlaying: true };
  expect(isLastShown({ id: 'cup', shown: 'final' }, stage)).toBe(false);
  expect(isLastShown({ id: 'cup', shown: 'none' }, stage)).toBe(true);
  expect(isLastShown({ id: 'cup', shown: 'none' }, { ...stage, isPlaying: false })).toBe(false);
  expect(isLastShown({ id: 'other', shown: 'none' }, stage)).toBe(false);
});

test('a match is named by its place in the tournament', () => {
  expect(namesIn('heats', [at(0, 1, 'a'), at(1, 0, 'b'), at(1, 0, 'c')])).toEqual([
    'Round 1, heat 2 · match 1 of 1',
    'Final · match 1 of 2',
    'Final · match 2 of 2',
  ]);
  expect(namesIn('knockout', [at(0, 1, 'a'), at(1, 0, 'b')])).toEqual(['Semi-finals', 'Final']);
  expect(namesIn('round-robin', [at(0, 0, 'a'), at(1, 0, 'b')])).toEqual(['Match 1 of 2', 'Match 2 of 2']);
});
