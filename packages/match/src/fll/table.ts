import {
  type Correction,
  InputError,
  type Inspected,
  inspectRobot,
  linesOf,
  type Season,
  type Start,
  scoreOf,
} from '@inktrack/formats';
import {
  type Input,
  type Note,
  type Ruling,
  type TableRefusal,
  type TableState,
  TICKS_PER_SECOND,
} from '@inktrack/protocol';
import type { Match } from '../match.ts';
import type { Seat } from '../seat.ts';
import { FactFinder } from './fact-finder.ts';
import { Technician } from './technician.ts';
import { Things } from './things.ts';

/** The table is looked at ten times a second, after every input, and at the buzzer. */
const TICKS_PER_LOOK = 10;
/** With no program running, all has come to rest once nothing has moved this far in this many looks. */
const REST = { mm: 0.02, looks: 5 };

const BAD_STARTS: Partial<Record<TableRefusal, string>> = {
  blocked: 'it would stand in a wall or a model',
  thingNotHome: 'only a loose thing that starts in a home can be loaded',
};

/** One team's FLL round, from its set-up to the referee's confirmation. */
export class Table {
  state: TableState;
  private phase: TableState['phase'] = 'playing';
  private corrections: Correction[] = [];
  private readonly seat: Seat;
  private readonly technician: Technician;
  private readonly finder: FactFinder;
  private readonly inspection: Inspected;
  private lastTold = '';
  private lastPlaces: number[] = [];
  private stillLooks = 0;

  constructor(
    private readonly match: Match,
    private readonly season: Season,
    start: Start,
  ) {
    const [{ program, preparation = { put: [], cargo: [] }, start: chosen, name }] = match.setup.entrants;
    [this.seat] = match.seats;
    const things = new Things(match.world, season, this.seat);
    this.technician = new Technician(things, (note) => this.log(note));
    this.finder = new FactFinder(things);
    this.inspection = inspectRobot(this.seat.design, season);
    this.seat.park();
    const fault = this.technician.prepare(start, preparation, Boolean(program && chosen));
    const refusal = program && (fault ?? this.technician.launch(program.entry));
    if (refusal) {
      const why = BAD_STARTS[refusal] ?? 'the robot and its load must be wholly in a launch area';
      throw new InputError(`${name} cannot launch from ${Math.round(start.x)},${Math.round(start.y)}: ${why}.`);
    }
    if (program) this.seat.run(program);
    this.state = this.look();
  }

  /** Whether the buzzer has gone, and only the referee has anything left to do. */
  get isInReview(): boolean {
    return this.phase === 'review';
  }

  /** Steering, and every other way round these rules, does nothing. */
  take(input: Input): void {
    const why = input.kind === 'rule' ? this.rule(input.ruling, input.by) : this.act(input);
    if (why) this.log({ what: 'refused', why });
    this.stillLooks = 0;
    this.state = this.look();
  }

  afterStep(): void {
    const { match } = this;
    const isBuzzer = match.tick >= Math.round(match.seconds * TICKS_PER_SECOND);
    this.technician.afterStep();
    if (isBuzzer) {
      this.seat.letGo();
      this.phase = match.setup.refereed ? 'review' : 'confirmed';
      this.log({ what: 'buzzer' });
      if (!match.setup.refereed) match.end();
    } else if (match.isAtRest || match.tick % TICKS_PER_LOOK !== 0) {
      return;
    }
    this.state = this.look();
    this.watchForRest();
  }

  private act(input: Input): TableRefusal | undefined {
    const { technician, seat } = this;
    const isLettingGo = input.kind === 'button' && !input.down;
    if (this.phase !== 'playing' && !isLettingGo) return 'notNow';
    if (input.kind === 'handle') return technician.handle(input.handling);
    if (input.kind === 'launch') {
      const why = technician.launch(input.program.entry);
      if (!why) seat.run(input.program);
      return why;
    }
    if (input.kind !== 'button') return 'notNow';
    const why = input.down ? technician.press() : undefined;
    if (!why) seat.robot.hub.buttons.press(input.button, input.down);
    return why;
  }

  private rule(ruling: Ruling, by: string): TableRefusal | undefined {
    if (ruling.act === 'correct') {
      const { line, value, reason } = ruling;
      const values = linesOf(this.season.game.sheet).find(({ id }) => id === line)?.points.length ?? 0;
      if ((value ?? 0) >= values) return 'noSuchLine';
      this.corrections = this.corrections.filter((each) => each.line !== line);
      if (value !== null) this.corrections.push({ line, value, reason, by });
    } else {
      const [from, to] = (
        { pause: ['playing', 'paused'], resume: ['paused', 'playing'], confirm: ['review', 'confirmed'] } as const
      )[ruling.act];
      if (this.phase !== from) return 'notNow';
      this.phase = to;
      if (to === 'confirmed') this.match.end();
    }
    this.log({ what: 'ruling', by, ruling });
    return undefined;
  }

  private log(note: Note): void {
    this.match.tell({ kind: 'note', tick: this.match.tick, seat: 0, note });
  }

  private look(): TableState {
    const { phase, corrections, inspection, seat } = this;
    const table: TableState = {
      ...this.technician.state(),
      phase,
      facts: this.finder.look(),
      corrections,
      inspection,
      passesInspection: inspection.passes,
      isRunning: !seat.finished && (phase === 'playing' || phase === 'paused'),
    };
    const text = JSON.stringify(table);
    if (text === this.lastTold) return table;
    this.lastTold = text;
    seat.score = scoreOf(this.season.game.sheet, table, this.season.game.opponent).total;
    this.match.tell({ kind: 'table', tick: this.match.tick, seat: 0, table });
    return table;
  }

  private watchForRest(): void {
    if (!this.seat.finished) return;
    const places = this.match.world.physics.moving.flatMap(({ matrix }) =>
      [...matrix].map((value, i) => (i < 9 ? 50 * value : value)),
    );
    const isStill = places.every((value, i) => Math.abs(value - this.lastPlaces[i]) < REST.mm);
    this.lastPlaces = places;
    this.stillLooks = isStill ? this.stillLooks + 1 : 0;
    this.match.isAtRest = this.stillLooks >= REST.looks;
  }
}
