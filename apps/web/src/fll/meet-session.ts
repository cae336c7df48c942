import { parseSeason, type Season } from '@inktrack/formats';
import type { HubView, MeetMessages, MeetOptions, MeetServerMessages, MeetView, Pointer } from '@inktrack/protocol';
import { batch, computed, signal } from '@preact/signals';
import { type MeetLink, type MeetListener, openMeetLink } from '../colyseus/meet-link.ts';
import { FrameFeed } from '../room/frame-feed.ts';
import { fll, type MeetProblem } from '../text/fll.ts';
import { meetProblemOf } from './meet-api.ts';
import { OwnPointer } from './own-pointer.ts';
import { TeamProject } from './project/team-project.ts';
import { forgetMeet, saveVisitOfThisTab } from './remembered.ts';
import { Seating } from './seating.ts';

const RETRY_MS = { first: 300, longest: 4000 };
/** A running round sends twenty frames a second, so this much silence means that the connection is dead. */
const SILENCE_MS = 8000;
/** The user did not ask for these, so they leave a notice as it is. */
const BACKGROUND: (keyof MeetMessages)[] = ['point', 'edit', 'rejoin', 'button'];

function hasLostRound({ table }: MeetView, { teams }: MeetView): boolean {
  const wasUnderWay = table !== null && table.phase !== 'ready' && table.phase !== 'confirmed';
  return wasUnderWay && teams.some(({ id, phase }) => id === table.team && phase === 'ready');
}

/** This page's stay in one meet, across any number of connections. */
export class MeetSession {
  readonly view = signal<MeetView | undefined>(undefined);
  readonly season = signal<Season | undefined>(undefined);
  readonly online = signal(true);
  /** Why the stay is over, once it is. */
  readonly ended = signal<MeetProblem | undefined>(undefined);
  /** Why the last request did nothing, in words. */
  readonly notice = signal<string | undefined>(undefined);
  readonly declined = signal<MeetServerMessages['declined'] | undefined>(undefined);
  readonly rejected = signal<MeetServerMessages['rejected'] | undefined>(undefined);
  readonly tick = signal(0);
  readonly frames = new FrameFeed();

  readonly robot = signal<MeetServerMessages['robot'] | undefined>(undefined);
  readonly hub = signal<HubView | null>(null);
  readonly trials = signal<MeetServerMessages['trials'] | undefined>(undefined);
  readonly pointers = signal<ReadonlyMap<string, Pointer>>(new Map());
  readonly pointer = new OwnPointer((pointer) => this.isAtOwnTable.peek() && this.send('point', { pointer }));
  readonly project = signal<TeamProject | undefined>(undefined);

  readonly table = computed(() => this.view.value?.table ?? undefined);
  /** The team whose table is shown. */
  readonly team = computed(() => this.view.value?.teams.find(({ id }) => id === this.table.value?.team));
  readonly isReferee = computed(() => this.view.value?.me?.isReferee ?? false);
  readonly isAtOwnTable = computed(
    () => this.team.value !== undefined && this.team.value.id === this.view.value?.me?.team,
  );
  readonly hasControl = computed(
    () => this.isAtOwnTable.value && this.online.value && this.table.value?.control?.id === this.view.value?.me?.id,
  );
  /** The others who work with this person's team. */
  readonly mates = computed(() => {
    const { me, people = [] } = this.view.value ?? {};
    return people.filter(({ id, team }) => team !== null && team === me?.team && id !== me.id);
  });

  private readonly seating: Seating;
  private link: MeetLink | undefined;
  private hasLeft = false;
  private isDeleting = false;
  /** The view from before the connection dropped, until the next one comes. */
  private lastSeen: MeetView | undefined;
  private heardAt = 0;
  private watchdog: number | undefined;

  private constructor(
    private readonly address: string,
    private readonly options: MeetOptions,
  ) {
    this.seating = new Seating(this, address, options.door);
  }

  static async open(address: string, options: MeetOptions): Promise<MeetSession> {
    const session = new MeetSession(address, options);
    await session.connect();
    session.watchdog = window.setInterval(() => session.checkForSilence(), 1000);
    return session;
  }

  /** The secret or the code that this page came in by. */
  get door(): string {
    return this.options.door;
  }

  send<Type extends keyof MeetMessages>(type: Type, message: MeetMessages[Type]): void {
    if (!BACKGROUND.includes(type))
      batch(() => {
        this.notice.value = this.link ? undefined : fll.problems.offline;
        this.declined.value = undefined;
        this.rejected.value = undefined;
      });
    this.link?.send(type, message);
  }

  /** An edit that followed this would go to the new team. */
  sit(team: string | null): void {
    this.project.peek()?.holdEdits();
    this.send('sit', { team });
  }

  deleteMeet(): void {
    this.isDeleting = true;
    this.send('deleteMeet', {});
  }

  leave(): void {
    this.hasLeft = true;
    clearInterval(this.watchdog);
    this.project.peek()?.close();
    this.link?.close();
    this.link = undefined;
  }

  private async connect(): Promise<void> {
    this.seating.arrive();
    this.link = await openMeetLink(this.options, this.listener, (reason) =>
      reason ? this.end(reason) : this.reconnect(),
    );
    this.heardAt = performance.now();
    this.notice.value = undefined;
    this.online.value = true;
    if (this.hasLeft) this.leave();
  }

  private async reconnect(): Promise<void> {
    this.link?.close();
    this.link = undefined;
    this.online.value = false;
    this.lastSeen = this.view.peek();
    this.project.peek()?.holdEdits();
    for (let delay = RETRY_MS.first; !this.hasLeft && !this.link; delay = Math.min(2 * delay, RETRY_MS.longest)) {
      await new Promise((resolve) => setTimeout(resolve, delay * (0.5 + Math.random())));
      await this.connect().catch((error) => {
        const problem = meetProblemOf(error);
        if (problem === 'noSuchMeet') this.end(problem);
      });
    }
  }

  private checkForSilence(): void {
    if (this.table.value?.phase !== 'playing') this.heardAt = performance.now();
    else if (this.link && performance.now() - this.heardAt > SILENCE_MS) void this.reconnect();
  }

  private end(reason: MeetProblem): void {
    this.leave();
    if (reason === 'removed' || reason === 'noSuchMeet') forgetMeet(this.address);
    this.ended.value = this.isDeleting && reason === 'removed' ? 'deleted' : reason;
  }

  private saveVisit(): void {
    const { name, token } = this.options;
    if (name) saveVisitOfThisTab({ address: this.address, name, token });
  }

  /** A new nickname must also be the one that this page comes back with. */
  private followName({ me }: MeetView): void {
    const before = this.view.peek()?.me;
    if (!me || me.id !== before?.id || me.name === before.name) return;
    this.options.name = me.name;
    this.saveVisit();
    this.project.peek()?.keepUnder(me.name);
  }

  /** A referee may move from team to team. */
  private workWith(team: string | undefined): void {
    const before = this.project.peek();
    if (team === before?.team) return;
    before?.close();
    this.project.value = team === undefined ? undefined : new TeamProject(this, team, this.options.name ?? '');
  }

  private readonly listener: MeetListener = {
    welcome: ({ token }) => {
      this.options.token = token;
      this.saveVisit();
    },
    view: (view) =>
      batch(() => {
        this.followName(view);
        this.view.value = view;
        if (!view.me?.team) this.workWith(undefined);
        this.seating.follow(view);
        if (this.lastSeen && hasLostRound(this.lastSeen, view)) this.notice.value = fll.roundLost;
        this.lastSeen = undefined;
      }),
    season: ({ text }) => {
      this.season.value = parseSeason(text, fll.season.title);
    },
    frame: (frame) => {
      this.heardAt = performance.now();
      this.frames.push(frame);
    },
    clock: ({ tick }) => {
      this.tick.value = tick;
    },
    refused: ({ reason }) => {
      this.notice.value = fll.problems[reason];
      this.project.peek()?.refused();
    },
    rejected: (rejection) => {
      this.rejected.value = rejection;
      if (rejection.what === 'program') this.project.peek()?.fail(rejection.error);
    },
    declined: (declined) => {
      this.declined.value = declined;
    },
    project: (whole) => {
      this.workWith(whole.team);
      // A server that has restarted counts batches from one again.
      this.trials.value = undefined;
      this.project.peek()?.begin(whole);
    },
    edited: (change) => this.project.peek()?.hear(change),
    printout: (printout) => this.project.peek()?.print(printout),
    cleared: () => this.project.peek()?.clearConsole(),
    robot: (robot) => {
      this.robot.value = robot;
    },
    pointer: ({ person, pointer }) => {
      this.pointers.value = new Map(this.pointers.value).set(person, pointer);
    },
    hub: ({ view }) => {
      this.hub.value = view;
    },
    trials: (news) => {
      const known = this.trials.value?.batch === news.batch ? this.trials.value.trials : [];
      const fresh = news.trials.filter(({ seed }) => !known.some((trial) => trial.seed === seed));
      this.trials.value = { ...news, trials: [...known, ...fresh] };
    },
  };
}
