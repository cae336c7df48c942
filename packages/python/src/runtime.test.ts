import { loadMicroPython } from '@micropython/micropython-webassembly-pyscript';
import { describe, expect, test } from 'vitest';
import { python } from './testing/index.ts';
import { run } from './testing/run.ts';

test('a traceback names the pupil’s files and lines, and none of the library’s', () => {
  const files = { 'tools/arm.py': 'from pybricks.tools import wait\ndef lift():\n    wait("soon")' };
  expect(run('print("hej då")\nfrom tools import arm\narm.lift()', { files })).toMatchObject({
    status: 'error',
    output: 'hej då\n',
    error:
      'Traceback (most recent call last):\n  File "main.py", line 3, in <module>\n  File "tools/arm.py", line 3, in lift\nTypeError: expected a number',
  });
});

test('a syntax error is found without running anything, whatever the file is called', () => {
  const check = (source, entry = 'main.py') => python.findSyntaxError({ entry, files: { [entry]: source } });
  expect(check('x = 1\nif x\n  pass', `it's "mine" é.py`)).toMatch(/"it's "mine" é.py", line 2\nSyntaxError/);
  expect(check('while True: 1 / 0')).toBeNull();
});

test.each(['main.py', 'constructor', '__proto__'])(
  'a program that lacks its entry file %s fails by itself',
  (entry) => {
    const program = python.start({ entry, files: {} });
    for (let tick = 0; tick < 10; tick++) program.tick();
    expect([program.status, program.error]).toEqual(['error', expect.stringContaining('ENOENT')]);
  },
);

test('the doorway answers None to a call with too few values', () => {
  expect(run('import _host\nprint(_host(), _host(7))')).toMatchObject({ status: 'done', output: 'None None\n' });
});

test('sys.exit ends a program without an error', () => {
  expect(run('import sys\nprint(__name__)\nsys.exit()\nprint("no")')).toMatchObject({
    status: 'done',
    output: '__main__\n',
  });
});

test('time is the match’s, and short waits add up exactly', () => {
  const source = `import time
from pybricks.tools import wait, StopWatch
watch = StopWatch()
for _ in range(200): wait(3)
print(watch.time(), time.ticks_ms())
watch.pause(); time.sleep(1.5); watch.resume(); wait(25)
print(watch.time(), time.time())`;
  expect(run(source)).toMatchObject({ output: '600 600\n625 2.125\n', ticks: 213 });
});

test('random numbers follow the seed', () => {
  const draw = (seed) => run('import random\nprint(random.random(), random.randint(0, 10**6))', { seed }).output;
  expect(draw(7)).toBe(draw(7));
  expect(draw(7)).not.toBe(draw(8));
});

test('programs share nothing, not even a changed library', () => {
  run('from pybricks.parameters import Color\nColor.RED = 5');
  expect(run('from pybricks.parameters import Color\nprint(Color.RED)').output).toBe('Color.RED\n');
});

test('a program of 2,000 lines in several files fits, and starts within a quarter of a second', () => {
  const mission = (i) =>
    `def mission_${i}(robot, arm):\n${'    robot.straight(120 + arm.angle(), wait=False)\n'.repeat(9)}`;
  const files = Object.fromEntries(
    [0, 1, 2, 3].map((n) => [`run${n}.py`, Array.from({ length: 50 }, (_, i) => mission(i)).join('')]),
  );
  const result = run('import run0, run1, run2, run3\nprint(run3.mission_49.__name__)', { files });
  expect(result).toMatchObject({ status: 'done', output: 'mission_49\n' });
  expect(result.ticks).toBeLessThan(25);
});

test('a program of 2,000 lines in one file fits, and starts as soon', () => {
  const mission = (i) =>
    `def mission_${i}(robot, arm):\n${'    robot.straight(120 + arm.angle(), wait=False)\n'.repeat(9)}`;
  const source = Array.from({ length: 200 }, (_, i) => mission(i)).join('');
  expect(run(`${source}print(mission_199.__name__)`, { ticks: 25 })).toMatchObject({
    error: null,
    output: 'mission_199\n',
  });
});

describe('a runaway harms only itself', () => {
  test.each([
    'while True: pass',
    'while True:\n try:\n  while True: pass\n except BaseException: pass',
    'sum(range(10**9))',
    'while True: 7**200000',
    "import re\nre.match('(a+)+b', 'a' * 60)",
    'import gc\nwhile True: gc.collect()',
    'from pybricks.tools import wait\nwhile True: wait(0)',
    'while True: open("main.py").close()',
  ])('each tick of %j comes to an end', (source) => {
    expect(run(source, { ticks: 100 })).toMatchObject({ status: 'running', ticks: 100 });
  });

  test.each([
    ['a = []\nwhile True: a.append([0] * 100)', /line 2.*\nMemoryError/],
    ['a = None\nwhile True: a = [a]', /MemoryError|was stopped/],
    ['bytearray(10**9)', /MemoryError/],
    ['def f(): f()\nf()', /line 1, in f\nRuntimeError/],
    ["import re\nre.match('(a*)*b', 'a' * 30)", /RuntimeError/],
    ['a = []\nfor _ in range(5000): a = [a]\nprint(hash(str(a)))', /RuntimeError|was stopped/],
    ['import uctypes\nb = uctypes.bytearray_at(0, 500000)\nfor i in range(0, 500000, 4): b[i] = 255', /./],
    ['raise ValueError("x" * 100000)', /^.{0,600}$/s],
  ])('%j ends with a message', (source, message) => {
    const { status, error } = run(source, { ticks: 20_000 });
    expect(status).toBe('error');
    expect(error).toMatch(message);
    expect(error.length).toBeLessThan(2000);
  });

  test('overwriting the frames of its paused calls never gets a program past its fuel', () => {
    // They lie at the very end of its 14 pages.
    const scribble = (seed) => `import random, time, uctypes
time.sleep(0.01)
random.seed(${seed})
frames = uctypes.bytearray_at(14 * 65536 - 240, 240)
for _ in range(9): frames[4 * random.randrange(60)] = random.randrange(4)`;
    const ends = Array.from({ length: 40 }, (_, seed) => run(scribble(seed), { ticks: 20 }));
    expect(ends.filter(({ error }) => error?.includes('was stopped')).length).toBeGreaterThan(10);
  });

  test('a print flood is cut to 64 kB and then 4 kB a second, and says so', () => {
    const { output, status } = run('while True: print("x" * 999)', { ticks: 1000 });
    expect(status).toBe('running');
    expect(output).toContain('some of it is left out');
    expect(output.length).toBeGreaterThan(64_000);
    expect(output.length).toBeLessThan(64_000 + 40_000 + 1000);
  });
});

test.each([
  ['open("/etc/passwd")', 'ENOENT'],
  ['open("package.json")', 'ENOENT'],
  ['open("/lib/inktrack.py", "w")', 'EACCES'],
  ['import os; os.listdir("../../etc")', 'ENOENT'],
  ['import socket', 'ImportError'],
  ['import js; js.process', 'AttributeError'],
  ['input()', 'a robot has no keyboard'],
])('%j finds nothing of the host', (source, message) => {
  expect(run(source).error).toContain(message);
});

test('even the built-in time module knows only the match’s clock', () => {
  expect(run('import sys\ndel sys.modules["time"]\nimport time\nprint(int(time.time()))').output).toBe('0\n');
});

describe('the rewritten interpreter computes what the official one does', async () => {
  const WORK = `import re, json, gc
def numbers(n):
    for i in range(n):
        try:
            if i % 7 == 0: raise KeyError(i)
            yield {"i": i, "half": i / 2, "text": "n%d" % i}
        except KeyError as e:
            yield {"error": repr(e)}
def shout(match):
    gc.collect()
    return match.group(0).upper() * 2
rows = sorted(numbers(100), key=lambda row: len(json.dumps(row)) * 7 % 11)
print(sum(len(json.dumps(row)) * i for i, row in enumerate(rows)), 3 ** 500 % 1000003)
print(re.sub("[aeiou]", shout, " ".join(["the quick", "brown fox"] * 3)))
print(list(map(lambda n: (gc.collect(), [n] * n)[1], range(5))))
class Bag: pass
names, bag, seen = dir(str) + dir(list) + dir(re), Bag(), []
for table in ({}, {1: 2}):
    for i, name in enumerate(names):
        table[name] = i
        setattr(bag, name, i)
        if i % 3 == 0: table.pop(names[i // 2], None)
        seen.append(sum(table.get(each, -1) + table.get(each[1:], 0) + hasattr(bag, each) for each in (name, names[i // 2], names[-i])))
print(sum(i * total for i, total in enumerate(seen)), len(table))`;
  const lines = [];
  (await loadMicroPython({ stdout: (line) => lines.push(`${line}\n`) })).runPython(WORK);

  test.each([
    ['as it is', '', undefined],
    ['when paused every few steps', '', { fuelPerTick: 7, savings: 7 }],
    ['when collecting on every allocation', 'import gc; gc.threshold(1)\n', { fuelPerTick: 1e7, savings: 1e7 }],
  ])('%s', (_, prelude, budget) => {
    // Waiting a tick drops what is left of the free fuel for compiling, which would run the work without pauses.
    const spendGift = 'from pybricks.tools import wait; wait(10)\n';
    expect(run(spendGift + prelude + WORK, { budget, ticks: 1e7 })).toMatchObject({
      status: 'done',
      output: lines.join(''),
    });
    expect(lines).toHaveLength(4);
  });
});
