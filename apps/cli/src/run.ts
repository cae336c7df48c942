import { BUILTIN_ARENAS, InputError, LIMITS, type Start } from '@inktrack/formats';
import { MODE_NAMES, type ModeName, TICK_SECONDS } from '@inktrack/protocol';
import { loadArena, loadProgram, loadRobot, playHeadless } from '@inktrack/runner';
import type { Command } from 'commander';
import { addStart, numberFrom, oneOf, wholeNumberFrom } from './arguments.ts';
import { ExitCode } from './exit-code.ts';
import { describeResult } from './run-report.ts';

interface RunOptions {
  mode: ModeName;
  arena?: string;
  robot: string;
  seconds?: number;
  seed: number;
  start?: Start[];
  json?: boolean;
}

async function run(paths: string[], { mode, seconds, seed, start = [], ...options }: RunOptions): Promise<void> {
  if (paths.length > LIMITS.robots)
    throw new InputError(`A match has at most ${LIMITS.robots} robots, not ${paths.length}.`);
  if (start.length > paths.length)
    throw new InputError(`--start is given ${start.length} times, which is more than there are programs.`);
  const robot = loadRobot(options.robot);
  const arena = options.arena === undefined ? undefined : loadArena(options.arena, paths.length);
  const entrants = paths.map((path, i) => ({ ...loadProgram(path), robot, start: start[i] }));
  const result = await playHeadless({ mode, seed, seconds, arena, entrants });
  console.log(options.json ? JSON.stringify(result, null, 2) : describeResult(result, mode));
  process.exitCode = result.robots.some(({ status }) => status === 'error') ? ExitCode.programFailed : ExitCode.fine;
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('play a match without a browser, as fast as it will go')
    .argument('<program...>', 'one for each robot: a .py file, a folder, or builtin:NAME')
    .option('--mode <mode>', MODE_NAMES.join(' or '), oneOf(MODE_NAMES), 'practice')
    .option(
      '--arena <name|file>',
      `${Object.keys(BUILTIN_ARENAS).join(', ')}, or an arena file (default: the mode's own)`,
    )
    .option('--robot <standard|file>', 'the robot that every program drives', 'standard')
    .option('--seconds <n>', "the time limit (default: the mode's own)", numberFrom(TICK_SECONDS, LIMITS.matchSeconds))
    .option('--seed <n>', "decides Tron's starts and Python's random numbers", wholeNumberFrom(0, 0xffff_ffff), 1)
    .option('--start <x,y,heading>', 'where a robot starts; repeat it for the next robot', addStart)
    .option('--json', 'print only JSON')
    .action(run);
}
