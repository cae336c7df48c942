import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STARTER } from '../starter.ts';
import { ask, block, define, get, perform, print, pythonOf, set, stored, sum } from '../testing/build.ts';
import { run } from '../testing/run.ts';
import { LIBRARY_NAMES } from './library.ts';

const sourceOf = (...blocks) => pythonOf(stored(...blocks)).source;

test('the starter reads as a person would write it', () => {
  expect(pythonOf(STARTER).source).toBe(`from inktrack import Pen
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase

left_motor = Motor(Port.A, Direction.COUNTERCLOCKWISE)
right_motor = Motor(Port.B)
robot = DriveBase(left_motor, right_motor, wheel_diameter=56, axle_track=112)
pen = Pen()

pen.down()
for _ in range(4):
    robot.straight(300)
    robot.turn(90)
`);
});

test('only a pen or scanner that is in use ties a program to Inktrack', () => {
  const real = pythonOf(stored([block('wait', 1.1)], block('pen_down')));
  expect(real.source).toBe('from pybricks.tools import wait\n\nwait(1100)\n');
  expect(real.virtual).toEqual([]);
  expect(pythonOf(stored([print(block('scan', 0)), block('pen_up')])).virtual).toEqual(['pen', 'scanner']);
});

test.each([
  [sum(sum(1, '+', 2), '*', 3), '(1 + 2) * 3'],
  [sum(sum(1, '*', 2), '+', -3), '1 * 2 + -3'],
  [sum(sum(1, '-', 2), '-', sum(3, '-', 4)), '1 - 2 - (3 - 4)'],
  [sum(-2, '**', sum(2, '**', -1)), '(-2) ** 2 ** -1'],
  [block('compare', block('compare', 1, '<', 2), '==', block('truth', 'true')), '(1 < 2) == True'],
  [block('not', block('and_or', block('compare', 1, '<', 2), 'or')), 'not (1 < 2 or False)'],
  [block('join', 'a', block('join', sum(1, '+', 2), 'b')), '"a" + str(1 + 2) + "b"'],
])('brackets appear only where they are needed: %#', (value, code) => {
  expect(sourceOf([print(value)])).toBe(`print(${code})\n`);
});

test('any sum comes to what its blocks say', async () => {
  const OPERATIONS = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.integer({ min: -9, max: 9 }),
      fc.tuple(tie('tree'), fc.constantFrom(...Object.keys(OPERATIONS)), tie('tree')),
    ),
  }));
  const built = (node) => (Array.isArray(node) ? sum(built(node[0]), node[1], built(node[2])) : node);
  const value = (node) => (Array.isArray(node) ? OPERATIONS[node[1]](value(node[0]), value(node[2])) : node);
  const trees = fc.sample(tree, 100);
  const { output } = await run(stored(trees.map((each) => print(built(each)))));
  expect(output).toBe(trees.map((each) => `${value(each)}\n`).join(''));
});

test('nested choices become elif, "until" is turned round, and misplaced blocks write nothing', () => {
  const less = (limit) => block('compare', get('x'), '<', limit);
  expect(
    sourceOf([
      block('if_else', less(1), [print(1)], [block('if_else', less(2), [], [print(3)])]),
      block('repeat_until', less(0), [block('math_change', 'x', -1)]),
      block('leave_loop'),
      block('procedures_ifreturn', less(1)),
      perform('deleted'),
    ]),
  ).toBe(`x = 0

if x < 1:
    print(1)
elif x < 2:
    pass
else:
    print(3)
while x >= 0:
    x -= 1
`);
});

test('a function says `global` only for what it shares, and a variable starts at 0 only if that can be seen', async () => {
  const blocks = stored(
    [
      set('size', 3),
      block('count', 'i', 1, 2, [perform('score', 10), print(get('i'))]),
      print(get('total')),
      print(get('last')),
    ],
    define(
      'score',
      ['points'],
      [
        set('bonus', sum(get('points'), '*', get('size'))),
        block('count', 'i', 5, 6, [block('math_change', 'total', sum(get('bonus'), '+', get('i')))]),
        set('last', get('bonus')),
      ],
    ),
  );
  expect(pythonOf(blocks).source).toMatch(/^total = 0\nlast = 0\n\ndef score\(points\):\n {4}global total, last\n/);
  expect((await run(blocks)).output).toBe(`1\n2\n${2 * (35 + 36)}\n30\n`);
});

test('variables keep their meaning across branches and functions', async () => {
  const { output, error } = await run(
    stored(
      [
        block('if', block('truth', 'false'), [set('maybe', 1)]),
        print(get('maybe')),
        perform('show'),
        set('late', 5),
        set('kept', 1),
        perform('overwrite'),
        print(get('kept')),
        print(ask('factorial', 5)),
      ],
      define('show', [], [print(get('late'))]),
      define('overwrite', [], [set('kept', 2)]),
      define(
        'factorial',
        ['n'],
        [block('procedures_ifreturn', block('compare', get('n'), '<', 2), 1)],
        sum(get('n'), '*', ask('factorial', sum(get('n'), '-', 1))),
      ),
    ),
  );
  expect([output, error]).toEqual(['0\n0\n2\n120\n', null]);
});

const NAMES = [
  ...LIBRARY_NAMES.filter((name) => /^[a-z]/.test(name)),
  ...'for class None True print range str int const super _ _at __name__ my_robot ROBOT2 robot2'.split(' '),
  ...['2 fast', '😀', '🐢', '❤️', ' ', 'a b', 'a-b', 'a_b', 'größe', '速度', 'ｉｆ', 'x = 1\nimport os', '"', '#', '٣'],
  'é'.repeat(300),
];

test.each(['tidy', 'marked'])(
  'any name works for a variable, a function or its input, in the %s copy',
  async (copy) => {
    const { output, error, y } = await run(
      stored(
        [
          ...NAMES.map((name, index) => set(name, index)),
          block('repeat', get('scanner'), []),
          block('straight', 'forward', 100),
          ...NAMES.map((name) => print(block('join', '', ask(name, get(name))))),
        ],
        ...NAMES.map((name) => define(name, [name], [block('wait', 0)], get(name))),
      ),
      copy,
    );
    expect(error).toBeNull();
    expect(output).toBe(NAMES.map((_, index) => `${index}\n`).join(''));
    expect(y).toBeCloseTo(100, -1);
  },
);

test('names stay readable', () => {
  const names = ['Top Speed!', 'robot', '2nd', '😀', 'größe', 'top-speed'];
  expect(sourceOf(names.map((name) => set(name, 1))).split(' = 1\n')).toEqual([
    'top_speed',
    'my_robot',
    'value_2nd',
    'value',
    'größe',
    'top_speed_2',
    '',
  ]);
});

test('any text is printed as it was typed', async () => {
  const texts = [
    '"',
    "'''",
    '\\',
    '\\n',
    'a\nimport spike',
    'b\u2028import spike',
    '{x} %s',
    '👨‍👩‍👧',
    '\u202e',
    '\t',
    '',
  ];
  const { output, error } = await run(stored([...texts, '\ud83d'].map(print)));
  expect([output, error]).toEqual([`${texts.join('\n')}\n\ufffd\n`, null]);
});
