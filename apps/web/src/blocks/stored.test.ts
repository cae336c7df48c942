import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readStored } from './stored.ts';
import { block, get, print, stored } from './testing/build.ts';
import { run } from './testing/run.ts';

const VERSION_1 = readFileSync(new URL('fixtures/blocks-v1.blocks', import.meta.url), 'utf8');

test('a file of version 1, as the editor saved it, still draws its two sides', async () => {
  const { x, y, ink, output } = await run(VERSION_1);
  expect(output).toBe('Twice: 600\n');
  for (const [found, wanted] of [
    [x, 200],
    [y, 100],
    [ink, 300],
  ])
    expect(found).toBeCloseTo(wanted, -1);
});

test('a later version is told apart from damage', () => {
  expect(readStored('{"format":"inktrack-blocks","version":2,"anything":[]}')).toBe('newer');
});

const nested = (depth) => (depth === 0 ? 1 : block('function_of', 'abs', nested(depth - 1)));

test.each([
  ['is cut short', VERSION_1.slice(0, -20)],
  ['is of another format', '{"format":"inktrack-robot","version":2}'],
  ['is null', 'null'],
  ['has no "when run"', VERSION_1.replace('when_run', 'pen_up')],
  ['has an unknown block', VERSION_1.replace('pen_down', 'constructor')],
  ['has an unknown loose block', stored([], { type: 'teleport', id: 'loose' })],
  ['has code in a menu', stored([block('pen_color', 'RED); import os; (1')])],
  ['has code in a number', stored([print(block('math_number', 'quit()'))])],
  ['lacks a variable', VERSION_1.replace(/"variables":\[.*?\]/, '"variables":[]')],
  ['has a value in a stack', stored([get('x')])],
  ['has a stack in a value', stored([print(block('stop'))])],
  ['is nested without end', stored([print(nested(200))])],
])('a file that %s is damaged', (_, text) => {
  expect(readStored(text)).toBe('damaged');
});
