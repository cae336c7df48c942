import { type Program, wearing } from '@inktrack/formats';
import {
  type HubView,
  type Input,
  type MatchSetup,
  type MeetServerMessages,
  type Noise,
  SEAT_COLORS,
  type TablePhase,
  TICKS_PER_SECOND,
} from '@inktrack/protocol';
import { tidied } from '../drafts.ts';
import { ButtonQueue } from '../room/button-queue.ts';
import type { Recording } from '../storage/recording.ts';
import type { Lockstep } from './lockstep.ts';
import type { Meet } from './meet.ts';
import { Declined, type Person } from './person.ts';
import { ownerOf, type ProjectFile, type RobotFile, type TeamRecord } from './record.ts';
import { Table, type TableListener } from './table.ts';
import type { TrialBatch } from './trial-batch.ts';

const KEPT = { printouts: 50, characters: 2000 };
/** A table that stands ready keeps all its inputs, so it is set up afresh after this many. */
const MOST_READY_INPUTS = 500;

/** A team in a meet, with its project, its robot and its table. */
export class Team {
  /** Undefined until someone looks at it. */
  table: Table | undefined;
  /** Undefined while the table stands ready. */
  clock: Lockstep | undefined;
  control: Person | undefined;
  askers: Person[] = [];
  armed: string | null = null;
  trials: TrialBatch | undefined;
  buttons = this.newButtons();
  private hub: HubView | null = null;
  private isHubOwed = false;
  private recent: MeetServerMessages['printout'][] = [];

  constructor(
    private readonly meet: Meet,
    readonly id: string,
    public project: ProjectFile,
    public robot: RobotFile,
  ) {}

  get record(): TeamRecord {
    const record = this.meet.record.teams.find(({ id }) => id === this.id);
    if (!record) throw new RangeError('The team has been removed.');
    return record;
  }

  get members(): Person[] {
    return this.meet.present().filter(({ team }) => team === this);
  }

  get onlookers(): Person[] {
    return this.meet.present().filter(({ looksAt }) => looksAt === this);
  }

  get phase(): TablePhase {
    const { table, clock } = this;
    if (!table || !clock) return 'ready';
    if (clock.countdown > 0) return 'countdown';
    if (table.isConfirmed) return 'confirmed';
    return table.state?.phase === 'confirmed' ? 'review' : (table.state?.phase ?? 'playing');
  }

  /** The armed file, unless it has since been deleted, or the robot moved out of the launch area. */
  get dueToLaunch(): string | null {
    const { armed, project, table } = this;
    const isDue = armed !== null && Object.hasOwn(project.program.files, armed) && table?.state?.canLaunch !== false;
    return isDue ? armed : null;
  }

  tell<Type extends keyof MeetServerMessages>(type: Type, message: MeetServerMessages[Type]): void {
    for (const member of this.members) member.send(type, message);
  }

  /** All that one who joins the team must know. */
  brief(person: Person): void {
    person.send('project', { ...this.project, team: this.id, you: person.id });
    person.send('robot', this.robot);
    person.send('cleared', {});
    for (const printout of this.recent) person.send('printout', printout);
    person.send('hub', { view: this.hub && { ...this.hub, tones: [] } });
    if (this.trials) person.send('trials', { ...this.trials.view, trials: this.trials.trials });
  }

  giveControl(person: Person | undefined): void {
    this.buttons.releaseAll();
    this.control = person;
    this.askers = this.askers.filter((asker) => asker !== person);
  }

  programFrom(entry: string): Program {
    return tidied({ entry, files: this.project.program.files });
  }

  /** A match on this table, as the team has set it up. */
  setupWith(seed: number, noise: Noise | null): MatchSetup {
    const { name, setUp } = this.record;
    const { place, worn, put, cargo } = this.readySetUp() ?? setUp;
    const offered = this.robot.robot.attachments?.map((each) => each.name) ?? [];
    const robot = worn
      ? wearing(
          this.robot.robot,
          worn.filter((each) => offered.includes(each)),
        )
      : this.robot.robot;
    const colorIndex = this.meet.teams.indexOf(this) % SEAT_COLORS.length;
    const entrants = [{ name, robot, colorIndex, start: place, preparation: { put, cargo } }];
    return { mode: 'fll', seed, arena: this.meet.season, entrants, noise: noise ?? undefined, refereed: true };
  }

  /** Copies how a ready table stands into the record, for the next to start from. */
  keepSetUp(): void {
    this.record.setUp = this.readySetUp() ?? this.record.setUp;
  }

  /** Ends whatever is on the table. */
  clear(): void {
    if (!this.meet.scrimmage?.teams.includes(this)) this.clock?.stop();
    this.table?.close();
    this.table = undefined;
    this.clock = undefined;
    this.armed = null;
    this.meet.changed();
  }

  /** Keeps a table ready for as long as anyone looks at it. */
  attend(): void {
    const isWanted = this.onlookers.length > 0;
    if (this.clock) return;
    if (this.table && (!isWanted || this.table.inputs > MOST_READY_INPUTS)) {
      this.keepSetUp();
      this.table.close();
      this.table = undefined;
    }
    if (isWanted && !this.table) this.lay(this.open(this.setupWith(1, null)));
  }

  /** `round` numbers a scrimmage's, whose result counts. */
  open(setup: MatchSetup, round?: number): Table {
    return new Table(this.meet.services.pool, setup, this.listenerFor(round));
  }

  /** Puts a table in the place of the last. One that stands ready leaves the last round's print-outs to be read. */
  lay(table: Table, clock?: Lockstep): void {
    this.table?.close();
    this.table = table;
    this.clock = clock;
    this.buttons = this.newButtons();
    this.hub = null;
    this.tell('hub', { view: null });
    if (clock) this.clearPrintouts();
    for (const { connection } of this.onlookers) {
      connection?.send('clock', { tick: 0 });
      if (connection) table.audience.add(connection);
    }
    this.meet.changed();
  }

  /** Resolves once its effect is known, unless the clock is running, and the next frame will show it anyway. */
  async apply(input: Input): Promise<void> {
    // The match would refuse it too, but keep it for the replay, and a clock can stand for ever.
    if (input.kind !== 'rule' && this.phase !== 'ready' && this.phase !== 'playing') throw new Declined('wrongPhase');
    this.table?.send(input);
    if (this.phase !== 'playing' || this.clock?.isPaused) await this.table?.settle();
  }

  recording(purpose: 'practice' | 'contest'): Recording {
    const { record, services } = this.meet;
    const players = this.members.flatMap(({ device }) => device ?? []);
    const people = [...new Set([ownerOf(record.id), ...record.refereeDevices, ...players])].map((device) => ({
      device,
      role:
        device === ownerOf(record.id) || record.refereeDevices.includes(device)
          ? ('host' as const)
          : ('player' as const),
      seat: players.includes(device) ? 0 : null,
    }));
    return services.archive.record({ people, purpose }, (cause) => {
      services.log(`A round cannot be saved: ${cause}. It plays on, and its replay may end early.`);
      for (const person of this.onlookers) person.send('refused', { reason: 'notRecorded' });
    });
  }

  private readySetUp(): TeamRecord['setUp'] | undefined {
    const state = this.clock ? undefined : this.table?.state;
    return state ? { place: state.place, worn: state.worn, put: state.put, cargo: state.cargo } : undefined;
  }

  private newButtons(): ButtonQueue {
    return new ButtonQueue((change) => this.table?.isInPlay && this.table.send({ kind: 'button', seat: 0, ...change }));
  }

  private clearPrintouts(): void {
    this.recent = [];
    this.tell('cleared', {});
  }

  private listenerFor(round: number | undefined): TableListener {
    const { meet } = this;
    return {
      changed: () => meet.changed(),
      noted: (note) => {
        if (note.what === 'refused') this.tell('declined', { note });
        if (note.what === 'launch' && note.entry !== undefined) this.clearPrintouts();
        // An input that came with the last frame would otherwise wait for the referee's.
        if (note.what === 'buzzer') void this.table?.settle();
      },
      framePassed: (tick, printouts, hubs) => {
        this.buttons.framePassed();
        if (tick % TICKS_PER_SECOND === 0) for (const person of this.onlookers) person.send('clock', { tick });
        for (const { kind, text } of printouts) this.print(kind, text);
        if (this.clock) this.showHub(hubs[0]?.view);
      },
      confirmed: async (score, matchId) => {
        if (round !== undefined) await meet.keepResult(this, { round, score, matchId });
      },
      failed: (cause) => {
        meet.services.log(`A round stopped: ${cause}`);
        for (const person of this.onlookers) person.send('refused', { reason: 'matchFailed' });
        const wasRound = this.clock !== undefined;
        this.clear();
        // One that fails as it stands ready would only fail again.
        if (wasRound) meet.attend();
      },
    };
  }

  private print(kind: 'print' | 'error', text: string): void {
    this.recent = [...this.recent, { kind, text: kind === 'print' ? text.slice(-KEPT.characters) : text }].slice(
      -KEPT.printouts,
    );
    for (const member of this.members) if (kind === 'error' || !member.isBusy) member.send('printout', { kind, text });
  }

  /** Those on a slow line skip views, and get the latest once they have caught up. */
  private showHub(changed: HubView | undefined): void {
    if (!changed && !this.isHubOwed) return;
    this.hub = changed ?? (this.hub && { ...this.hub, tones: [] });
    const { members } = this;
    this.isHubOwed = members.some(({ isBusy }) => isBusy);
    for (const member of members) if (!member.isBusy) member.send('hub', { view: this.hub });
  }
}
