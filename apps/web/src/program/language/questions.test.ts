import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeLibrary } from '../../../help/describe.ts';
import { Names } from './names.ts';
import { callAt, nameAt, suggestionsAt } from './questions.ts';

const PYBRICKS = describeLibrary('pybricks');
const STARS = ['hubs', 'parameters', 'pupdevices', 'robotics']
  .map((name) => `from pybricks.${name} import *\n`)
  .join('');
const FILES = {
  'robot.py': `${STARS}base = DriveBase(Motor(Port.A), Motor(Port.B), 56, 112)
class Arm(Motor):
    def __init__(self, port):
        self.eye = ColorSensor(Port.C)
    def lift(self, height: int = 5):
        """Lifts it.

        More."""
def make():
    return Arm(Port.F)`,
  'runs/__init__.py': '',
  'runs/crane.py': 'from ..robot import base as mine\ndef go(): pass',
  'a.py': 'from b import *\nx = y',
  'b.py': 'from a import *\ny = x\nz = 1',
};

/** The cursor is at the `|`. */
function at(marked, library = PYBRICKS) {
  const files = { ...FILES, 'main.py': marked.replace('|', '') };
  return [new Names(library, { entry: 'main.py', files }, 'main.py'), marked.indexOf('|')];
}
const offered = (...where) =>
  suggestionsAt(...at(...where))
    ?.groups.flat()
    .map((each) => each.name ?? each) ?? [];

test.each([
  ['from |', 'pybricks.tools robot runs'],
  ['import math, pybricks.ro|', 'pybricks.robotics'],
  ['from runs.|', 'runs.crane'],
  ['from pybricks.tools |', 'import'],
  ['from pybricks.tools import |', 'wait StopWatch'],
  ['from pybricks.tools import (\n    wait,\n    St|\n)', 'StopWatch'],
  ['import pybricks.tools\npybricks.tools.|', 'wait'],
  ['import pybricks.tools as t\nt.StopWatch().|', 'pause'],
  ['from pybricks.parameters import Port as P\nP.|', 'A F'],
  [`${STARS}robot = DriveBase(a, b,\n  56, 112)\nrobot.|\nwait(1)`, 'straight done'],
  [`${STARS}hub = PrimeHub()\nif hub.imu.|`, 'heading'],
  [`${STARS}Motor(Port.|`, 'A'],
  [`${STARS}Motor(Port.A).|`, 'run_angle control'],
  [`${STARS}Color.|`, 'RED'],
  [`${STARS}Dri|`, 'DriveBase print while'],
  [`${STARS}l, eye = Motor(Port.A), ColorSensor(Port.C)\neye.|`, 'reflection'],
  [`${STARS}def go():\n    m.|\nm = Motor(Port.A)`, 'run'],
  [`${STARS}def go(m: Motor):\n    m.|`, 'run'],
  [`${STARS}x = Motor(Port.A)\nx = x.control\nx.|`, 'limits'],
  [`${STARS}Motor(Port.A).run_angle(100, |)`, 'rotation_angle= wait='],
  [`${STARS}m = Motor(Port.A)\nprint(f"{m.|}")`, 'angle'],
  ['def go(speed):\n    for i, j in x:\n        s|', 'speed i j go'],
  ['xs = []\nxs.|', 'append'],
  ['from robot import |', 'base Arm make'],
  ['from robot import *\nbase.|', 'straight'],
  ['import robot\nrobot.make().|', 'lift eye run'],
  ['from robot import Arm\nArm(1).eye.|', 'reflection'],
  ['from runs import crane\ncrane.mine.|', 'straight'],
  ['class A:\n    def f(self):\n        self.size = 1\n    def g(self):\n        self.|', 'size f'],
  ['from a import *\n|', 'x y z'],
])('%j offers %s', (source, names) => {
  expect(offered(source)).toEqual(expect.arrayContaining(names.split(' ')));
});

test.each(['# pri|', 'x = "pri|"', 'x = 1.|', 'def pri|', 'unknown.|', 'constructor.__proto__.|'])(
  '%j offers nothing',
  (source) => {
    expect(offered(source)).toEqual([]);
  },
);

test('what is not imported, not in scope or cannot be simulated is not offered', () => {
  expect(offered('Mo|')).not.toContain('Motor');
  expect(offered('def f():\n    inside = 1\nin|')).not.toContain('inside');
  expect(offered('from pybricks.pupdevices import |')).not.toContain('Remote');
  expect(offered('inp|')).not.toContain('input');
});

test.each([
  ['spike3', 'from hub import motion_sensor\nmotion_sensor.|', 'tilt_angles'],
  ['spike2', 'from spike import PrimeHub\nhub = PrimeHub()\nhub.motion_sensor.|', 'get_yaw_angle'],
  ['pybricksEv3', 'from pybricks.parameters import Port\nPort.|', 'S1'],
  ['ev3dev2', 'from ev3dev2.auto import *\nMoveTank(1, 2).|', 'on_for_seconds'],
])('%s has its own names', (dialect, source, name) => {
  expect(offered(source, describeLibrary(dialect))).toContain(name);
});

test('a name has its help wherever it stands, and says if it is not simulated', () => {
  const help = (source) => nameAt(...at(source), 1)?.meaning;
  expect(help('from pybricks.tools import wa|it').parameters).toEqual(['time']);
  expect(help('from pybricks.to|ols import wait').kind).toBe('module');
  expect(help(`${STARS}ro|bot = DriveBase()`).doc).toContain('two wheel motors');
  expect(help('from robot import *\nmake().li|ft()')).toMatchObject({ parameters: ['height=5'], doc: 'Lifts it.' });
  expect(help(`${STARS}ColorSensor(Port.C).am|bient()`).missing).toBe('error');
  expect(help(`${STARS}PrimeHub().ble.br|oadcast()`).missing).toBe('notice');
  expect(help('from pybricks.tools import wait\nf(wa|it=False)')).toBeUndefined();
});

test('the call around the cursor is the innermost open one', () => {
  const callee = (source) => callAt(...at(STARS + source))?.callee.name;
  expect(['DriveBase(Motor(|', 'DriveBase(Motor(Port.A), |', 'Motor(Port.A)|'].map(callee)).toEqual([
    'Motor',
    'DriveBase',
    undefined,
  ]);
});

test('long chains and deep nesting do not overflow the stack', () => {
  const chain = Array.from({ length: 3000 }, (_, i) => `x${i + 1} = x${i}\n`).join('');
  for (const source of [
    `${chain}x3000.|`,
    `${'('.repeat(5000)}a.|`,
    `a${'.a()'.repeat(5000)}.|`,
    'class A(A): pass\nA().|',
  ])
    expect(offered(source)).toEqual([]);
});

test('any half-typed text gets an answer that starts within the word at the cursor', () => {
  const pieces =
    'from |import |a|b|robot|self|Motor|.|(|)|[|,|:|=|*|\n|\n    | |def |class |return |as |"|#|@|for |1'.split('|');
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, (before, after) => {
      const [names, position] = at(`${STARS}${before}|${after}`);
      nameAt(names, position, 1);
      callAt(names, position);
      const from = suggestionsAt(names, position)?.from ?? position;
      expect(from).toBeLessThanOrEqual(position);
      expect(names.source.slice(from, position)).toMatch(/^[\w.]*$/);
    }),
    { numRuns: 1000 },
  );
});
