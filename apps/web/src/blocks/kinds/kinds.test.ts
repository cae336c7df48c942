import { singleFileProgram } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { advance, builtin, openMatch, play } from '../../../../../packages/match/src/testing/index.ts';
import { blocks as words } from '../../text/blocks.ts';
import { TOOLBOX } from '../blockly/toolbox.ts';
import { failureOf } from '../failure.ts';
import { STARTER, TRON_STARTER } from '../starter.ts';
import { ask, block, define, get, perform, print, pythonOf, set, stored, sum } from '../testing/build.ts';
import { programOf, run } from '../testing/run.ts';
import { KINDS } from './index.ts';

function expectPose(robot, x, y, heading) {
  expect(robot.error).toBeNull();
  expect(Math.hypot(robot.x - x, robot.y - y)).toBeLessThan(5);
  expect(Math.abs(robot.heading - heading)).toBeLessThan(1.5);
}

/** The block with the toolbox's values, once for each choice in each of its menus. */
function variantsOf({ type, inputs }) {
  const slots = Object.entries(KINDS[type].slots);
  const usual = slots.map(([name, { is, menu }]) => {
    if (is === 'menu') return Object.keys(words.menus[menu])[0];
    const fillings = { condition: block('truth', 'true'), stack: [block('leave_loop')], variable: 'step' };
    return { ...fillings, typedNumber: 0, typedText: '' }[is] ?? Object.values(inputs[name].shadow.fields)[0];
  });
  const others = slots.flatMap(([, { menu }], index) =>
    Object.keys(words.menus[menu] ?? {})
      .slice(1)
      .map((key) => usual.with(index, key)),
  );
  return [usual, ...others].map((values) => block(type, ...values));
}

test.each(TOOLBOX.contents.filter(({ contents }) => contents))('every block under $name runs', async ({ contents }) => {
  const main = contents.flatMap(variantsOf).map((each) => (KINDS[each.type].gives ? print(each) : each));
  expect(await run(stored(main), 'marked')).toMatchObject({ status: 'done' });
  // Each is a program of its own, so that it cannot lean on what another imports.
  const { robots } = await play(main.map((each) => programOf(stored([each]), 'tidy')));
  expect(robots.map(({ status, error }) => error ?? status)).toEqual(main.map(() => 'done'));
});

test.each(['tidy', 'marked'])('the %s copy drives as geometry says', async (copy) => {
  const square = await run(STARTER, copy);
  expectPose(square, 0, 0, 0);
  expect(Math.abs(square.ink - 1200)).toBeLessThan(10);

  const bends = [block('arc', 'right', 90, 200), block('arc', 'left', 90, 100), block('turn', 'left', 90)];
  expectPose(await run(stored([...bends, block('straight', 'backward', sum(20, '+', 30))]), copy), 350, 300, -90);

  const leg = define('leg', ['mm'], [block('straight', 'forward', get('mm')), block('turn', 'right', 90)]);
  const spiral = block('count', 'i', 1, 3, [perform('leg', sum(get('i'), '*', 100))]);
  expectPose(await run(stored([spiral], leg), copy), 200, -200, -90);
});

test('in Tron, the starter blocks drive just as the Python starter does', async () => {
  const endOf = async (program) => {
    const { robots } = await play([program, singleFileProgram(builtin('easy'))], { mode: 'tron' });
    return robots.map(({ x, y, ink, error }) => ({ x, y, ink, error }));
  };
  expect(await endOf(programOf(TRON_STARTER, 'tidy'))).toEqual(await endOf(singleFileProgram(builtin('starter'))));
});

test('the marked and the tidy copy stop alike at a line that the robot drew', async () => {
  const blocks = stored([
    block('straight', 'forward', 400),
    block('turn', 'right', 90),
    block('straight', 'backward', 100),
    block('pen_color', 'RED'),
    block('pen_width', 30),
    block('pen_down'),
    block('straight', 'forward', 200),
    block('pen_up'),
    block('straight', 'backward', 100),
    block('turn', 'left', 90),
    block('straight', 'backward', 400),
    block('drive', 50, 0),
    block('wait_until', block('sees', 'left', 'RED')),
    block('stop'),
  ]);
  const [tidy, marked] = [await run(blocks), await run(blocks, 'marked')];
  // The sensors are 80 mm ahead of the axle, and the line's edge is 15 mm short of its middle.
  expect(Math.abs(tidy.y - (400 - 80 - 15))).toBeLessThan(10);
  expect(Math.hypot(marked.x - tidy.x, marked.y - tidy.y)).toBeLessThan(2);
});

test('sensors and maths read in the units on their labels', async () => {
  const readings = [
    [block('timer'), 1.5],
    [block('heading'), -45],
    [block('motor_angle', 'arm'), 60],
    [block('driven'), 100],
    [block('reflection', 'right'), 100],
    [block('function_of', 'sin', 30), 0.5],
  ];
  const { output } = await run(
    stored([
      block('straight', 'forward', 100),
      block('turn', 'left', 45),
      block('motor_to', 'arm', 20, 200),
      block('motor_by', 'arm', 40, 200),
      block('reset_timer'),
      block('wait', sum(3, '/', 2)),
      ...readings.map(([each]) => print(each)),
    ]),
  );
  const lines = output.split('\n');
  for (const [index, [, expected]] of readings.entries()) expect(lines[index] / expected).toBeCloseTo(1, 1);
});

test('the hub reports each block that takes time, also after a function has given its value', async () => {
  const [first, inner] = [block('wait', 0.3), block('wait', 0.3)];
  const outer = block('straight', 'forward', ask('far'));
  const blocks = stored([first, outer], define('far', [], [inner], 100));
  const { marks } = pythonOf(blocks, 'marked');
  const match = await openMatch([programOf(blocks, 'marked')]);
  const seen = [];
  while (!match.over) {
    advance(match, 0.1);
    const id = marks[match.seats[0].robot.hub.mark - 1];
    if (id && id !== seen.at(-1)) seen.push(id);
  }
  expect(seen).toEqual([first.id, inner.id, outer.id]);
  expect(pythonOf(blocks).source).not.toMatch(/_at|_blocks/);
});

test.each([
  [set('x', sum(1, '/', 0)), words.failures.zero],
  [block('straight', 'forward', get('word')), words.failures.notNumber],
  [block('repeat', get('word'), []), words.failures.notNumber],
  [block('repeat_until', block('compare', sum(1, '/', 0), '>', 1), [print(1)]), words.failures.zero],
  [block('arc', 'left', 90, 0), words.failures.radius],
  [print(block('random', 10, 1)), words.failures.random],
  [print(block('function_of', 'sqrt', -1)), words.failures.root],
  [block('pen_width', 99), 'A pen is 1 to 50 mm wide.'],
  [block('set_speed', 5000), expect.stringMatching(/^The speed must be from \d+ to \d+ mm\/s\.$/)],
  [perform('inner'), words.failures.endless],
])('an error points to its block, in plain words: %#', async (failing, message) => {
  const blocks = stored([set('word', 'far'), perform('inner'), print(1)], define('inner', [], [failing]));
  const { error } = await run(blocks, 'marked');
  expect(failureOf(error, pythonOf(blocks, 'marked'))).toEqual({ blockId: failing.id, message });
});
