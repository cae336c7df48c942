import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { BUILTIN_ROBOTS, InputError, kindOf, LIMITS } from '@inktrack/formats';
import {
  type Bout,
  CONTEST_MODES,
  type Contest,
  type ContestMode,
  FIRST_CONTEST,
  type FormatName,
  HEATS,
  ROBOTS_PER_SIDE,
  SENSOR_NAMES,
  type SensorName,
  TICK_SECONDS,
} from '@inktrack/protocol';
import { joined, REPLAY_EXTENSION, replayEnd, replayStart } from '@inktrack/protocol/replay';
import { BatchPool, checkSetup, loadArena, loadEntrants, loadRobot, type Played, writing } from '@inktrack/runner';
import { boutSetup, resultOf, standingsCsv, Tournament } from '@inktrack/tournament';
import type { Command } from 'commander';
import { numberFrom, oneOf, wholeNumberFrom } from './arguments.ts';
import { describeTournament, ProgressBar, tournamentJson } from './tournament-report.ts';

const FORMATS = ['round-robin', 'knockout', 'heats'] as const;

interface TournamentOptions {
  mode: ContestMode;
  format: FormatName;
  seed: number;
  heatSize: number;
  legs: number;
  arena?: string;
  robot: string;
  seconds?: number;
  ban?: SensorName[];
  workers: number;
  replays?: string;
  csv?: string;
  json?: boolean;
}

/** Said before the first match, since a tournament takes minutes. */
function checkCsvPath(path: string): void {
  const stats = writing(path, () => statSync(path, { throwIfNoEntry: false }));
  if (stats?.isDirectory() || (stats && ['python', 'app', 'zip'].includes(kindOf(path))))
    throw new InputError(`${path} exists, and is not a table. Name another file.`);
  if (!existsSync(dirname(path))) throw new InputError(`${path} cannot be written: its folder does not exist.`);
}

function saveReplay(folder: string, { round, group, key }: Bout, { replay }: Played): void {
  if (!replay) return;
  const { stage, recorded, outcome } = replay;
  const leg = Number(key.split('.')[2]);
  const path = join(folder, `round${round + 1}-match${group + 1}${leg > 0 ? `-leg${leg + 1}` : ''}${REPLAY_EXTENSION}`);
  const bytes = joined([replayStart({ stage }), recorded.proof, recorded.block, replayEnd(outcome, recorded.lastTick)]);
  writing(path, () => writeFileSync(path, bytes));
}

async function run(folder: string, options: TournamentOptions): Promise<void> {
  const { mode, format, seed, heatSize, legs, replays, csv } = options;
  const entrants = new Map(loadEntrants(folder).map((entrant) => [entrant.name, entrant]));
  const robots = ROBOTS_PER_SIDE[mode] * (format === 'heats' ? Math.min(heatSize, entrants.size) : 2);
  const contest: Contest = {
    ...FIRST_CONTEST,
    mode,
    arena: options.arena === undefined ? null : loadArena(options.arena, robots),
    robot: loadRobot(options.robot),
    seconds: options.seconds ?? null,
    banned: options.ban ?? [],
  };
  const tournament = new Tournament({ format, seed, heatSize, legs, entrants: [...entrants.keys()] });
  const setupOf = (bout: Bout) =>
    boutSetup(
      contest,
      bout.sides.flatMap((side) => entrants.get(side) ?? []),
      tournament.seedOf(bout),
    );
  checkSetup(setupOf(tournament.due[0]));
  if (csv !== undefined) checkCsvPath(csv);
  if (replays !== undefined) writing(replays, () => mkdirSync(replays, { recursive: true }));

  const pool = new BatchPool(options.workers);
  const bar = new ProgressBar();
  const errors = new Map<string, string>();
  let seconds = 0;
  const play = async (bout: Bout): Promise<Played['result']> => {
    const played = await pool.play(setupOf(bout), { isRecorded: replays !== undefined });
    if (replays !== undefined) saveReplay(replays, bout, played);
    tournament.apply({ kind: 'result', bout: bout.key, matchId: null, ...resultOf(contest, played.result) });
    bar.show(tournament.progress);
    return played.result;
  };
  try {
    while (!tournament.isOver)
      for (const result of await Promise.all(tournament.due.map(play))) {
        seconds += result.seconds;
        for (const { name, error } of result.robots)
          if (error !== null && !errors.has(name)) errors.set(name, entrants.get(name)?.fault ?? error);
      }
  } finally {
    bar.clear();
    await pool.stop();
  }
  console.log(options.json ? tournamentJson(tournament, errors, seconds) : describeTournament(tournament, errors));
  if (csv !== undefined) writing(csv, () => writeFileSync(csv, standingsCsv(tournament, String)));
}

export function addTournamentCommand(program: Command): void {
  const addBan = (text: string, earlier: SensorName[] = []): SensorName[] => [...earlier, oneOf(SENSOR_NAMES)(text)];
  program
    .command('tournament')
    .description('play a tournament between the programs in a folder')
    .argument('<folder>', 'each .py file, archive or subfolder in it is an entrant')
    .option('--mode <mode>', CONTEST_MODES.join(', '), oneOf(CONTEST_MODES), 'tron')
    .option('--format <format>', FORMATS.join(', '), oneOf(FORMATS), 'round-robin')
    .option('--seed <n>', 'decides the draw and every match', wholeNumberFrom(0, 0xffff_ffff), 1)
    .option('--heat-size <n>', 'the most in one heat', wholeNumberFrom(HEATS.leastSize, LIMITS.robots), HEATS.size)
    .option('--legs <n>', 'how many matches each heat plays', wholeNumberFrom(1, HEATS.mostLegs), HEATS.legs)
    .option('--arena <name|file>', "(default: the mode's own)")
    .option(
      '--robot <name|file>',
      `the robot that every program drives: ${Object.keys(BUILTIN_ROBOTS).join(', ')}, or a robot file`,
      'standard',
    )
    .option('--seconds <n>', "the time limit (default: the mode's own)", numberFrom(TICK_SECONDS, LIMITS.matchSeconds))
    .option('--ban <sensor>', `${SENSOR_NAMES.join(', ')}; repeat it for more`, addBan)
    .option(
      '--workers <n>',
      'how many matches run at once',
      wholeNumberFrom(1, 64),
      Math.min(8, availableParallelism()),
    )
    .option('--replays <folder>', 'save every match, with the programs in it')
    .option('--csv <file>', 'save the standings for a spreadsheet')
    .option('--json', 'print only JSON')
    .action(run);
}
