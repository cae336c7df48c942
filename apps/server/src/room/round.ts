import { randomInt } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Arena, InputError, plannedRobot, type Robot, standardRobot } from '@inktrack/formats';
import {
  correctedPlan,
  type EntrantView,
  type MatchResult,
  type MatchSetup,
  type ModeName,
  type Phase,
} from '@inktrack/protocol';
import { checkSetup, type LiveMatch, type MatchListener, type MatchPool } from '@inktrack/runner';
import type { Recording } from '../storage/recording.ts';
import { Audience } from './audience.ts';
import type { ButtonChange } from './button-queue.ts';
import { HubLink } from './hub-link.ts';
import type { Seat } from './roster.ts';
import { Refused } from './services.ts';

const COUNTDOWN_SECONDS = 3;
const PRACTICE_SECONDS = 600;

export interface RoundOptions {
  pool: MatchPool;
  mode: ModeName;
  practiceArena: Arena | undefined;
  seats: Seat[];
  record(): Recording;
  started(matchId: string): void;
  changed(): void;
  failed(cause: string): void;
}

/** In a contest, everyone has the same robot. */
function robotOf({ robot: { fitted, fit, corrections } }: Seat, mode: ModeName): Robot {
  return mode === 'practice' && fitted && fit ? plannedRobot(correctedPlan(fit.plan, corrections)) : standardRobot();
}

function setUp({ mode, practiceArena, seats }: RoundOptions, robots: Robot[]): MatchSetup {
  const entrants = seats.map(({ name, colorIndex, driver, program }, i) => ({
    name,
    colorIndex,
    robot: robots[i],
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
  private readonly recording: Recording;
  private readonly timer: NodeJS.Timeout;
  private readonly robots: Robot[];
  private readonly hubs: HubLink[];
  private isStopped = false;

  constructor(private readonly options: RoundOptions) {
    this.robots = options.seats.map((seat) => robotOf(seat, options.mode));
    const match = options.pool.open(setUp(options, this.robots), this.listen);
    if (!match) throw new Refused('serverFull');
    this.match = match;
    this.recording = options.record();
    this.entrants = options.seats.map(({ id, name, colorIndex }) => ({
      seatId: id,
      name,
      colorIndex,
      place: 0,
      outCause: '',
    }));
    this.hubs = options.seats.map(
      (seat, index) => new HubLink(seat, (change) => match.send({ kind: 'button', seat: index, ...change })),
    );
    for (const seat of options.seats) {
      seat.recent = [];
      seat.connection?.send('hub', { view: null });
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

  /** Swaps a seat's robot if it now wants another, and hands that over. */
  refit(seat: Seat): void {
    const index = this.options.seats.indexOf(seat);
    const robot = robotOf(seat, this.options.mode);
    if (index >= 0 && !isDeepStrictEqual(robot, this.robots[index])) {
      this.robots[index] = robot;
      this.match.send({ kind: 'robot', seat: index, robot });
    }
    this.handOver(seat);
  }

  hubOf(seat: Seat): HubLink | undefined {
    return this.hubs[this.options.seats.indexOf(seat)];
  }

  press(seat: Seat, change: ButtonChange): void {
    if (this.phase === 'playing') this.hubOf(seat)?.buttons.change(change);
  }

  /** The robot of a player who was sent away plays on, but their name leaves every screen, and the replay. */
  hideName({ id, colorIndex }: Seat): void {
    const index = this.entrants.findIndex(({ seatId }) => seatId === id);
    if (index < 0) return;
    this.entrants[index].name = `Robot ${colorIndex + 1}`;
    void this.recording.rename(index, this.entrants[index].name);
  }

  stop(): void {
    this.isStopped = true;
    clearInterval(this.timer);
    this.match.close();
  }

  private countDown(): void {
    if (--this.countdown === 0) {
      clearInterval(this.timer);
      this.phase = 'playing';
      this.match.start();
      this.options.started(this.recording.id);
    }
    this.options.changed();
  }

  private readonly listen: MatchListener = (report) => {
    const { recording } = this;
    let saved = Promise.resolve();
    if (report.type === 'started') recording.begin(report.stage);
    else if (report.type === 'recorded') recording.add(report.recorded);
    else if (report.type === 'over' || report.type === 'closed') saved = recording.end(report.outcome);
    else if (report.type === 'failed') saved = recording.end();
    if (!this.isStopped) this.show(report, saved);
  };

  private show(report: Parameters<MatchListener>[0], saved: Promise<void>): void {
    switch (report.type) {
      case 'keyframe':
        this.audience.relayKeyframe(report.bytes);
        return;
      case 'frame':
        this.audience.relayFrame(report.bytes);
        for (const printout of report.printouts) this.options.seats[printout.seat].tell(printout);
        for (const [i, hub] of this.hubs.entries()) hub.framePassed(report.hubs.find(({ seat }) => seat === i)?.view);
        for (const event of report.events) {
          if (event.kind !== 'out') continue;
          Object.assign(this.entrants[event.seat], { place: event.place, outCause: event.cause });
          this.options.changed();
        }
        return;
      case 'over':
        this.audience.finish(report.keyframe);
        // A result that anyone has seen is one that a crash cannot lose.
        void saved.then(() => this.score(report.result));
        return;
      case 'failed':
        this.options.failed(report.cause);
    }
  }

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
