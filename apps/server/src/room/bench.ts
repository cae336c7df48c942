import {
  type BenchSetup,
  CLASS_ARENAS,
  type Contest,
  OWN_ARENA,
  type Pace,
  ROBOTS_PER_SIDE,
  sparringMode,
} from '@inktrack/protocol';
import { boutSetup } from '@inktrack/tournament';
import { Allowance } from '../allowance.ts';
import type { GameRoom } from './game-room.ts';
import { Roster, type Seat } from './roster.ts';
import type { RoundPlan } from './round-setup.ts';
import { type Affiliation, Refused } from './services.ts';

/** What makes a room one pupil's workbench. It has no lobby: each run is a new match, and between runs one stands ready. */
export class Bench {
  /** A pupil presses Run far more often than a host starts a match. */
  readonly effort = new Allowance(30, 4);
  pace: Pace = { speed: 1, paused: false };
  /** If its owner came with a key to a class. */
  pupil: Affiliation | undefined;
  private readonly heavyBuilds = new Allowance(10, 0.5);
  private setup: BenchSetup = { arena: 'blank', start: null, rivals: [], seed: 1 };
  private rivals: Seat[] = [];

  constructor(private readonly room: GameRoom) {}

  /** One that cannot be played is refused, and changes nothing. */
  setUp(setup: BenchSetup): void {
    const roster = new Roster();
    roster.seats.push(this.room.roster.seats[0]);
    for (const level of setup.rivals) roster.seatBots(level, 1);
    const rivals = roster.seats.slice(1);
    this.room.openRound(this.planFor(setup, rivals));
    this.setup = setup;
    this.rivals = rivals;
  }

  reset(): void {
    this.room.openRound(this.planFor(this.setup, this.rivals));
  }

  run(): void {
    this.reset();
    this.setPace({ ...this.pace, paused: false });
    this.room.round?.play();
  }

  setPace(pace: Pace): void {
    this.pace = pace;
    this.room.round?.match.setPace(pace);
  }

  private planFor(setup: BenchSetup, rivals: Seat[]): RoundPlan {
    const { arena: id, start, seed, scored } = setup;
    const [arenas, { lessonArenas }] = [this.room.arenas(), this.room.services];
    if (id === CLASS_ARENAS.contest && this.pupil) return this.rehearsal(this.pupil.contest(), setup, rivals);
    const arena = id === CLASS_ARENAS.handout ? this.pupil?.handedOutArena() : (arenas.get(id) ?? lessonArenas.get(id));
    const seats = [this.room.roster.seats[0], ...rivals];
    const isScored = scored && arena?.game && rivals.length === 0 && seats[0].driver === 'program';
    const mode = isScored ? 'fll' : arena ? 'practice' : sparringMode(id);
    if (!mode) throw new Refused('noSuchArena');
    if (id === OWN_ARENA && this.room.own.weight > 0 && !this.heavyBuilds.spend()) throw new Refused('tooFast');
    return { mode, practiceArena: arena, seats, seed, start: start ?? undefined };
  }

  /** A match just as a tournament would play it. */
  private rehearsal(contest: Contest, { start, seed }: BenchSetup, rivals: Seat[]): RoundPlan {
    const sides = [this.room.roster.seats[0], ...rivals];
    for (const seat of sides) seat.follow(contest.mode);
    const setup = boutSetup(
      contest,
      sides.map(({ name, program, bot }) => ({ name, program, isBot: bot !== '' })),
      seed,
    );
    setup.entrants[0].start = start ?? undefined;
    if (sides[0].driver !== 'program') setup.entrants[0].program = undefined;
    const seats = sides.flatMap((seat) => Array.from({ length: ROBOTS_PER_SIDE[contest.mode] }, () => seat));
    return { mode: contest.mode, practiceArena: undefined, seats, start: start ?? undefined, setup };
  }
}
