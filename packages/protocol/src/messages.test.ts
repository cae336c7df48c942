import { expect, test } from 'vitest';
import { CLIENT_MESSAGES, MEET_MESSAGES } from './index.ts';

test('a project with a vast number of wrong files is one fault', () => {
  const files = Object.fromEntries(Array.from({ length: 150_000 }, (_, i) => [`f${i}`, 0]));
  expect(CLIENT_MESSAGES.program.safeParse({ program: { entry: 'main.py', files } }).error.issues).toHaveLength(1);
  expect(MEET_MESSAGES.edit.safeParse({ base: 1, entry: 'main.py', files }).error.issues).toHaveLength(1);
});
