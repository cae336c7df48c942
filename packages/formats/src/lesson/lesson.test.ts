import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { findAssignment, parseLesson, passagesOf, readMarks, sourceOf } from './index.ts';

const FIXTURE = readFileSync(new URL('../../fixtures/lesson-v1.yaml', import.meta.url), 'utf8');
const read = (text) => parseLesson(text, 'park.yaml');

function changed(from, to) {
  expect(FIXTURE).toContain(from);
  return FIXTURE.replace(from, to);
}
const lineOf = (text) => FIXTURE.slice(0, FIXTURE.indexOf(text)).split('\n').length;

describe('a lesson file', () => {
  test('of version 1 still opens', () => {
    const { title, steps } = read(FIXTURE);
    expect(title).toBe('Park the robot');
    expect(steps[0]).toMatchObject({ arena: { name: 'Blank floor' }, start: null, seed: 1, showSolution: false });
    expect(steps[0].starter.slice(4)).toEqual([
      { text: expect.stringMatching(/^robot = /), mark: 'hide' },
      { text: 'distance = 100', mark: 'highlight' },
      { text: 'robot.straight(distance)', mark: 'lock' },
    ]);
    expect(steps[1]).toMatchObject({ arena: { size: [1600, 1200] }, seed: 7, showSolution: true });
    expect(steps[1].goal.stayNear).toEqual({ points: steps[1].arena.lines[0].points, within: 60 });
  });

  test('reads the same with a byte order mark, CRLF, and fields and marks in any letter case', () => {
    const shouted = FIXTURE.replace(/\b[a-zA-Z]+:(?=\s)|@\w+|inktrack-lesson|true/g, (word) => word.toUpperCase());
    expect(read(`\uFEFF${shouted.replaceAll('\n', '\r\n')}`)).toEqual(read(FIXTURE));
  });

  test('reads the same when copied from a web page', () => {
    expect(read(`\`\`\`yaml\n${FIXTURE.replaceAll(' ', '\u00a0')}\`\`\`\n`)).toEqual(read(FIXTURE));
  });

  test('keeps a choice’s code as it was typed', () => {
    const text = changed('{ label: Right, code: 90 }', 'True\n          - 1.50');
    expect(read(text).steps[1].controls[0].choices.map(({ code }) => code)).toEqual(['-90', 'True', '1.50']);
  });

  test.each([
    ['version: 1', 'version: 2', 'needs a newer Inktrack'],
    ['format: inktrack-lesson', 'format: inktrack-arena', 'must begin with "format: inktrack-lesson"'],
    ['    hints:', '    hnits:', `line ${lineOf('hints:')} (step 1, hnits): there is no such field`],
    ['summary: Drive', 'summary: First: drive', 'line 4, is not valid YAML'],
    ['- The ring is', '- Look: the ring is', 'put the text in quotes'],
    ['text: Follow', 'text: **Follow**', 'in quotes'],
    ['max: 600', 'max: lots', '(step 1, controls 1, max)'],
    ['variable: distance', 'variable: length', 'no line "length = …"'],
    ['100  # @highlight', '100  # @lock', 'locked or hidden'],
    ['distance = 100', 'distance = 700', 'sets distance to 700'],
    ['# @highlight', '# @hilight', '"# @hilight" is not a mark'],
    ['400\n      robot.straight(distance)', '400\n      robot.straight(400)', 'changes the locked or hidden lines'],
    ['title: Round the corner', 'title: Straight in', 'an earlier step has this title'],
    ['line: 1', 'line: 2', 'the arena has no line 2'],
    ['print: Parked', 'win: true', 'win needs "arena: tron"'],
    ['print: Parked', 'rest: 11', 'cannot be done in the 10 seconds'],
    ['endAt: { place: [0, 400], within: 40 }', 'seconds: 5', 'expected something to do'],
    ['"#000000"', 'black', '(step 2, arena, lines 1, color): expected a colour'],
    ['steps:', 'arena: moon\nsteps:', `line ${lineOf('steps:')} (arena): "moon" is neither`],
    ['steps:', 'start: &loop [*loop]\nsteps:', 'nested too deeply'],
  ])('with %j changed to %j is refused with the cause', (from, to, cause) => {
    expect(() => read(changed(from, to))).toThrow(cause);
  });

  test('that is damaged anywhere is read or refused by name, and never crashes the reader', () => {
    const scrap = fc.string({ unit: fc.constantFrom(...' \n\t:-#*&![]{}|"a1'), maxLength: 4 });
    fc.assert(
      fc.property(fc.nat(FIXTURE.length), fc.nat(60), scrap, (at, cut, insert) => {
        try {
          expect(read(FIXTURE.slice(0, at) + insert + FIXTURE.slice(at + cut)).steps.length).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toContain('park.yaml');
        }
      }),
      { numRuns: 300 },
    );
  });
});

test('a mark on its own line lasts until the next, and no mark reaches the pupil', () => {
  const lines = readMarks('a\n# @lock\nb\nc  # @highlight\n\n  # @hide\nd\n# @end\ne  # mail me @home\n');
  expect(sourceOf(lines)).toBe('a\nb\nc\n\nd\ne  # mail me @home\n');
  expect(lines.map(({ mark }) => mark)).toEqual([undefined, 'lock', 'highlight', 'lock', 'hide', undefined]);
});

test('a control finds the first assignment to its variable, without the comment', () => {
  const source = 'top_speed = 1\n# speed = 2\nspeed == 3\n  speed="#f00"  # red\nspeed = 5\n';
  const { from, to, code } = findAssignment(source, 'speed');
  expect([code, source.slice(from, to)]).toEqual(['"#f00"', '"#f00"']);
  expect(findAssignment(source, 'peed')).toBeUndefined();
});

describe('markup', () => {
  test('has paragraphs, bold, code and blocks, and leaves HTML as text', () => {
    expect(passagesOf('<b>A</b> **b**\n`2 ** 3`\n\n2 * 3 `\n```python\nif a:\n\n    b\n```\n')).toEqual([
      {
        kind: 'paragraph',
        spans: [
          { style: 'plain', text: '<b>A</b> ' },
          { style: 'bold', text: 'b' },
          { style: 'plain', text: ' ' },
          { style: 'code', text: '2 ** 3' },
        ],
      },
      { kind: 'paragraph', spans: [{ style: 'plain', text: '2 * 3 `' }] },
      { kind: 'code', text: 'if a:\n\n    b' },
    ]);
  });

  test('loses nothing but its own signs', () => {
    const letters = (text) => text.replace(/[\s*`]/g, '');
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'ab< \n*', '**', ' ` ') }), (markup) => {
        const spans = passagesOf(markup).flatMap((passage) => passage.spans);
        expect(letters(spans.map(({ text }) => text).join(''))).toBe(letters(markup));
      }),
    );
  });
});

test('a file of brackets thousands deep is called too deeply nested', () => {
  expect(() => parseLesson('['.repeat(10_000), 'deep.yaml')).toThrow('deep.yaml, line 1, is nested too deeply.');
});
