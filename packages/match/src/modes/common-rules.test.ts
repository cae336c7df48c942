import { expect, test } from 'vitest';
import { advance, driving, openMatch, play } from '../testing/index.ts';

const fates = ({ robots }) => robots.map(({ place, outAt, outCause }) => [place, outAt, outCause]);

test.each(['tron', 'sumo'])('in %s, programs that fail in the same second go out together at its end', async (mode) => {
  const programs = ['1 / 0', 'wait(600); 1 / 0', 'wait(1200); 1 / 0', 'pass'].map(driving);
  expect(fates(await play(programs, { mode, outOnError: true }))).toEqual([
    [3, 1, 'error'],
    [3, 1, 'error'],
    [2, 2, 'error'],
    [1, null, null],
  ]);
});

test('a program that fails in its browser goes out too', async () => {
  const match = await openMatch([{}, {}], { mode: 'sumo', outOnError: true });
  for (const seat of [0, 1]) {
    match.apply({ kind: 'remote', seat, program: driving('') });
    match.apply({ kind: 'release', seat, failed: seat === 0 });
  }
  advance(match, 2);
  expect(fates(match.result())).toEqual([
    [2, 1, 'error'],
    [1, null, null],
  ]);
});
