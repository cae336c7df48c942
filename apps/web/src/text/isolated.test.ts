import { expect, test } from 'vitest';
import { library } from './library.ts';

test('a right-to-left name keeps its place in a sentence, between Unicode’s isolates', () => {
  expect([library.won([['نور']]), library.robots([['Ada'], ['דן 2']])]).toEqual([
    '\u2068نور\u2069 won',
    'Ada and \u2068דן 2\u2069',
  ]);
});
