// From a bout to the match that decides it, and back.
import { type Program, standardRobot } from '@inktrack/formats';
import {
  type BoutResult,
  type Contest,
  type MatchResult,
  type MatchSetup,
  ROBOTS_PER_SIDE,
  type Verdict,
} from '@inktrack/protocol';

const TRIAL = { seconds: 20, seed: 1 };

export interface Side {
  name: string;
  program: Program;
  /** Built-in bots keep the standard robot and every sensor, which they need. */
  isBot?: boolean;
}

/** In a mode with teams, a side's program drives each of its robots. The boundary closes by the time limit, or many would draw. */
export function boutSetup({ mode, arena, robot, seconds, banned }: Contest, sides: Side[], seed: number): MatchSetup {
  const each = ROBOTS_PER_SIDE[mode];
  const entrants = sides.flatMap(({ name, program, isBot }, side) =>
    Array.from({ length: each }, () => ({
      name,
      program,
      robot: (isBot ? null : robot) ?? standardRobot(),
      ...(each > 1 && { team: side }),
      ...(banned.length > 0 && !isBot && { banned }),
    })),
  );
  return {
    mode,
    seed,
    entrants,
    outOnError: true,
    ...(arena && { arena }),
    ...(seconds !== null && { seconds, closedAt: seconds }),
  };
}

export function resultOf({ mode }: Contest, { robots }: MatchResult): Omit<BoutResult, 'matchId'> {
  const each = ROBOTS_PER_SIDE[mode];
  const sides = Array.from({ length: robots.length / each }, (_, side) => robots.slice(side * each, (side + 1) * each));
  const best = sides.map((side) => Math.min(...side.map(({ place }) => place)));
  return {
    places: best.map((place) => best.filter((other) => other < place).length + 1),
    failed: sides.map((side) => side.every(({ outCause }) => outCause === 'error')),
  };
}

/** The start of a match against a bot, to see whether a program runs. */
export function trialSetup(contest: Contest, side: Side, bot: Side): MatchSetup {
  const seconds = Math.min(TRIAL.seconds, contest.seconds ?? Infinity);
  return { ...boutSetup(contest, [side, bot], TRIAL.seed), seconds };
}

export function verdictOf({ mode }: Contest, { robots, seconds }: MatchResult, side: number): Verdict {
  const own = robots.slice(side * ROBOTS_PER_SIDE[mode], (side + 1) * ROBOTS_PER_SIDE[mode]);
  const { error, outCause, outAt } = own.find((robot) => robot.error !== null) ?? own[0];
  return { error, outCause, seconds: outAt ?? seconds };
}
