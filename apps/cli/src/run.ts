import {
  BUILTIN_ARENAS,
  BUILTIN_ROBOTS,
  type Fit,
  InputError,
  isSeason,
  LIMITS,
  plannedRobot,
  type Robot,
  type Start,
  wearing,
  withStockAttachments,
} from '@inktrack/formats';
import { type MatchSetup, MODE_NAMES, type ModeName, type Noise, TICK_SECONDS, USUAL_NOISE } from '@inktrack/protocol';
import {
  buttonInputs,
  checkSetup,
  fitProgram,
  type HeadlessResult,
  loadArena,
  loadProgram,
  loadRobot,
  type Press,
  packagedRobot,
  playHeadless,
  savingReplay,
} from '@inktrack/runner';
import type { Command } from 'commander';
import { addNoiseSize, addPress, addStart, addWord, numberFrom, oneOf, wholeNumberFrom } from './arguments.ts';
import { ExitCode } from './exit-code.ts';
import { describeFit } from './fit-report.ts';
import { describeResult } from './run-report.ts';
import { describeSheet, sheetOf } from './sheet-report.ts';
import { printable } from './terminal.ts';
import { describeTrials } from './trials-report.ts';

interface RunOptions {
  mode: ModeName;
  arena?: string;
  robot?: string;
  seconds?: number;
  seed: number;
  start?: Start[];
  press?: Press[];
  wear?: string[];
  load?: string[];
  noise?: boolean;
  tune?: Partial<Noise>;
  trials?: number;
  record?: string;
  json?: boolean;
}

const MOST_TRIALS = 10_000;
const MENU_HINT = 'A program is reading its hub buttons. To press one, add an option such as --press center@1.';

function equipped(robot: Robot, source: string, { mode, wear }: RunOptions): Robot {
  const isOurs = ['standard', 'auto'].includes(source.toLowerCase());
  const whole = isOurs && (mode === 'fll' || wear) ? withStockAttachments(robot) : robot;
  return wear
    ? wearing(
        whole,
        wear.filter((name) => name.toLowerCase() !== 'nothing'),
      )
    : whole;
}

/** It speaks on standard error, which `--json` leaves free. A package with a broken robot still runs. */
function ownRobot(path: string): Robot | undefined {
  try {
    const packaged = packagedRobot(path);
    for (const loss of packaged?.notCarried ?? []) console.error(printable(`${path}: ${loss}`));
    return packaged?.robot;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(printable(`warning: ${error.message}\n${path} runs on the standard robot instead.`));
    return undefined;
  }
}

function setUp(paths: string[], options: RunOptions): { setup: MatchSetup; fits: Fit[] } {
  const { mode, seconds, seed, robot = 'standard', start = [], load, tune, trials } = options;
  if (paths.length > LIMITS.robots)
    throw new InputError(`A match has at most ${LIMITS.robots} robots, not ${paths.length}.`);
  if (start.length > paths.length)
    throw new InputError(`--start is given ${start.length} times, which is more than there are programs.`);
  if (load && mode !== 'fll') throw new InputError('--load needs --mode fll.');
  if (trials !== undefined && options.record !== undefined)
    throw new InputError('--trials cannot be recorded. To record one trial, run it alone with --noise and its --seed.');
  const shared = robot.toLowerCase() === 'auto' ? undefined : loadRobot(robot);
  const arena = options.arena === undefined ? undefined : loadArena(options.arena, paths.length);
  const programs = paths.map((path) => loadProgram(path, mode));
  const fits = shared ? [] : programs.map(({ program }) => fitProgram(program));
  const own = options.robot === undefined ? paths.map(ownRobot) : [];
  const entrants = programs.map((each, i) => ({
    ...each,
    robot: equipped(own[i] ?? shared ?? plannedRobot(fits[i].plan), own[i] ? paths[i] : robot, options),
    start: start[i],
    preparation: load && { put: [], cargo: load.map((thing) => thing.trim().toLowerCase()) },
  }));
  const noise = options.noise || tune || trials !== undefined ? { ...USUAL_NOISE, ...tune } : undefined;
  return { setup: { mode, seed, seconds, arena, entrants, noise }, fits };
}

async function run(paths: string[], options: RunOptions): Promise<void> {
  const { press = [], trials, record: file } = options;
  const { setup, fits } = setUp(paths, options);
  const { arena } = checkSetup(setup);
  const season = isSeason(arena) ? arena : undefined;
  const inputs = buttonInputs(press, paths.length);
  const results: HeadlessResult[] = [];
  let waits = false;
  for (let trial = 0; trial < (trials ?? 1); trial++) {
    const seeded = { ...setup, seed: (setup.seed + trial) >>> 0 };
    const { result, watchesButtons } = await (file === undefined
      ? playHeadless(seeded, { inputs })
      : savingReplay(file, (record) => playHeadless(seeded, { inputs, record })));
    results.push(result);
    waits ||= press.length === 0 && result.robots.some(({ status }, i) => status === 'running' && watchesButtons[i]);
    if (trials && process.stderr.isTTY)
      process.stderr.write(trial + 1 < trials ? `Trial ${trial + 1} of ${trials}\r` : '\x1b[K');
  }

  if (options.json) {
    const printed = results.map(({ seconds, hash, ...result }) => ({
      seconds,
      hash,
      robots: result.robots.map((robot, i) => ({ ...robot, fit: fits[i] })),
      sheet: season && result.table && sheetOf(season, result.table),
    }));
    console.log(JSON.stringify(trials === undefined ? printed[0] : { trials: printed }, null, 2));
  } else {
    const [first] = results;
    const sheet = season && first.table ? [describeSheet(season, first.table, first.notes ?? [])] : [];
    const report =
      trials === undefined ? [describeResult(first, setup), ...sheet] : [describeTrials(results, setup.seed, season)];
    const robots = fits.map((fit, i) => describeFit(setup.entrants[i].name, fit));
    console.log([...robots, ...report, ...(waits ? [MENU_HINT] : [])].join('\n\n'));
  }
  const hasFailed = results.some(({ robots }) => robots.some(({ status }) => status === 'error'));
  process.exitCode = hasFailed ? ExitCode.failed : ExitCode.fine;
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
    .option(
      '--robot <name|auto|file>',
      `the robot that every program drives: ${Object.keys(BUILTIN_ROBOTS).join(', ')}, or a robot file; auto fits one to each (default: standard, or a GearsBot package's own)`,
    )
    .option('--seconds <n>', "the time limit (default: the mode's own)", numberFrom(TICK_SECONDS, LIMITS.matchSeconds))
    .option(
      '--seed <n>',
      "decides a contest's starts, the noise and Python's random numbers",
      wholeNumberFrom(0, 0xffff_ffff),
      1,
    )
    .option('--start <x,y,heading>', 'where a robot starts; repeat it for the next robot', addStart)
    .option('--press <button@seconds>', 'holds a button on every hub for 0.2 s; repeat it for more', addPress)
    .option('--wear <attachment>', 'what the robot wears, or "nothing"; repeat it for more', addWord)
    .option('--load <thing>', 'in an FLL round, a thing from home to load, such as supplies.water', addWord)
    .option('--noise', 'make the robots as inexact as real ones')
    .option('--tune <name=size>', 'changes one size of the noise, and implies --noise', addNoiseSize)
    .option(
      '--trials <n>',
      'run it this often with noise, each time with the next seed',
      wholeNumberFrom(1, MOST_TRIALS),
    )
    .option('--record <file>', 'save a replay, with the programs in it so that it can be verified')
    .option('--json', 'print only JSON')
    .action(run);
}
