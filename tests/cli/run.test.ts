import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { folderWith, inktrack } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';

const fixture = (name) =>
  readFileSync(new URL(`../../packages/formats/fixtures/${name}-v1.json`, import.meta.url), 'utf8');
const SQUARE = `${PRELUDE}pen.down()\nfor side in range(4):\n    robot.straight(500)\n    robot.turn(90)\nprint("färdig")\n`;

const folder = folderWith({
  'square.py': SQUARE,
  'windows/Square.PY': `\uFEFF${SQUARE.replaceAll('\n', '\r\n')}`,
  'broken.py': 'print("before")\nif True\n',
  'failing.py': 'print("\\x1b[2Jbefore")\nimport steps\nsteps.go()\n',
  'steps.py': 'def go():\n    return 1 / 0\n',
  'empty.py': '',
  'huge.py': '#'.repeat(2_000_001),
  'unpacked/team/main.py': 'from missions import first\nprint(first.NAME, __import__("extra").NAME)\n',
  'unpacked/team/extra.py': 'NAME = "extra"\n',
  'unpacked/team/missions/first.py': 'from missions.shared import (\n    NAME,\n)\n',
  'unpacked/team/missions/shared.py': 'NAME = "shared"\n',
  'unpacked/__MACOSX/._main.py': '\0',
  'several/a.py': '',
  'several/b.py': '',
  'team.zip': 'PK\x03\x04',
  'robot.json': fixture('robot'),
  'arena.json': Buffer.from(`\uFEFF${fixture('arena')}`, 'utf16le'),
  'cut.json': fixture('arena').slice(0, 200),
  ...Object.fromEntries(Array.from({ length: 250 }, (_, i) => [`download${i}.py`, ''])),
});
afterAll(folder.remove);

const run = (...args) => inktrack(['run', ...args], folder.path);
const json = async (...args) => JSON.parse((await run(...args, '--json')).stdout);
const near = (mm) => expect.closeTo(mm, -0.7);

test('--json prints the documented fields, and nothing else is printed', async () => {
  const { code, stdout, stderr } = await run('square.py', '--json');
  expect([code, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual({
    seconds: expect.closeTo(14.5, 0),
    hash: expect.stringMatching(/^[0-9a-f]{16}$/),
    robots: [
      {
        name: 'square',
        status: 'done',
        error: null,
        output: 'färdig\n',
        x: near(0),
        y: near(0),
        heading: expect.closeTo(0, 0),
        travelled: near(2000),
        ink: near(2000),
        place: 1,
        score: 0,
        outAt: null,
        outCause: null,
      },
    ],
  });
});

test('separate processes give the same match, and in Tron another seed gives other paths', async () => {
  const tron = (seed) => json('builtin:easy', 'builtin:medium', 'builtin:hard', '--mode', 'tron', '--seed', seed);
  const [first, again, other] = [await tron('7'), await tron('7'), await tron('8')];
  expect(again).toEqual(first);
  expect(other.hash).not.toBe(first.hash);
  expect(other.robots.map(({ travelled }) => travelled)).not.toEqual(first.robots.map(({ travelled }) => travelled));
});

test('a file as Windows saves it gives the same match', async () => {
  expect((await json('windows/Square.PY')).hash).toBe((await json('square.py')).hash);
});

test('a folder runs its main.py with its packages, through a folder around it', async () => {
  expect((await json('unpacked')).robots).toMatchObject([
    { name: 'unpacked', status: 'done', output: 'shared extra\n' },
  ]);
});

test('--start places the robots in order, and --seconds ends the match', async () => {
  const { seconds, robots } = await json(
    'empty.py',
    'square.py',
    'empty.py',
    '--start',
    '-500,20,270',
    '--start',
    '0,-900,180',
    '--seconds',
    '1.5',
  );
  expect(seconds).toBe(1.5);
  expect(robots).toMatchObject([
    { x: near(-500), y: near(20), heading: near(-90) },
    { status: 'running', y: near(-1167) },
    { x: near(600), y: near(0) },
  ]);
});

test('arena and robot files are used', async () => {
  const { robots } = await json('square.py', '--arena', 'arena.json', '--robot', 'robot.json');
  expect(robots[0]).toMatchObject({
    x: near(-800),
    y: near(-500),
    error: expect.stringContaining('Port.A, but it has a colour sensor'),
  });
});

test('a failing program gives exit code 1 and its traceback, and the others play on', async () => {
  const { code, stdout } = await run('broken.py', 'failing.py', 'square.py', '--json');
  expect(code).toBe(1);
  expect(JSON.parse(stdout).robots).toMatchObject([
    { status: 'error', output: '', error: expect.stringMatching(/"broken.py", line 2\nSyntaxError/) },
    { status: 'error', error: expect.stringMatching(/"failing.py", line 3.*\n.*"steps.py", line 2/) },
    { status: 'done' },
  ]);
});

test('the readable result names the winner and the causes, and a program cannot steer the terminal', async () => {
  const { stdout } = await run('failing.py', 'builtin:easy', '--mode', 'tron');
  expect(stdout).toContain('easy wins after 5.00 s.');
  expect(stdout).toMatch(/2 +failing +error .* stood still at 5.00 s/);
  expect(stdout).toContain('\\x1b[2Jbefore');
});

test('the result of team Tron names the team, and lists its robots together', async () => {
  const { stdout } = await run('empty.py', 'empty.py', 'empty.py', 'builtin:easy', '--mode', 'team-tron');
  expect(stdout).toContain('Team 2 (empty & easy) wins after 5.00 s.');
  expect(stdout).toMatch(/1 +2 +empty \(3\) .*\n +1 +2 +easy .*\n +2 +1 +empty \(1\) /);
});

test.each([
  [[], "missing required argument 'program'"],
  [['nowhere.py'], 'nowhere.py does not exist'],
  [['builtin:expert'], 'There are: easy, fll-demo, fll-starter, follower, hard, medium, starter, sumo-easy'],
  [['team.zip'], 'team.zip is damaged'],
  [['several'], 'several has no main.py'],
  [['huge.py'], 'huge.py is larger than 2 MB'],
  [Array(33).fill('empty.py'), 'at most 32 robots'],
  [['empty.py', '--mode', 'chess'], 'tron, team-tron, sumo, practice'],
  [['empty.py', '--seconds', '1801'], '--seconds'],
  [['empty.py', '--seed', '1.5'], 'whole number'],
  [['empty.py', '--start', '1,2'], 'X,Y,HEADING'],
  [['empty.py', '--start', '0,0,0', '--start', '300,0,0'], 'more than there are programs'],
  [['empty.py', '--arena', 'moon'], 'moon is neither a file nor a built-in arena'],
  [['empty.py', '--arena', 'cut.json'], 'cut.json is not valid JSON'],
  [['empty.py', '--robot', 'arena.json'], '"format": "inktrack-robot"'],
  [['empty.py', '--fast'], "unknown option '--fast'"],
])('bad input gives exit code 2 and names the cause: %#', async (args, message) => {
  expect(await run(...args, '--json')).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
