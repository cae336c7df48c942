import { type BenchSetup, type Pace, sparringMode } from '@inktrack/protocol';
import { Allowance } from '../allowance.ts';
import type { GameRoom } from './game-room.ts';
import { Roster, type Seat } from './roster.ts';
import type { RoundPlan } from './round-setup.ts';
import { Refused } from './services.ts';

/** What makes a room one pupil's workbench. It has no lobby: each run is a new match, and between runs one stands ready. */
export class Bench {
  /** A pupil presses Run far more often than a host starts a match. */
  readonly effort = new Allowance(30, 4);
  pace: Pace = { speed: 1, paused: false };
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

  private planFor({ arena: id, start, seed }: BenchSetup, rivals: Seat[]): RoundPlan {
    const arena = this.room.services.arenas.get(id) ?? this.room.services.lessonArenas.get(id);
    const mode = arena ? 'practice' : sparringMode(id);
    if (!mode) throw new Refused('noSuchArena');
    const seats = [this.room.roster.seats[0], ...rivals];
    return { mode, practiceArena: arena, seats, seed, start: start ?? undefined };
  }
}
