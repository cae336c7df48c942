import { expect, test } from 'vitest';
import { ProgramSpace } from './program-space.ts';

test('a new program takes the place of the old one, and a seat that goes frees its share', () => {
  const [space, ada, bob] = [new ProgramSpace(100), {}, {}];
  expect([space.claim(ada, 70), space.claim(ada, 80), space.claim(bob, 30)]).toEqual([true, true, false]);
  space.release(ada);
  expect(space.claim(bob, 100)).toBe(true);
});
