import { type Arena, InputError, isSeason } from '@inktrack/formats';
import { StateHash, seededRandom } from '@inktrack/geometry';
import {
  type Frame,
  type Input,
  type LoggedInput,
  lineUp,
  type MatchEvent,
  type MatchResult,
  type MatchSetup,
  type Printout,
  type SeatHub,
  type Stage,
  TICKS_PER_SECOND,
} from '@inktrack/protocol';
import type { PythonRuntime } from '@inktrack/python';
import { type Havok, loadHavok, World } from '@inktrack/sim';
import { Table } from './fll/table.ts';
import type { Mode, Rule } from './mode.ts';
import { MODES } from './modes/index.ts';
import { Seat } from './seat.ts';
import { checkRobot, checkSetup } from './setup.ts';

/** The compiled parts that all of a thread's matches share. */
export interface Engine {
  havok: WebAssembly.Module;
  python: PythonRuntime;
}

function buildOrder({ mode, entrants, seed }: MatchSetup): number[] {
  const seats = [...entrants.keys()];
  if (!MODES[mode].drawsBuildOrder) return seats;
  // Not the numbers that placed the robots.
  const random = seededRandom(~seed);
  const lots = seats.map(() => random());
  return seats.sort((a, b) => lots[a] - lots[b]);
}

/** One match. The same setup and the same inputs on the same ticks give the same match, bit for bit. */
export class Match {
  readonly mode: Mode;
  readonly arena: Arena;
  readonly seconds: number;
  readonly world: World;
  readonly seats: Seat[];
  /** The seats whose robots are still in the arena. */
  playing: Seat[];
  readonly table: Table | undefined;
  over = false;
  /** For rules that know that nothing can move until the next input. The clock then runs on without the physics. */
  isAtRest = false;
  private readonly rules: Rule[];
  private readonly hash = new StateHash();
  private readonly events: MatchEvent[] = [];
  private inputs: LoggedInput[] = [];
  private eventsSent = 0;

  static async create(engine: Engine, setup: MatchSetup): Promise<Match> {
    return new Match(engine, setup, await loadHavok(engine.havok));
  }

  private constructor(
    readonly engine: Engine,
    readonly setup: MatchSetup,
    havok: Havok,
  ) {
    const { arena, seconds, starts } = checkSetup(setup);
    this.mode = MODES[setup.mode];
    this.arena = arena;
    this.seconds = seconds;
    this.world = new World(havok, arena);
    this.rules = this.mode.rules(this);
    const sides = lineUp(setup);
    this.seats = buildOrder(setup)
      .map((i) => new Seat(this, i, { ...setup.entrants[i], ...sides[i] }, starts[i]))
      .sort((a, b) => a.index - b.index);
    this.playing = this.seats;
    this.table = setup.mode === 'fll' && isSeason(arena) ? new Table(this, arena, starts[0]) : undefined;
    if (!this.table) for (const seat of this.seats) this.launch(seat);
    for (const rule of this.rules) rule.begin?.(this);
  }

  get tick(): number {
    return this.world.tick;
  }

  /** Whether its time is up, but it is not over until a referee has confirmed it. It takes no more steps. */
  get awaitsReferee(): boolean {
    return this.table?.isInReview ?? false;
  }

  /** A little of the hash of every tick so far. */
  get check(): number {
    return this.hash.short;
  }

  /**
   * Applies an outside influence before the next step, and logs it. One for a robot that is out does nothing.
   * Returns a call's answer, and 0 for anything else.
   */
  apply(input: Input): number {
    const seat = this.seats[input.seat];
    if (!seat) throw new InputError(`There is no seat ${input.seat}.`);
    if (this.over || seat.out) return 0;
    if (input.kind === 'robot') checkRobot(this.setup.mode, input.robot);
    this.inputs.push({ tick: this.tick, input });
    this.isAtRest = false;
    if (this.table) {
      this.table.take(input);
      return 0;
    }
    if (input.kind === 'call') return seat.call(input.call);
    if (input.kind === 'steer') seat.steer(input);
    if (input.kind === 'button') seat.robot.hub.buttons.press(input.button, input.down);
    if (input.kind === 'program') seat.run(input.program);
    if (input.kind === 'remote') seat.runElsewhere(input.program);
    if (input.kind === 'release') seat.release(input.failed);
    // Where pens are locked, ink is part of the rules.
    if (input.kind === 'erase' && !this.mode.needsPen) this.world.ink.erase(seat.index);
    if (input.kind === 'robot') {
      seat.replaceRobot(input.robot);
      this.launch(seat);
      this.events.push({ kind: 'robot', tick: this.tick, seat: seat.index, robot: input.robot });
    }
    return 0;
  }

  step(): void {
    for (const seat of this.playing) seat.think();
    if (this.isAtRest) this.world.tick++;
    else this.world.step();
    for (const rule of this.rules) rule.afterStep?.(this);
    if (!this.isAtRest) this.world.addTo(this.hash);
  }

  /** For rules. */
  tell(event: MatchEvent): void {
    this.events.push(event);
  }

  /** For rules: takes the robots that are out from the arena, and returns their seats. Give them their places first. */
  removeKnockedOut(): Seat[] {
    const leaving = this.playing.filter((seat) => seat.out);
    if (leaving.length > 0) this.playing = this.playing.filter((seat) => !seat.out);
    for (const seat of leaving) {
      const [x, y, z] = seat.robot.position;
      const place = this.playing.some(({ team }) => team === seat.team) ? 0 : seat.place;
      seat.robot.remove();
      if (seat.out)
        this.events.push({
          kind: 'out',
          ...seat.out,
          seat: seat.index,
          place,
          at: [Math.round(x), Math.round(y), Math.round(z)],
        });
    }
    return leaving;
  }

  /** For rules. */
  end(): void {
    this.over = true;
  }

  /** The poses now, with the ink and events since the last frame. */
  takeFrame(): Frame {
    const events = this.events.slice(this.eventsSent);
    this.eventsSent = this.events.length;
    return this.frameWith(this.world.ink.takeChanges(), events);
  }

  /** The whole match as it stands, without a round's log. Take it straight after a frame, with no step or input between. */
  keyframe(): Frame & { stage: Stage } {
    const latest = this.events.findLast(({ kind }) => kind === 'table');
    const events = this.events.filter((event) => event.kind === 'out' || event === latest);
    return { ...this.frameWith(this.world.ink.redraw(), events), stage: this.stage() };
  }

  /** The inputs that have been applied since this was last called. */
  takeInputs(): LoggedInput[] {
    const { inputs } = this;
    this.inputs = [];
    return inputs;
  }

  takePrintouts(): Printout[] {
    const printouts: Printout[] = [];
    for (const seat of this.seats) seat.movePrintoutsTo(printouts);
    return printouts;
  }

  /** The hubs that have changed since this was last called. */
  takeHubs(): SeatHub[] {
    return this.seats.flatMap(({ index, robot }) => {
      const view = robot.hub.takeView();
      return view ? [{ seat: index, view }] : [];
    });
  }

  result(): MatchResult {
    return {
      seconds: this.tick / TICKS_PER_SECOND,
      hash: this.hash.toString(),
      robots: this.seats.map((seat) => seat.result()),
      ...(this.table && { table: this.table.state }),
    };
  }

  private launch(seat: Seat): void {
    for (const rule of this.rules) rule.equip?.(seat);
    seat.restart();
  }

  private frameWith(ink: Frame['ink'], events: MatchEvent[]): Frame {
    const tracks = this.seats.map((seat) => (seat.out ? [] : seat.robot.track()));
    for (const prop of this.world.scenery.props) tracks.push(prop.track());
    return { tick: this.tick, boundaryMm: this.world.boundaryMm, tracks, ink, events };
  }

  private stage(): Stage {
    const designs = this.seats.map(({ design }) => JSON.stringify(design));
    const different = [...new Set(designs)];
    return {
      mode: this.setup.mode,
      arena: this.arena,
      robots: different.map((design) => this.seats[designs.indexOf(design)].design),
      seats: this.seats.map(({ name, color }, i) => ({ name, color, robot: different.indexOf(designs[i]) })),
      seconds: this.seconds,
      closesAtSeconds: this.mode.closing?.(this).from,
    };
  }
}
