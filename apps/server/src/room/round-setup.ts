import { randomInt } from 'node:crypto';
import { type Arena, InputError, plannedRobot, type Robot, type Start, standardRobot } from '@inktrack/formats';
import { correctedPlan, hasTeams, type MatchSetup, type ModeName } from '@inktrack/protocol';
import { checkSetup } from '@inktrack/runner';
import type { Seat } from './roster.ts';
import { Refused } from './services.ts';

const PRACTICE_SECONDS = 600;

export interface RoundPlan {
  mode: ModeName;
  practiceArena: Arena | undefined;
  seats: Seat[];
  /** Without one, a random one. */
  seed?: number;
  /** The first seat's. */
  start?: Start;
  /** Takes the place of the one that the rest would make. */
  setup?: MatchSetup;
}

/** In a contest, everyone has the same robot. */
export function robotOf({ robot: { fitted, fit, corrections }, ownRobot }: Seat, mode: ModeName): Robot {
  if (mode !== 'practice' && mode !== 'fll') return standardRobot();
  return fitted && fit ? plannedRobot(correctedPlan(fit.plan, corrections)) : (ownRobot ?? standardRobot());
}

export function setupOf({ mode, practiceArena, seats, seed, start, setup: given }: RoundPlan): MatchSetup {
  const entrants = seats.map(({ name, colorIndex, driver, program }, i) => ({
    name,
    colorIndex: hasTeams(mode) ? undefined : colorIndex,
    robot: robotOf(seats[i], mode),
    start: i === 0 ? start : undefined,
    // At a table it comes with the launch, which can then be refused by the rules.
    program: driver === 'program' && mode !== 'fll' ? program : undefined,
  }));
  const setup = given ?? {
    mode,
    seed: seed ?? randomInt(0xffff_ffff),
    entrants,
    ...(mode === 'practice' && { arena: practiceArena, seconds: PRACTICE_SECONDS }),
    ...(mode === 'fll' && { arena: practiceArena }),
  };
  try {
    checkSetup(setup);
  } catch (error) {
    throw error instanceof InputError ? new Refused(start ? 'badStart' : 'arenaTooSmall') : error;
  }
  return setup;
}
