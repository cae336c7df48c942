import {
  LIMITS,
  practiceSeason,
  programBytes,
  type Season,
  standardRobot,
  withStockAttachments,
} from '@inktrack/formats';
import {
  CloseCode,
  MEET_LIMITS,
  type MeetServerMessages,
  type Noise,
  nickname,
  type RoundResult,
  SEAT_COLORS,
} from '@inktrack/protocol';
import { type Batch, type BatchPool, starterProgram } from '@inktrack/runner';
import type { Connection, Services } from '../room/services.ts';
import { hashOf } from '../secrets.ts';
import type { FileChanges } from '../storage/classes.ts';
import { causeOf } from '../storage/faults.ts';
import type { MeetStore } from '../storage/meets.ts';
import { patiently } from '../storage/patience.ts';
import { Declined, Person, type Role } from './person.ts';
import { FILES, type MeetRecord, type ProjectFile, type RobotFile } from './record.ts';
import { Team } from './team.ts';
import { isInScrimmage, showViews } from './views.ts';

const VIEW_EVERY_MS = 80;
/** People who have left are remembered for their return, but not without end. */
const MOST_ABSENT = 300;

export interface MeetServices extends Services {
  store: MeetStore;
  /** For trials, and for trying a season, which should not wait behind them. */
  batch: Batch;
  checks: BatchPool;
}

/** The route has worked out which door the page came by. */
export interface Arrival {
  role: Role;
  /** A member's team code. */
  code?: string;
  name?: string;
  token?: string;
  device?: string;
}

export const standardRobotFile = (): RobotFile => ({
  robot: withStockAttachments(standardRobot()),
  source: { kind: 'standard' },
});
export const starterProject = (): ProjectFile => {
  const { entry, files } = starterProgram('fll');
  return { revision: 0, program: { entry: 'main.py', files: { 'main.py': files[entry] } } };
};

/** A meet that people are in. It knows nothing of Colyseus. */
export class Meet {
  teams: Team[] = [];
  scrimmage: { round: number; teams: Team[]; noise: Noise | null; hasStarted: boolean } | undefined;
  isClosed = false;
  /** Sends everyone away, and closes its room. */
  dismiss: () => void = () => {};
  private readonly people = new Map<string, Person>();
  private connected: Person[] = [];
  private turn: Promise<unknown> = Promise.resolve();
  private viewTimer: NodeJS.Timeout | undefined;
  private seasonText: string;

  static async load(services: MeetServices, store: MeetStore, record: MeetRecord): Promise<Meet> {
    const meet = new Meet(
      services,
      store,
      record,
      (await store.file<Season>(record.id, FILES.season)) ?? practiceSeason(),
    );
    for (const { id } of record.teams) {
      const project = (await store.file<ProjectFile>(record.id, FILES.project(id))) ?? starterProject();
      const robot = (await store.file<RobotFile>(record.id, FILES.robot(id))) ?? standardRobotFile();
      meet.teams.push(new Team(meet, id, project, robot));
    }
    if (meet.teams.every((team) => services.programSpace.claim(team, programBytes(team.project.program)))) return meet;
    for (const team of meet.teams) services.programSpace.release(team);
    throw new Declined('serverFull');
  }

  private constructor(
    readonly services: MeetServices,
    /** Writes only while this process holds the meet. */
    readonly store: MeetStore,
    public record: MeetRecord,
    public season: Season,
  ) {
    this.seasonText = JSON.stringify(season);
  }

  get hasRoundUnderWay(): boolean {
    return this.teams.some(({ phase }) => phase !== 'ready' && phase !== 'confirmed');
  }

  /** A practice round counts for nothing, so teams often leave theirs unconfirmed. */
  get hasRoundToLose(): boolean {
    return this.teams.some((team) =>
      team.phase === 'review' ? isInScrimmage(this, team) : team.phase !== 'ready' && team.phase !== 'confirmed',
    );
  }

  present(): Person[] {
    return this.connected;
  }

  enter(connection: Connection<MeetServerMessages>, arrival: Arrival): Person {
    const { role, code, token = '', device } = arrival;
    const team = this.teams.find(({ record }) => record.code === code);
    if (role === 'member' && !team) throw new Declined('noSuchMeet');
    const known = this.people.get(token);
    const isSame = known?.role === role && (role !== 'member' || known.team === team);
    const person = isSame ? known : this.newcomer(arrival, team);
    if (!person.connection && this.isFull(role, team)) throw new Declined('roomFull');
    this.disconnect(person, CloseCode.openedElsewhere);
    this.people.set(person.token, person);
    person.connection = connection;
    person.lastView = '';
    person.device = device ? hashOf(device) : person.device;
    this.connected = [...this.connected, person];
    if (role === 'referee' && person.device) this.noteReferee(person.device);
    person.send('welcome', { token: person.token });
    person.send('season', { text: this.seasonText });
    this.seat(person, team ?? person.team);
    this.look(person, person.looksAt ?? person.team ?? this.teams.at(0));
    return person;
  }

  leave(person: Person, connection: Connection<MeetServerMessages>): void {
    if (person.connection !== connection) return;
    this.disconnect(person);
    const absent = [...this.people.values()].filter((each) => !each.connection);
    if (person.role === 'spectator') this.people.delete(person.token);
    else if (absent.length > MOST_ABSENT) this.people.delete(absent[0].token);
    this.attend();
  }

  /** Makes someone a member of this team, or of none. The first at an empty table has control. */
  seat(person: Person, team: Team | undefined): void {
    if (person.team !== team) this.stepBack(person, true);
    person.team = team;
    team?.brief(person);
    if (team && !team.control && team.members.length === 1) team.giveControl(person);
  }

  /** Two with one name could not tell whose pointer or edit is whose, so the later gets a number. */
  freeName(wanted: string | undefined, team: Team | undefined, asker?: Person): string {
    const tidy = nickname.safeParse(wanted).data;
    if (tidy === undefined) throw new Declined('badName');
    const taken = this.company(team).flatMap((each) => (each === asker ? [] : each.name));
    let name = tidy;
    for (let number = 2; taken.includes(name); number++)
      name = `${[...tidy]
        .slice(0, LIMITS.nameLength - ` ${number}`.length)
        .join('')
        .trimEnd()} ${number}`;
    return name;
  }

  look(person: Person, team: Team | undefined): void {
    const { connection } = person;
    if (!connection) return;
    person.looksAt?.table?.audience.remove(connection);
    person.looksAt = team;
    person.send('clock', { tick: team?.table?.tick ?? 0 });
    team?.table?.audience.restart(connection);
    this.attend();
  }

  /** Sets up the tables that are looked at, and takes down the rest. */
  attend(): void {
    for (const team of this.isClosed ? [] : this.teams) {
      try {
        team.attend();
      } catch (error) {
        if (!(error instanceof Declined)) throw error;
        for (const person of team.onlookers) person.send('refused', { reason: error.reason });
      }
    }
    this.changed();
  }

  /** Sends a team's own members away for good. Referees who sat with it stay. */
  sendAway(team: Team): void {
    for (const person of [...this.people.values()]) {
      if (person.team !== team || person.role !== 'member') continue;
      person.isSentAway = true;
      this.stepBack(person, true);
      this.disconnect(person, CloseCode.removed);
      this.people.delete(person.token);
    }
  }

  /** Call it before the team leaves the record. */
  retire(team: Team): void {
    this.sendAway(team);
    team.trials?.drop();
    team.clear();
    this.services.programSpace.release(team);
    this.teams = this.teams.filter((each) => each !== team);
    for (const person of this.people.values()) {
      if (person.team === team) person.team = undefined;
      if (person.looksAt === team) person.looksAt = undefined;
    }
  }

  setSeason(season: Season): void {
    this.season = season;
    this.seasonText = JSON.stringify(season);
    for (const person of this.connected) person.send('season', { text: this.seasonText });
  }

  /** Whatever changes the meet waits for what came before it. */
  inTurn<Result>(work: () => Promise<Result> | Result): Promise<Result> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => {});
    return done;
  }

  /** Stores a change, and only then makes it. Call it in turn. `before` runs between the two. */
  async change(
    edit: ((record: MeetRecord) => void) | undefined,
    files?: FileChanges,
    before?: () => void,
    mayWait = (): boolean => false,
  ): Promise<void> {
    const record = edit && structuredClone(this.record);
    if (record) edit(record);
    await patiently(() => this.store.save(this.record.id, record, files), mayWait).catch((error) => {
      this.services.log(`A meet cannot be saved: ${causeOf(error)}.`);
      throw new Declined('notSaved');
    });
    before?.();
    // Done again on the record as it is by now, since tables note their set-ups in it at any time.
    edit?.(this.record);
    this.changed();
  }

  /** A result waits for a database that is away. One that cannot be stored still shows, and is stored with the next change. */
  keepResult(team: Team, result: RoundResult): Promise<void> {
    return this.inTurn(async () => {
      if (this.isClosed || !this.teams.includes(team)) return;
      const add = ({ teams }: MeetRecord): void => {
        for (const each of teams.filter(({ id }) => id === team.id)) {
          const best = [...each.results, result].sort((a, b) => b.score - a.score).slice(0, MEET_LIMITS.results);
          each.results = best.sort((a, b) => a.round - b.round);
        }
      };
      await this.change(add, undefined, undefined, () => !this.isClosed).catch(() => {
        add(this.record);
        for (const person of this.connected)
          if (person.role === 'referee') person.send('refused', { reason: 'notSaved' });
      });
    });
  }

  changed(): void {
    this.viewTimer ??= setTimeout(() => {
      this.viewTimer = undefined;
      if (!this.isClosed && !showViews(this)) this.changed();
    }, VIEW_EVERY_MS);
  }

  /** Ends its rounds. With `isKept`, how its tables stand is stored first. */
  async close(isKept: boolean): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    for (const team of this.teams) {
      team.keepSetUp();
      team.clock?.stop();
      team.trials?.drop();
      team.clear();
      this.services.programSpace.release(team);
    }
    if (isKept) await this.inTurn(() => this.change(() => {})).catch(() => {});
  }

  private isFull(role: Role, team: Team | undefined): boolean {
    const most = { referee: MEET_LIMITS.referees, member: MEET_LIMITS.peopleInTeam, spectator: LIMITS.spectators }[
      role
    ];
    return this.connected.filter((each) => each.role === role && (!team || each.team === team)).length >= most;
  }

  /** Those whom a member of this team can meet. Without a team, it is everyone but the spectators. */
  private company(team: Team | undefined): Person[] {
    return this.connected.filter((each) => each.role === 'referee' || (each.team && (!team || each.team === team)));
  }

  private newcomer({ role, name }: Arrival, team: Team | undefined): Person {
    const others = this.company(team);
    const free = SEAT_COLORS.findIndex((_, i) => !others.some(({ colorIndex }) => colorIndex === i));
    return new Person(role, role === 'spectator' ? '' : this.freeName(name, team), Math.max(0, free));
  }

  private noteReferee(device: string): void {
    const others = this.record.refereeDevices.filter((each) => each !== device);
    this.record.refereeDevices = [...others, device].slice(-MEET_LIMITS.referees);
  }

  /** Takes their hands and their pointer off the table. One who is only cut off keeps control until someone asks for it. */
  private stepBack(person: Person, isForGood: boolean): void {
    const { team } = person;
    if (!team) return;
    team.askers = team.askers.filter((asker) => asker !== person);
    if (team.control === person) team.giveControl(isForGood ? undefined : person);
    team.tell('pointer', { person: person.id, pointer: null });
  }

  private disconnect(person: Person, code?: number): void {
    const { connection } = person;
    if (!connection) return;
    person.connection = undefined;
    this.connected = this.connected.filter((each) => each !== person);
    person.looksAt?.table?.audience.remove(connection);
    this.stepBack(person, false);
    if (code !== undefined) connection.close(code);
  }
}
