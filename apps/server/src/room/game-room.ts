import { type Arena, LIMITS } from '@inktrack/formats';
import {
  CloseCode,
  type JoinOptions,
  type MatchResult,
  type ModeName,
  OWN_ARENA,
  type RoomView,
} from '@inktrack/protocol';
import { starterProgram } from '@inktrack/runner';
import { hashOf, randomId } from '../secrets.ts';
import type { Person } from '../storage/recording.ts';
import type { Bench } from './bench.ts';
import { Member } from './member.ts';
import { OwnArena } from './own-arena.ts';
import { CLOSED_INSPECTOR, Roster, type Seat } from './roster.ts';
import { Round } from './round.ts';
import type { RoundPlan } from './round-setup.ts';
import { type Affiliation, type Connection, Refused, type Services } from './services.ts';
import type { Stage } from './stage.ts';

/** The route adds how the client found the room. */
export type Arrival = JoinOptions & { hasCode: boolean };

/** Whoever a match is played for, if that is not the room's own host. */
export interface Keeper {
  people: Person[];
  finished(result: MatchResult, matchId: string): Promise<void>;
  failed(cause: string): void;
}

function starterSource(mode: ModeName): string {
  const { entry, files } = starterProgram(mode);
  return files[entry];
}

/** Who is in a room and what they are playing. It knows nothing of Colyseus. */
export class GameRoom {
  readonly watchId = randomId();
  /** A workbench and a stage have none. */
  code = '';
  readonly roster = new Roster();
  readonly own: OwnArena;
  mode: ModeName = 'tron';
  arena = 'blank';
  allowsBrowser = true;
  round: Round | undefined;
  bench: Bench | undefined;
  stage: Stage | undefined;
  isClosed = false;
  private rounds = 0;
  private matchId = '';
  private readonly members = new Map<string, Member>();

  constructor(
    readonly services: Services,
    readonly changed: () => void,
    /** Sends everyone away, and closes the room. */
    readonly dismiss: () => void,
  ) {
    this.own = new OwnArena(services);
  }

  /** The first to enter is the one who made the room, and is its host. A stage has none. */
  enter(connection: Connection, { name, token = '', device, hasCode }: Arrival, affiliation?: Affiliation): Member {
    const member = this.members.get(token) ?? new Member(this.members.size === 0 && !this.stage, hasCode);
    if (this.bench && this.members.size === 0) this.bench.pupil = affiliation;
    const benchPupil = member.isHost ? this.bench?.pupil : undefined;
    if (name !== undefined) this.seat(member, benchPupil?.name() ?? name);
    if (!member.seat && !member.isHost && this.watchers() >= LIMITS.spectators) throw new Refused('roomFull');
    this.disconnect(member, CloseCode.openedElsewhere);
    this.members.set(member.token, member);
    member.connection = connection;
    member.device = benchPupil?.owner ?? (device ? hashOf(device) : member.device);
    member.affiliation = affiliation;
    benchPupil?.workAt(this);
    this.welcome(member);
    for (const printout of member.seat?.recent ?? []) connection.send('printout', printout);
    if (member.seat) connection.send('hub', { view: this.round?.hubOf(member.seat)?.silentView() ?? null });
    this.round?.audience.add(connection);
    if (member.seat?.driver === 'browser') this.round?.handOver(member.seat);
    this.stage?.seatPupils();
    if (this.services.isDraining) this.warnOfRestart([connection]);
    return member;
  }

  seat(member: Member, name: string): void {
    if (!member.isInvited) throw new Refused('watchOnly');
    member.seat ??= this.roster.seatPerson(name);
  }

  /** A player's seat waits for them, and their program runs on. A robot driven by hand is no longer steered. */
  leave(member: Member, connection: Connection): void {
    this.round?.audience.remove(connection);
    if (member.connection !== connection) return;
    member.connection = undefined;
    const { seat } = member;
    if (seat) {
      seat.connection = undefined;
      this.letGo(seat);
      // Its page may never come back, and can have it made again.
      if (this.bench && this.round?.phase === 'ready') this.stopRound();
      seat.steering = { ...seat.steering, forward: 0, turn: 0 };
      if (seat.driver === 'hand') this.round?.handOver(seat);
    }
    if (this.stage || !(seat || member.isHost)) this.members.delete(member.token);
    this.stage?.seatPupils();
    this.changed();
  }

  /** Tells a member its role, and links its seat to its connection. */
  welcome({ token, isHost, isInvited, seat, connection }: Member): void {
    if (seat) seat.connection = connection;
    connection?.send('welcome', {
      token,
      code: isInvited && !this.bench ? this.code : null,
      isHost,
      seatId: seat?.id ?? null,
      starter: starterSource(this.mode),
      program: seat?.hasOwnProgram ? seat.program : null,
      robot: seat?.robot ?? null,
      publicUrl: this.services.publicUrl,
    });
    this.changed();
  }

  /** Frees a seat. Its holder stays to watch, unless the host is sending them away. */
  vacate(seat: Seat, sendAway: boolean): void {
    this.roster.remove(seat);
    this.services.programSpace.release(seat);
    this.letGo(seat);
    // Their robot plays on, but their name goes.
    if (sendAway && !seat.bot) this.round?.rename(seat, `Robot ${seat.colorIndex + 1}`);
    const member = [...this.members.values()].find((each) => each.seat === seat);
    if (!member) return;
    member.seat = undefined;
    if (member.isHost || !sendAway) {
      this.welcome(member);
    } else {
      this.disconnect(member, CloseCode.removed);
      this.members.delete(member.token);
    }
  }

  /** Pages hear of the starter program in their welcome, so they get another if it changes. */
  setMode(mode: ModeName): void {
    const hasNewStarter = starterSource(mode) !== starterSource(this.mode);
    this.mode = mode;
    if (hasNewStarter) for (const member of this.members.values()) this.welcome(member);
  }

  /** Those that can be chosen for practice, by id. */
  arenas(): Map<string, Arena> {
    const { arena } = this.own;
    return arena ? new Map([...this.services.arenas, [OWN_ARENA, arena]]) : this.services.arenas;
  }

  startRound(): void {
    if (this.bench) {
      this.bench.run();
      return;
    }
    if (this.services.isDraining) throw new Refused('draining');
    const practiceArena = this.arenas().get(this.arena);
    this.openRound({ mode: this.mode, practiceArena, seats: [...this.roster.seats] }).countDown();
  }

  /** Puts a new match in the place of the last. It stands still for now. */
  openRound(plan: RoundPlan, keeper?: Keeper): Round {
    for (const seat of plan.seats) seat.follow(plan.mode);
    const playsOwn = (plan.mode === 'practice' || plan.mode === 'fll') && plan.practiceArena === this.own.arena;
    const round = new Round({
      ...plan,
      arenaWeight: playsOwn ? this.own.weight : 0,
      pool: this.services.pool,
      record: () =>
        this.services.archive.record(
          {
            people: keeper?.people ?? this.people(plan.seats),
            purpose: this.bench || plan.mode === 'practice' ? 'practice' : 'contest',
          },
          (cause) => this.warnOfLoss(cause),
        ),
      started: (matchId) => {
        this.matchId = matchId;
      },
      changed: this.changed,
      finished: keeper?.finished,
      failed: (cause) => {
        this.abandonRound(cause);
        keeper?.failed(cause);
      },
    });
    this.stopRound();
    this.round = round;
    this.setMode(plan.mode);
    this.rounds++;
    for (const connection of this.connections()) round.audience.add(connection);
    return round;
  }

  stopRound(): void {
    this.round?.stop();
    this.round = undefined;
  }

  rename(seat: Seat, name: string): void {
    seat.name = name;
    this.round?.rename(seat, name);
    this.changed();
  }

  everyone(): Member[] {
    return [...this.members.values()];
  }

  /** Whether stopping the server now would cut short a match that matters to someone. A workbench's run is soon made again. */
  get hasMatchOn(): boolean {
    const isOn = this.round?.phase === 'countdown' || this.round?.phase === 'playing';
    return isOn && !this.bench && (this.stage !== undefined || this.connections().length > 0);
  }

  /** A workbench just makes another room, so it is spared the warning. */
  warnOfRestart(connections = this.connections()): void {
    if (!this.bench) for (const connection of connections) connection.send('refused', { reason: 'draining' });
  }

  close(): void {
    this.isClosed = true;
    this.own.release();
    this.stopRound();
    for (const seat of [...this.roster.seats]) this.vacate(seat, true);
  }

  view(): RoomView {
    return {
      phase: this.round?.phase ?? 'lobby',
      mode: this.mode,
      arena: this.arena,
      arenas: [...this.arenas()].map(([id, { name }]) => ({ id, name })),
      allowsBrowser: this.allowsBrowser,
      ...(this.bench?.pace ?? { speed: 1, paused: false }),
      countdown: this.round?.countdown ?? 0,
      round: this.rounds,
      matchId: this.matchId,
      watchId: this.watchId,
      watchers: this.watchers(),
      hostIsHere: [...this.members.values()].some(({ isHost, connection }) => isHost && connection),
      seats: this.roster.seats.map((seat) => seat.view()),
      entrants: this.round?.entrants ?? [],
    };
  }

  /** Ends all that a seat's page was holding or asking for. */
  private letGo(seat: Seat): void {
    seat.inspector = CLOSED_INSPECTOR;
    this.round?.inspect(seat);
    this.round?.hubOf(seat)?.buttons.releaseAll();
    this.round?.remoteOf(seat)?.end();
  }

  private connections(): Connection[] {
    return [...this.members.values()].flatMap(({ connection }) => connection ?? []);
  }

  /** Those in whose libraries the next match belongs. One browser may be both, in two tabs, and is then the host. */
  private people(seats: Seat[]): Person[] {
    const people = new Map<string, Person>();
    for (const { device, isHost, seat } of this.members.values()) {
      if (!device || !(isHost || seat)) continue;
      const known = people.get(device);
      const role = isHost ? 'host' : (known?.role ?? 'player');
      people.set(device, { device, role, seat: known?.seat ?? (seat ? seats.indexOf(seat) : null) });
    }
    return [...people.values()];
  }

  private watchers(): number {
    return [...this.members.values()].filter(({ seat, isHost }) => !seat && !isHost).length;
  }

  private disconnect(member: Member, code: number): void {
    const { connection } = member;
    if (!connection) return;
    member.connection = undefined;
    if (member.seat) this.letGo(member.seat);
    this.round?.audience.remove(connection);
    connection.close(code);
  }

  private warnOfLoss(cause: string): void {
    this.services.log(`A match cannot be saved: ${cause}. It plays on, and its replay may end early.`);
    for (const { isHost, connection } of this.members.values())
      if (isHost) connection?.send('refused', { reason: 'notRecorded' });
  }

  private abandonRound(cause: string): void {
    this.services.log(`A match stopped: ${cause}`);
    this.stopRound();
    for (const connection of this.connections()) connection.send('refused', { reason: 'matchFailed' });
    this.changed();
  }
}
