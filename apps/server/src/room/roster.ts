import { LIMITS, type Program, type Robot } from '@inktrack/formats';
import {
  type BotLevel,
  type Driver,
  type Inspection,
  type InspectorParts,
  type ModeName,
  nickname,
  type SeatRobot,
  type SeatView,
  type ServerMessages,
  STANDARD_CHOICE,
  type Steering,
} from '@inktrack/protocol';
import { botProgram, starterProgram } from '@inktrack/runner';
import { type Connection, Refused } from './services.ts';

const KEPT_PRINTOUTS = 50;
const KEPT_CHARACTERS = 2000;
const PRINT_BACKLOG_BYTES = 256_000;
const INSPECTION_BACKLOG_BYTES = 32_000;

export const CLOSED_INSPECTOR: InspectorParts = { values: false, beams: false };

/** A place for one robot in the room's matches, held by a person or a bot. */
export class Seat {
  program: Program;
  hasOwnProgram = false;
  robot: SeatRobot = { ...STANDARD_CHOICE, fit: null };
  /** What `robot.own` says. */
  ownRobot: Robot | undefined;
  isSubmitting = false;
  driver: Driver = 'program';
  steering: Steering = { forward: 0, turn: 0, pen: true };
  inspector: InspectorParts = CLOSED_INSPECTOR;
  points = 0;
  wins = 0;
  connection: Connection | undefined;
  /** What its program said lately, for an author who comes back. */
  recent: ServerMessages['printout'][] = [];

  constructor(
    readonly id: string,
    public name: string,
    readonly colorIndex: number,
    readonly bot: BotLevel | '',
  ) {
    this.program = this.usualProgram('tron');
  }

  /** A bot, or a player who has sent nothing, gets this mode's program. */
  follow(mode: ModeName): void {
    if (!this.hasOwnProgram) this.program = this.usualProgram(mode);
  }

  tell({ kind, text }: ServerMessages['printout']): void {
    this.recent.push({ kind, text: kind === 'print' ? text.slice(-KEPT_CHARACTERS) : text });
    if (this.recent.length > KEPT_PRINTOUTS) this.recent.shift();
    if (this.connection && (kind === 'error' || this.connection.backlogBytes() < PRINT_BACKLOG_BYTES)) {
      this.connection.send('printout', { kind, text });
    }
  }

  /** A player on a slow line misses some. */
  show(inspection: Inspection): void {
    if (this.connection && this.connection.backlogBytes() < INSPECTION_BACKLOG_BYTES)
      this.connection.send('inspection', inspection);
  }

  view(): SeatView {
    const { id, name, colorIndex, bot, driver, points, wins } = this;
    const connected = bot !== '' || this.connection !== undefined;
    return {
      id,
      name,
      colorIndex,
      bot,
      driver,
      points,
      wins,
      connected,
      program: this.hasOwnProgram ? 'own' : 'starter',
    };
  }

  private usualProgram(mode: ModeName): Program {
    return this.bot ? botProgram(mode, this.bot) : starterProgram(mode);
  }
}

let lastSeatId = 0;

export class Roster {
  readonly seats: Seat[] = [];

  /** In a full room, the newest bot gives way. */
  seatPerson(typedName: string): Seat {
    const name = nickname.safeParse(typedName).data;
    if (name === undefined) throw new Refused('badName');
    if (this.isTaken(name)) throw new Refused('nameTaken');
    if (this.seats.length >= LIMITS.robots) {
      const bot = this.seats.findLast((seat) => seat.bot);
      if (!bot) throw new Refused('roomFull');
      this.remove(bot);
    }
    return this.add(name, '');
  }

  /** Seats as many as fit. */
  seatBots(level: BotLevel, count: number): void {
    if (this.seats.length >= LIMITS.robots) throw new Refused('roomFull');
    const goal = Math.min(LIMITS.robots, this.seats.length + count);
    while (this.seats.length < goal) {
      // A bot is named after the number on its badge, unless a person has taken that name.
      let name = `${level[0].toUpperCase()}${level.slice(1)} bot ${this.freeColor() + 1}`;
      while (this.isTaken(name)) name += '+';
      this.add(name, level);
    }
  }

  remove(seat: Seat): void {
    seat.connection = undefined;
    this.seats.splice(this.seats.indexOf(seat), 1);
  }

  private isTaken(name: string): boolean {
    return this.seats.some((seat) => seat.name.toLowerCase() === name.toLowerCase());
  }

  private freeColor(): number {
    let colorIndex = 0;
    while (this.seats.some((seat) => seat.colorIndex === colorIndex)) colorIndex++;
    return colorIndex;
  }

  private add(name: string, bot: BotLevel | ''): Seat {
    const seat = new Seat(String(++lastSeatId), name, this.freeColor(), bot);
    this.seats.push(seat);
    return seat;
  }
}
