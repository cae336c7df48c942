import { BUILTIN_ARENAS, InputError, LIMITS, plannedRobot, type Start } from '@inktrack/formats';
import { type LoggedInput, MODE_NAMES, type ModeName, TICK_SECONDS, TICKS_PER_SECOND } from '@inktrack/protocol';
import { fitProgram, loadArena, loadProgram, loadRobot, playHeadless, savingReplay } from '@inktrack/runner';
import type { Command } from 'commander';
import { addPress, addStart, numberFrom, oneOf, type Press, wholeNumberFrom } from './arguments.ts';
import { ExitCode } from './exit-code.ts';
import { describeFit } from './fit-report.ts';
import { describeResult } from './run-report.ts';

interface RunOptions {
  mode: ModeName;
  arena?: string;
  robot: string;
  seconds?: number;
  seed: number;
  start?: Start[];
  press?: Press[];
  record?: string;
  json?: boolean;
}

const PRESS_TICKS = 0.2 * TICKS_PER_SECOND;
const MENU_HINT = 'A program is reading its hub buttons. To press one, add an option such as --press center@1.';

function buttonInputs(presses: Press[], seats: number): LoggedInput[] {
  // In the order of time, so that a release comes before a press of the same button on the same tick.
  return [...presses]
    .sort((a, b) => a.seconds - b.seconds)
    .flatMap(({ button, seconds }) =>
      Array.from({ length: 2 * seats }, (_, i): LoggedInput => {
        const down = i < seats;
        const tick = Math.round(seconds * TICKS_PER_SECOND) + (down ? 0 : PRESS_TICKS);
        return { tick, input: { kind: 'button', seat: i % seats, button, down } };
      }),
    );
}

async function run(
  paths: string[],
  { mode, seconds, seed, start = [], press = [], ...options }: RunOptions,
): Promise<void> {
  if (paths.length > LIMITS.robots)
    throw new InputError(`A match has at most ${LIMITS.robots} robots, not ${paths.length}.`);
  if (start.length > paths.length)
    throw new InputError(`--start is given ${start.length} times, which is more than there are programs.`);
  const shared = options.robot.toLowerCase() === 'auto' ? undefined : loadRobot(options.robot);
  const arena = options.arena === undefined ? undefined : loadArena(options.arena, paths.length);
  const programs = paths.map((path) => loadProgram(path, mode));
  const fits = shared ? [] : programs.map(({ program }) => fitProgram(program));
  const entrants = programs.map((each, i) => ({
    ...each,
    robot: shared ?? plannedRobot(fits[i].plan),
    start: start[i],
  }));
  const setup = { mode, seed, seconds, arena, entrants };
  const inputs = buttonInputs(press, paths.length);
  const { result, watchesButtons } = await (options.record === undefined
    ? playHeadless(setup, { inputs })
    : savingReplay(options.record, (record) => playHeadless(setup, { inputs, record })));
  if (options.json) {
    console.log(
      JSON.stringify({ ...result, robots: result.robots.map((robot, i) => ({ ...robot, fit: fits[i] })) }, null, 2),
    );
  } else {
    const waits =
      press.length === 0 && result.robots.some(({ status }, i) => status === 'running' && watchesButtons[i]);
    const robots = fits.map((fit, i) => describeFit(programs[i].name, fit));
    console.log([...robots, describeResult(result, setup), ...(waits ? [MENU_HINT] : [])].join('\n\n'));
  }
  process.exitCode = result.robots.some(({ status }) => status === 'error') ? ExitCode.failed : ExitCode.fine;
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('play a match without a browser, as fast as it will go')
    .argument('<program...>', 'one for each robot: a .py file, a folder, an archive, or builtin:NAME')
    .option('--mode <mode>', MODE_NAMES.join(', '), oneOf(MODE_NAMES), 'practice')
    .option(
      '--arena <name|file>',
      `${Object.keys(BUILTIN_ARENAS).join(', ')}, or an arena file (default: the mode's own)`,
    )
    .option('--robot <standard|auto|file>', 'the robot that every program drives; auto fits one to each', 'standard')
    .option('--seconds <n>', "the time limit (default: the mode's own)", numberFrom(TICK_SECONDS, LIMITS.matchSeconds))
    .option('--seed <n>', "decides a contest's starts and Python's random numbers", wholeNumberFrom(0, 0xffff_ffff), 1)
    .option('--start <x,y,heading>', 'where a robot starts; repeat it for the next robot', addStart)
    .option('--press <button@seconds>', 'holds a button on every hub for 0.2 s; repeat it for more', addPress)
    .option('--record <file>', 'save a replay, with the programs in it so that it can be verified')
    .option('--json', 'print only JSON')
    .action(run);
}
