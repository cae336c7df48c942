import { isDeepStrictEqual } from 'node:util';
import { allParts, type Robot } from '@inktrack/formats';
import { type EntrantView, lineUp, type MatchResult, type Phase, sidesOf } from '@inktrack/protocol';
import type { LiveMatch, MatchListener, MatchPool } from '@inktrack/runner';
import type { Recording } from '../storage/recording.ts';
import { Audience } from './audience.ts';
import type { ButtonChange } from './button-queue.ts';
import { HubLink } from './hub-link.ts';
import { RemoteLink } from './remote-link.ts';
import type { Seat } from './roster.ts';
import { type RoundPlan, robotOf, setupOf } from './round-setup.ts';
import { Refused } from './services.ts';

const COUNTDOWN_SECONDS = 3;
/** A robot with this many parts is as much work as a heavy arena. */
const HEAVY_PARTS = 80;

const weightOf = ({ parts, attachments = [] }: Robot): number => {
  const worn = attachments.filter((each) => each.worn).flatMap((each) => [each, ...each.moving]);
  return Math.floor(allParts([...parts, ...worn.flatMap((each) => each.parts)]).length / HEAVY_PARTS);
};

export interface RoundOptions extends RoundPlan {
  pool: MatchPool;
  arenaWeight: number;
  record(): Recording;
  started(matchId: string): void;
  /** The result is shown once this is done. */
  finished?(result: MatchResult, matchId: string): Promise<void>;
  changed(): void;
  failed(cause: string): void;
}

/** One match in a room, from its countdown to its result. */
export class Round {
  phase: Exclude<Phase, 'lobby'> = 'ready';
  countdown = 0;
  readonly entrants: EntrantView[];
  readonly audience = new Audience(() => this.match.requestKeyframe());
  readonly match: LiveMatch;
  private readonly seed: number;
  private readonly recording: Recording;
  private timer: NodeJS.Timeout | undefined;
  private readonly robots: Robot[];
  private readonly hubs: HubLink[];
  private readonly remotes: RemoteLink[];
  private isStopped = false;

  constructor(private readonly options: RoundOptions) {
    const setup = setupOf(options);
    this.seed = setup.seed;
    this.robots = setup.entrants.map(({ robot }) => robot);
    const extraWeight = this.robots.reduce((sum, robot) => sum + weightOf(robot), options.arenaWeight);
    const match = options.pool.open(setup, this.listen, extraWeight);
    if (!match) throw new Refused('serverFull');
    this.match = match;
    this.recording = options.record();
    const sides = lineUp(setup);
    this.entrants = options.seats.map(({ id, name }, i) => ({
      seatId: id,
      name,
      colorIndex: sides[i].colorIndex,
      place: 0,
      outCause: '',
    }));
    this.hubs = options.seats.map(
      (seat, index) => new HubLink(seat, (change) => match.send({ kind: 'button', seat: index, ...change })),
    );
    this.remotes = options.seats.map((seat, index) => new RemoteLink(seat, index, match));
    for (const seat of options.seats) {
      seat.recent = [];
      seat.connection?.send('cleared', {});
      if (seat.inspector.values || seat.inspector.beams) this.inspect(seat);
    }
  }

  countDown(): void {
    this.phase = 'countdown';
    this.countdown = COUNTDOWN_SECONDS;
    this.timer = setInterval(() => {
      if (--this.countdown === 0) this.play();
      this.options.changed();
    }, 1000);
  }

  play(): void {
    clearInterval(this.timer);
    this.phase = 'playing';
    const { mode, seats } = this.options;
    if (mode === 'fll') this.match.send({ kind: 'launch', seat: 0, program: seats[0].program });
    for (const seat of seats) if (seat.driver !== 'program') this.handOver(seat);
    this.match.start();
    this.options.started(this.recording.id);
  }

  /** Ends the match early, and leaves it to be looked at. */
  halt(): void {
    if (this.phase !== 'playing') return;
    this.phase = 'result';
    this.match.close(true);
  }

  /** Gives a seat's robot to its driver, or starts its program afresh, as the seat now says. */
  handOver(seat: Seat): void {
    const index = this.options.seats.indexOf(seat);
    if (index < 0 || this.options.mode === 'fll') return;
    if (seat.driver === 'hand') this.match.send({ kind: 'steer', seat: index, ...seat.steering });
    else if (seat.driver === 'program') this.match.send({ kind: 'program', seat: index, program: seat.program });
    else if (this.phase === 'playing') this.remotes[index].begin(this.seed + index);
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

  remoteOf(seat: Seat): RemoteLink | undefined {
    return this.remotes[this.options.seats.indexOf(seat)];
  }

  /** Opens or closes the parts of a seat's inspector, as the seat now says. */
  inspect(seat: Seat): void {
    const index = this.options.seats.indexOf(seat);
    if (index >= 0) this.match.inspect(index, seat.inspector);
  }

  eraseInk(): void {
    if (this.phase === 'playing')
      for (const seat of this.options.seats.keys()) this.match.send({ kind: 'erase', seat });
  }

  press(seat: Seat, change: ButtonChange): void {
    if (this.phase === 'playing') this.hubOf(seat)?.buttons.change(change);
  }

  /** On every screen, and in the replay. */
  rename({ id }: Seat, name: string): void {
    for (const [index, entrant] of this.entrants.entries()) {
      if (entrant.seatId !== id) continue;
      entrant.name = name;
      void this.recording.rename(index, name);
    }
  }

  stop(): void {
    this.isStopped = true;
    clearInterval(this.timer);
    this.match.close();
  }

  private readonly listen: MatchListener = (report) => {
    const { recording } = this;
    let saved = Promise.resolve();
    if (report.type === 'started') recording.begin(report.stage, () => this.match.requestRecorded());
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
      case 'inspection':
        this.options.seats[report.seat].show(report.inspection);
        return;
      case 'answers':
        this.remotes[report.seat].answered(report.batch, report.answers);
        return;
      case 'closed':
        if (report.keyframe) this.audience.finish(report.keyframe);
        return;
      case 'over':
        this.audience.finish(report.keyframe);
        // A result that anyone has seen is one that a crash cannot lose.
        void saved
          .then(() => this.options.finished?.(report.result, this.recording.id))
          .then(() => this.score(report.result));
        return;
      case 'failed':
        this.options.failed(report.cause);
    }
  }

  private score({ robots }: MatchResult): void {
    const { mode } = this.options;
    const first = this.entrants.filter((_, i) => robots[i].place === 1);
    const hasWinner = mode !== 'practice' && sidesOf(mode, first, ({ colorIndex }) => colorIndex).length === 1;
    robots.forEach(({ place, score }, i) => {
      this.entrants[i].place = place;
      this.options.seats[i].points += score;
      if (hasWinner && place === 1) this.options.seats[i].wins++;
    });
    this.phase = 'result';
    this.options.changed();
  }
}
