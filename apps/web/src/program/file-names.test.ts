import { isProjectPath, LIMITS } from '@inktrack/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathOfName, whyNotNamed } from './file-names.ts';

const PROGRAM = { entry: 'main.py', files: { 'main.py': '', 'runs/crane.py': '', 'notes.txt': '' } };
const refusal = (typed, from) => whyNotNamed(PROGRAM, pathOfName(typed), from);

test('a name gets .py unless it has an ending', () => {
  expect([' moves ', 'moves.PY', 'runs/über_2', 'map.csv'].map(pathOfName)).toEqual([
    'moves.py',
    'moves.py',
    'runs/über_2.py',
    'map.csv',
  ]);
  expect(['moves', 'runs/über_2', 'map.csv', 'constructor'].flatMap((typed) => refusal(typed) ?? [])).toEqual([]);
  expect([refusal('Main', 'main.py'), refusal('main.py', 'main.py')]).toEqual([undefined, undefined]);
});

test.each([
  [' ', 'Type a name'],
  ['MAIN', 'already a file called main.py'],
  ['notes.txt/a.txt', 'already a file called notes.txt'],
  ['my moves', 'only letters'],
  ['2nd', 'only letters'],
  ['../up', 'only letters'],
  ['a:b.txt', 'only letters'],
  ['random', 'already uses the name'],
  ['while', 'already uses the name'],
  ['photo.png', 'only hold Python and text'],
  ['x'.repeat(300), 'too long'],
])('%j is refused with %j', (typed, words) => {
  expect(refusal(typed)).toContain(words);
});

test('the file that runs stays Python, and a full project takes no new file but can rename one', () => {
  expect(refusal('main.txt', 'main.py')).toContain('must end in .py');
  const files = Object.fromEntries(Array.from({ length: LIMITS.programFiles }, (_, i) => [`f${i}.py`, '']));
  expect(whyNotNamed({ entry: 'f0.py', files }, 'new.py')).toContain('200 files');
  expect(whyNotNamed({ entry: 'f0.py', files }, 'new.py', 'f1.py')).toBeUndefined();
});

test('the server takes every name that is not refused', () => {
  const typed = fc
    .array(fc.constantFrom('a', '𠮷', '.', '/', '\\', ' ', '\0', '.py', '.txt', '__proto__', 'venv'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(typed, (name) => {
      expect(refusal(name) !== undefined || isProjectPath(pathOfName(name))).toBe(true);
    }),
    { numRuns: 2000 },
  );
});
