import { randomInt } from 'node:crypto';
import { type Arena, InputError, standardRobot } from '@inktrack/formats';
import type { EntrantView, MatchResult, MatchSetup, ModeName, Phase } from '@inktrack/protocol';
import { checkSetup, type LiveMatch, type MatchListener, type MatchPool } from '@inktrack/runner';
import { Audience } from './audience.ts';
import type { Seat } from './roster.ts';
import { Refused } from './services.ts';

const COUNTDOWN_SECONDS = 3;
const PRACTICE_SECONDS = 600;

export interface RoundOptions {
  pool: MatchPool;
  mode: ModeName;
  practiceArena: Arena | undefined;
  seats: Seat[];
  changed(): void;
  failed(cause: string): void;
}

function setUp({ mode, practiceArena, seats }: RoundOptions): MatchSetup {
  const robot = standardRobot();
  const entrants = seats.map(({ name, colorIndex, driver, program }) => ({
    name,
    colorIndex,
    robot,
    program: driver === 'program' ? program : undefined,
  }));
  const setup = {
    mode,
    seed: randomInt(0xffff_ffff),
    entrants,
    ...(mode === 'practice' && { arena: practiceArena, seconds: PRACTICE_SECONDS }),
  };
  try {
    checkSetup(setup);
  } catch (error) {
    throw error instanceof InputError ? new Refused('arenaTooSmall') : error;
  }
  return setup;
}

/** One match in a room, from its countdown to its result. */
export class Round {
  phase: Exclude<Phase, 'lobby'> = 'countdown';
  countdown = COUNTDOWN_SECONDS;
  readonly entrants: EntrantView[];
  readonly audience = new Audience(() => this.match.requestKeyframe());
  private readonly match: LiveMatch;
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly options: RoundOptions) {
    const match = options.pool.open(setUp(options), this.listen);
    if (!match) throw new Refused('serverFull');
    this.match = match;
    this.entrants = options.seats.map(({ id, name, colorIndex }) => ({
      seatId: id,
      name,
      colorIndex,
      place: 0,
      outCause: '',
    }));
    for (const seat of options.seats) {
      seat.recent = [];
      if (seat.driver === 'hand') this.handOver(seat);
    }
    this.timer = setInterval(() => this.countDown(), 1000);
  }

  /** Gives a seat's robot to its driver, or starts its program afresh, as the seat now says. */
  handOver(seat: Seat): void {
    const index = this.options.seats.indexOf(seat);
    if (index < 0) return;
    this.match.send(
      seat.driver === 'hand'
        ? { kind: 'steer', seat: index, ...seat.steering }
        : { kind: 'program', seat: index, program: seat.program },
    );
  }

  /** The robot of a player who was sent away plays on, but their name leaves every screen. */
  hideName({ id, colorIndex }: Seat): void {
    const entrant = this.entrants.find(({ seatId }) => seatId === id);
    if (entrant) entrant.name = `Robot ${colorIndex + 1}`;
  }

  stop(): void {
    clearInterval(this.timer);
    this.match.close();
  }

  private countDown(): void {
    if (--this.countdown === 0) {
      clearInterval(this.timer);
      this.phase = 'playing';
      this.match.start();
    }
    this.options.changed();
  }

  private readonly listen: MatchListener = (report) => {
    switch (report.type) {
      case 'keyframe':
        return this.audience.relayKeyframe(report.bytes);
      case 'frame':
        this.audience.relayFrame(report.bytes);
        for (const printout of report.printouts) this.options.seats[printout.seat].tell(printout);
        for (const event of report.events) {
          if (event.kind !== 'out') continue;
          Object.assign(this.entrants[event.seat], { place: event.place, outCause: event.cause });
          this.options.changed();
        }
        return;
      case 'over':
        this.audience.finish(report.keyframe);
        return this.score(report.result);
      case 'failed':
        return this.options.failed(report.cause);
    }
  };

  private score({ robots }: MatchResult): void {
    const hasWinner = this.options.mode !== 'practice' && robots.filter(({ place }) => place === 1).length === 1;
    robots.forEach(({ place, score }, i) => {
      this.entrants[i].place = place;
      this.options.seats[i].points += score;
      if (hasWinner && place === 1) this.options.seats[i].wins++;
    });
    this.phase = 'result';
    this.options.changed();
  }
}
