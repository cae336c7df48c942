import { isDeepStrictEqual } from 'node:util';
import type { Program } from '@inktrack/formats';
import {
  type Bout,
  type Contest,
  type MatchResult,
  type MatchSetup,
  ROBOTS_PER_SIDE,
  type TournamentEvent,
} from '@inktrack/protocol';
import { botProgram, type Played } from '@inktrack/runner';
import { boutSetup, resultOf, type Side, verdictOf } from '@inktrack/tournament';
import type { Show } from '../room/stage.ts';
import type { Person } from '../storage/recording.ts';
import type { WholeMatch } from '../storage/whole-matches.ts';
import { FILES, hostOwner, playerOwner } from './records.ts';
import type { TournamentRun } from './tournament-run.ts';

const ownerOf = (classId: string, entrant: string): string | undefined =>
  entrant.startsWith('bot') ? undefined : playerOwner(classId, entrant);

/** Those in whose libraries a tournament's match belongs. */
export function peopleIn(classId: string, { mode }: Contest, entrants: string[]): Person[] {
  const players = entrants.flatMap((entrant, side): Person[] => {
    const device = ownerOf(classId, entrant);
    return device ? [{ device, role: 'player', seat: side * ROBOTS_PER_SIDE[mode] }] : [];
  });
  return [{ device: hostOwner(classId), role: 'host', seat: null }, ...players];
}

/** A player who has just been removed has no entry any more. */
async function sideOf(run: TournamentRun, { mode }: Contest, entrant: string): Promise<Side> {
  const name = run.nameOf(entrant) ?? '';
  const level = run.botLevelOf(entrant);
  if (level) return { name, program: botProgram(mode, level), isBot: true };
  const entered = await run.classroom.file<Program>(FILES.entry(run.record.id, entrant));
  return { name, program: entered ?? (await run.classroom.handIns.starter()) };
}

/** A bout with its programs and people, ready to be played live or unseen. */
export class Meeting {
  static async arrange(
    run: TournamentRun,
    contest: Contest,
    { key, sides: entrants }: Bout,
    seed: number,
  ): Promise<Meeting> {
    const sides = await Promise.all(entrants.map((entrant) => sideOf(run, contest, entrant)));
    return new Meeting(run, contest, { key, entrants, sides }, boutSetup(contest, sides, seed));
  }

  private constructor(
    private readonly run: TournamentRun,
    private readonly contest: Contest,
    private readonly bout: { key: string; entrants: string[]; sides: Side[] },
    readonly setup: MatchSetup,
  ) {}

  show(): Omit<Show, 'finished' | 'failed'> {
    const { setup, contest, run } = this;
    const owners = setup.entrants.map((_, seat) => ownerOf(run.classroom.id, this.entrantIn(seat)));
    return { setup, owners, people: this.people(), allowsHand: contest.allowsHand };
  }

  /** With the names as they are now, since someone may have been renamed meanwhile. */
  wholeMatch(id: string, replay: NonNullable<Played['replay']>): WholeMatch {
    const seats = replay.stage.seats.map((seat, i) => ({
      ...seat,
      name: this.run.nameOf(this.entrantIn(i)) ?? `Robot ${i + 1}`,
    }));
    return { ...replay, stage: { ...replay.stage, seats }, id, startedAt: Date.now(), people: this.people() };
  }

  eventOf(result: MatchResult, matchId: string): TournamentEvent {
    return { kind: 'result', bout: this.bout.key, matchId, ...resultOf(this.contest, result) };
  }

  async reportFailures(result: MatchResult): Promise<void> {
    const { contest, bout } = this;
    const { classroom } = this.run;
    if (result.robots.every(({ error }) => error === null) || !isDeepStrictEqual(contest, classroom.contest)) return;
    for (const [side, entrant] of bout.entrants.entries())
      await classroom.handIns.noteFailure(entrant, bout.sides[side].program, verdictOf(contest, result, side));
  }

  private entrantIn(seat: number): string {
    return this.bout.entrants[Math.floor(seat / ROBOTS_PER_SIDE[this.contest.mode])];
  }

  private people(): Person[] {
    return peopleIn(this.run.classroom.id, this.contest, this.bout.entrants);
  }
}
