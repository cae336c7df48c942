// The errors here come from the real MicroPython, so a change in its wording shows.
import { python } from '@inktrack/python/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeLibrary } from '../../../help/describe.ts';
import { explainWith } from './explain.ts';
import { failureOf, lineAfterEdits } from './failure.ts';
import { editDistance, nearest } from './spelling.ts';
import { findSlip } from './syntax.ts';

const LIBRARY = describeLibrary('pybricks');
const SETUP = 'from pybricks.parameters import *; from pybricks.pupdevices import *; left = Motor(Port.A)\n';

function failing(files, entry = 'main.py') {
  const program = { entry, files };
  const running = python.start(program, { devices: { 'port.kind': () => 1 } });
  while (running.status === 'running') running.tick();
  const failure = failureOf(running.error, program);
  return { ...failure.place, explanation: failure.explanation ?? explainWith(LIBRARY, failure) };
}

test.each([
  ['x = 1\nif x > 0\n    pass', 2, 'starts with `if` needs a colon'],
  ['for i in x[1:]  # a: b\n    pass', 1, 'needs a colon'],
  ['if x = 1:\n    pass', 1, 'write `==`'],
  ['while (x = 1):\n    pass', 1, 'write `==`'],
  ['if f(a=1)\n    pass', 1, 'needs a colon'],
  ['if (f(a=1))\n    pass', 1, 'needs a colon'],
  ['if x => 1:\n    pass', 1, '`>=`'],
  ['if 1:\n\n# hm\nprint(1)', 4, 'Line 1 ends with a colon'],
  ['x = 1\ndef f():\n\n', 2, 'at least one indented line'],
  ['x = 1\n  y = 2', 2, 'too many spaces'],
  ['if 1:\n    a = 1\n  b = 2\nc = 3', 3, 'does not line up'],
  ['if 1:\n    a = 1\n\n    # hm\n\n  b = 2', 6, 'does not line up'],
  ['print((1)\nx = 1\ny = 2', 1, '`(` on this line is never closed'],
  ['x = [1,\n  2\n\n\n', 1, 'missing `]`'],
  ['print(")"))', 1, 'one `)` too many'],
  ['x = [1, 2)', 1, 'closed with `]`'],
  ['x = "it\'s"\nprint("a)\ny = 1', 2, 'never ends'],
  ['x = """a\nb', 1, '`"""`'],
  ['print(“a b”)', 1, 'curly'],
  ['print(“a”)', 1, 'curly'],
  ['if 1:\n    pass\nelse if 2:\n    pass', 3, '`elif`'],
  ['if 1:\n    pass\nelse 2:\n    pass', 3, 'asks no question'],
  ['if 1:\n    pass\nx = 1\nelse:\n    pass', 4, 'line up exactly'],
  ['While True:\n    pass', 1, 'Did you mean `while`'],
  ['improt math', 1, 'Did you mean `import`'],
  ['def go:\n    pass', 1, 'needs brackets'],
  ['print "a"', 1, '`print` needs brackets'],
  ['f(100 20)', 1, 'comma between'],
  ['f(100mm)', 1, 'Leave out units'],
  ['f(90°)', 1, 'Leave out the `°`'],
  ['print(–90)', 1, 'Type `-`'],
  ['print("°", 2 × 3)', 1, 'Type `*`'],
  ['x = 1\nx++', 2, '+= 1'],
  ['x = 1\nbreak', 2, 'inside a loop'],
  ['x = * 2 +', 1, 'cannot read this line'],

  [`${SETUP}lfet.run(1)`, 2, 'Did you mean `left`'],
  [`${SETUP}left,run(1)`, 2, 'not a comma: `left.run`'],
  [`${SETUP}print(left, hello)`, 2, 'put it in quotes'],
  [`${SETUP}left.run_angle(100, 22,5)`, 2, 'one number too many'],
  ['x = true', 1, 'Did you mean `True`'],
  ['Print(1)', 1, 'Did you mean `print`'],
  ['def f(speed):\n    return sped\nf(1)', 2, 'Did you mean `speed`'],
  ['wait(1)', 1, '`from pybricks.tools import wait`'],
  ['math.sqrt(4)', 1, '`import math`'],
  ['Drivebase(1)', 1, '`DriveBase`? That needs `from pybricks.robotics import DriveBase`'],
  ['go()\ndef go(): pass', 1, 'no value yet'],
  ['print(hello)', 1, 'put it in quotes'],
  ['x = 1\ndef f():\n    x += 1\nf()', 3, '`global`'],
  [`${SETUP}left.runAngle(1, 2)`, 2, '`left` has nothing called `runAngle`. Did you mean `run_angle`'],
  [`${SETUP}Color.red`, 2, 'Did you mean `RED`'],
  [`${SETUP}Port.G`, 2, '`A`, `B`'],
  ['from pybricks.tools import wiat', 1, 'Did you mean `wait`'],
  ['from pybricks.tools import Motor', 1, '`from pybricks.pupdevices import Motor`'],
  ['from pybricks.tool import wait', 1, 'Did you mean `pybricks.tools`'],
  ['from pybrick.tools import wait', 1, 'Did you mean `pybricks`'],
  [`${SETUP}left.run()`, 2, 'missing in the brackets. It goes like this: `run(speed)`'],
  [`${SETUP}left.stop(1)`, 2, 'too many values'],
  [`${SETUP}Motor()`, 2, '`Motor(port, '],
  [`${SETUP}Motor.run(1)`, 2, 'Make one first'],
  [`${SETUP}left.run(sped=1)`, 2, 'Did you mean `speed`'],
  [`${SETUP}left.run_time(speed=1)`, 2, '`run_time(speed, time,'],
  [`${SETUP}left.run("fast")`, 2, 'needs a number'],
  [`${SETUP}left.angle > 3`, 2, 'without its brackets'],
  [`${SETUP}Motor("A")`, 2, '`Port.A`, without quotes'],
  [`${SETUP}ColorSensor(Port.B)`, 2, 'a colour sensor on `Port.B`, but the robot has a motor'],
  ['print("a" + 1)', 1, 'cannot join text and a number'],
  ['1 / 0', 1, 'divided by 0'],
  ['[1][1]', 1, 'Counting starts at 0'],
  ['for i in 4: pass', 1, 'range(4)'],
  ['range(4 / 2)', 1, 'whole number'],
  ['print(1) + 1', 1, '`None`'],
  ['def f(): f()\nf()', 1, 'calling itself'],
  ['input()', 1, 'cannot do that'],

  ['while true:\n    print(1)\n    print(2)\nprint(3)', 1, 'Did you mean `True`'],
  [`${SETUP}while left.angel() < 9:\n    left.run(1)`, 2, 'Did you mean `angle`'],
  [`${SETUP}while left.angle < 9:\n    left.run(1)`, 2, 'without its brackets'],
  [`${SETUP}while left.angle(1) < 9:\n    left.run(1)`, 2, 'too many values'],
  [`${SETUP}while ColorSensor(Port.B).color():\n    left.run(1)`, 2, 'Try another port'],
  ['x = 1\nwhile 1 / x:\n    while x:\n        x -= 1', 2, 'divided by 0'],
  ['x = 1\nwhile x:\n    while [][x]:\n        pass', 3, 'Counting starts at 0'],
  ['x = 1\nwhile 1 / x:\n    x = 1 / 0', 3, 'divided by 0'],
  ['x = 1\nwhile x < 2:\n    sorted([1, "a"])\n    x = 2', 3, 'as if it were a number'],
  ['speed = 1\nwhile speed:\n    print(spee)', 3, 'Did you mean `speed`'],
])('%j fails on line %i with %j', (source, line, words) => {
  expect(failing({ 'main.py': source })).toEqual({
    path: 'main.py',
    line,
    explanation: expect.stringContaining(words),
  });
});

test('an error belongs to the innermost file, also when the entry is in a folder', () => {
  const files = { 'runs/go.py': 'import arm\narm.lift()', 'runs/arm.py': 'def lift():\n    1 / 0', 'arm.py': '' };
  expect(failing(files, 'runs/go.py')).toMatchObject({ path: 'runs/arm.py', line: 2 });
  expect(failing({ 'main.py': 'import b', 'b.py': '\nif 1\n  pass' })).toMatchObject({ path: 'b.py', line: 2 });
});

test('a pupil’s own error gets no explanation, and its text is not taken for a place', () => {
  expect(failing({ 'main.py': '\n\nraise ValueError(\'x\\n  File "main.py", line 1\')' })).toEqual({
    path: 'main.py',
    line: 3,
  });
  expect(failureOf('The program was stopped.', { entry: 'main.py', files: { 'main.py': '' } }).place).toBeUndefined();
});

test('a slip is always placed within the file', () => {
  const pieces = ['if ', 'else', 'x', ':', '=', '(', ')', '[', '"', "'''", '\\', '#', '\n', '\n  ', '\n\t'];
  const source = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
  const message = fc.constantFrom('invalid syntax', 'unindent', 'unexpected indent');
  fc.assert(
    fc.property(source, fc.nat(), message, (text, number, said) => {
      const lines = text.split('\n').length;
      expect(findSlip(text, 1 + (number % lines), said).line).toSatisfy((line) => line >= 1 && line <= lines);
    }),
    { numRuns: 1000 },
  );
});

test('a mark follows its line through any edits around it, and goes when the line changes', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', ''));
  fc.assert(
    fc.property(lines, lines, lines, lines, (above, below, nowAbove, nowBelow) => {
      const after = (line) =>
        lineAfterEdits(
          [...above, 'x', ...below].join('\n'),
          above.length + 1,
          [...nowAbove, line, ...nowBelow].join('\n'),
        );
      expect([after('x'), after('x:')]).toEqual([nowAbove.length + 1, undefined]);
    }),
  );
  expect(lineAfterEdits('x\na\nx', 1, 'y\na\nx')).toBeUndefined();
  expect(lineAfterEdits('a\nx\nx\nb', 3, 'c\n\nx\nx\nd')).toBe(4);
});

test('spelling counts a swap as one slip, and suggests nothing far off', () => {
  expect([editDistance('kitten', 'sitting'), editDistance('trun', 'turn'), editDistance('', 'abc')]).toEqual([3, 1, 3]);
  expect([nearest('stright', ['stop', 'straight']), nearest('fly', ['stop', 'run']), nearest('x', ['y'])]).toEqual([
    'straight',
    undefined,
    undefined,
  ]);
});
