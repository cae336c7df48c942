import { isTooLarge, LIMITS, type Program, textBytes } from '@inktrack/formats';
import {
  type ClientMessages,
  type HubView,
  type Inspection,
  isKeyframe,
  type JoinOptions,
  type RoomView,
  type Welcome,
} from '@inktrack/protocol';
import { batch, computed, type Signal, signal } from '@preact/signals';
import { membership } from '../class/membership.ts';
import { type Link, type LinkListener, openLink, problemOf } from '../colyseus/link.ts';
import { LocalRun } from '../local/local-run.ts';
import { Workspace } from '../program/workspace.ts';
import { type Problem, text } from '../text.ts';
import { FrameFeed } from './frame-feed.ts';
import { forgetRecentSeats, saveRecentSeat, saveSeatOfThisTab } from './saved.ts';

const RETRY_MS = { first: 300, longest: 4000 };
/** A running match sends twenty frames a second, so this much silence means that the connection is dead. */
const SILENCE_MS = 8000;

const BENCH_OPTIONS: JoinOptions = { name: text.defaultName, bench: true };
/** The user did not ask for these, so they leave a notice as it is. */
const BACKGROUND_MESSAGES: (keyof ClientMessages)[] = ['steer', 'button', 'calls', 'ended', 'inspect'];

interface Submission {
  withProgram: boolean;
  waits?: boolean;
  onTaken?: () => void;
}

/** Hears of a run in the order in which the server told of it. */
export type RunObserver = Pick<LinkListener, 'checked' | 'cleared' | 'frame' | 'printout' | 'view'>;

const peopleIn = (view: RoomView | undefined): number | undefined => view?.seats.filter(({ bot }) => !bot).length;

/** This page's stay in one room, across any number of connections. */
export class Session {
  readonly view = signal<RoomView | undefined>(undefined);
  readonly welcome = signal<Welcome | undefined>(undefined);
  readonly online = signal(true);
  /** Why the stay is over, once it is. */
  readonly ended = signal<Problem | undefined>(undefined);
  /** The last request that was turned down. */
  readonly refusal = signal<Problem | undefined>(undefined);
  /** Why the last robot or arena that this page brought cannot be used. */
  readonly rejection = signal<string | undefined>(undefined);
  readonly isBringingArena = signal(false);
  readonly seat = computed(() => this.view.value?.seats.find(({ id }) => id === this.welcome.value?.seatId));
  readonly isHost = computed(() => this.welcome.value?.isHost ?? false);
  /** This player's place among the match's robots, or -1. */
  readonly entrant = computed(
    () => this.view.value?.entrants.findIndex(({ seatId }) => seatId === this.welcome.value?.seatId) ?? -1,
  );
  readonly hub = signal<HubView | null>(null);
  readonly inspection = signal<Inspection | undefined>(undefined);
  readonly frames = new FrameFeed();
  readonly local = new LocalRun(this);
  /** Gives the program to send in place of the workspace's Python, as blocks do. */
  substitute: ((copy: 'tidy' | 'marked') => Program) | undefined;
  observer: RunObserver | undefined;
  private readonly currentWorkspace: Signal<Workspace>;
  private closeLocal: (() => void) | undefined;
  /** What leads to the room: its code, or its spectators' id for a page that came by that. */
  code = '';
  private submission: Submission | undefined;
  private nextSubmission: Submission | undefined;
  private settleArena: ((isTaken: boolean) => void) | undefined;
  private arenaTurn = Promise.resolve(false);
  private link: Link | undefined;
  private opening: { resolve(): void; reject(error: Error): void } | undefined;
  private left = false;
  private worthKeeping = false;
  private heardAt = 0;
  private watchdog: number | undefined;

  private constructor(
    workspace: Workspace,
    readonly isBench: boolean,
    /** To a class, in the rooms that belong to one. */
    private readonly key: string | undefined,
  ) {
    this.currentWorkspace = signal(workspace);
  }

  get workspace(): Workspace {
    return this.currentWorkspace.value;
  }

  set workspace(workspace: Workspace) {
    const welcome = this.welcome.peek();
    if (welcome) workspace.welcomed(welcome);
    this.currentWorkspace.value = workspace;
  }

  /** A room of one's own. It connects by itself, and makes another room whenever its own is gone. */
  static forBench(workspace: Workspace): Session {
    const session = new Session(workspace, true, membership.peek()?.key);
    session.connect(undefined, BENCH_OPTIONS).catch(() => session.reconnect());
    session.watchdog = window.setInterval(() => session.checkForSilence(), 1000);
    return session;
  }

  /** Joins the room with this code, or creates one. */
  static async open(code: string | undefined, options: JoinOptions): Promise<Session> {
    const session = new Session(new Workspace(), false, options.device);
    session.code = code ?? '';
    await session.connect(code, options);
    // Only the welcome says what a new room's code is.
    await new Promise<void>((resolve, reject) => {
      session.opening = { resolve, reject };
      if (session.welcome.value) resolve();
    });
    session.opening = undefined;
    session.watchdog = window.setInterval(() => session.checkForSilence(), 1000);
    return session;
  }

  send<Type extends keyof ClientMessages>(type: Type, message: ClientMessages[Type]): void {
    if (!BACKGROUND_MESSAGES.includes(type)) this.refusal.value = this.link ? undefined : 'offline';
    this.link?.send(type, message);
  }

  /** Blocks make a marked copy to run here, and a tidy one for people to read. */
  program(copy: 'tidy' | 'marked' = 'marked'): Program {
    return this.substitute?.(copy) ?? this.workspace.shown.value.program;
  }

  /** Sends the project as it is shown, with the choice of robot. `onTaken` follows if the server takes it. */
  submitProgram(onTaken?: () => void): void {
    this.submit({ withProgram: true, onTaken });
  }

  /** Starts the program that the robot already has afresh, on the chosen robot. A workbench that `waits` only shows it. */
  submitRobot({ waits = false } = {}): void {
    const next = this.nextSubmission;
    this.submit({ withProgram: next?.withProgram ?? false, waits: waits && (next?.waits ?? !next) });
  }

  /** Resolves to whether the room has taken it. The server checks one at a time, so each waits for its turn. */
  bringArena(file: ClientMessages['bringArena']): Promise<boolean> {
    this.arenaTurn = this.arenaTurn.then(async () => {
      this.rejection.value = undefined;
      const isTooMuch = textBytes(file.text) > LIMITS.broughtArenaBytes;
      if (isTooMuch) this.refusal.value = 'arenaTooLarge';
      else this.send('bringArena', file);
      if (isTooMuch || !this.link) return false;
      this.isBringingArena.value = true;
      const isTaken = await new Promise<boolean>((resolve) => (this.settleArena = resolve));
      this.isBringingArena.value = false;
      return isTaken;
    });
    return this.arenaTurn;
  }

  leave(): void {
    this.left = true;
    this.settleArena?.(false);
    clearInterval(this.watchdog);
    this.closeLocal?.();
    this.link?.close();
    this.link = undefined;
  }

  /** The server takes one at a time, so the latest waits for its turn. */
  private submit(submission: Submission): void {
    const { pending, shown } = this.workspace;
    const { robot } = shown.value;
    const program = this.program();
    this.nextSubmission = pending.value ? submission : undefined;
    if (pending.value) return;
    if (submission.withProgram && isTooLarge(program)) {
      this.refusal.value = 'programTooLarge';
      return;
    }
    const message = submission.withProgram ? { program, robot } : { robot, waits: submission.waits };
    this.submission = submission;
    if (this.link) pending.value = message;
    this.send('program', message);
  }

  private async connect(code: string | undefined, options: JoinOptions): Promise<void> {
    this.link = await openLink(code, { ...options, device: this.key }, this.listener);
    this.heardAt = performance.now();
    this.online.value = true;
    // The server repeats what the program said lately.
    this.workspace.clearConsole();
    if (this.left) this.leave();
  }

  private async reconnect(): Promise<void> {
    this.link?.close();
    this.link = undefined;
    this.online.value = false;
    this.workspace.pending.value = undefined;
    this.settleArena?.(false);
    for (let delay = RETRY_MS.first; !this.left && !this.link; delay = Math.min(2 * delay, RETRY_MS.longest)) {
      await new Promise((resolve) => setTimeout(resolve, delay * (0.5 + Math.random())));
      await this.rejoin().catch((error) => {
        if (problemOf(error) !== 'noSuchRoom') return;
        if (this.isBench) this.view.value = undefined;
        else this.end('serverStopped');
      });
    }
  }

  private rejoin(): Promise<void> {
    const address = this.isBench ? this.view.value?.watchId : this.code;
    return address
      ? this.connect(address, { token: this.welcome.value?.token })
      : this.connect(undefined, BENCH_OPTIONS);
  }

  private checkForSilence(): void {
    if (this.view.value?.phase !== 'playing' || this.view.value.paused) this.heardAt = performance.now();
    else if (this.link && performance.now() - this.heardAt > SILENCE_MS) void this.reconnect();
  }

  private end(reason: Problem): void {
    this.leave();
    if (reason === 'removed') forgetRecentSeats(({ token }) => token === this.welcome.value?.token);
    this.ended.value = reason;
  }

  /** A game against bots alone is not worth coming back to, and would crowd out the rooms that are. */
  private remember(): void {
    const { value: welcome } = this.welcome;
    const { value: view } = this.view;
    if (!welcome || !view || this.isBench || this.key) return;
    const seat = { code: this.code, token: welcome.token, name: this.seat.value?.name ?? '' };
    const hasCompany = view.seats.some(({ id, bot }) => !bot && id !== welcome.seatId);
    this.worthKeeping ||= welcome.isHost ? hasCompany || !welcome.seatId : welcome.seatId !== null;
    saveSeatOfThisTab(seat);
    if (this.worthKeeping) saveRecentSeat(seat, welcome.isHost);
  }

  /** The sandbox is loaded for as long as this browser is to run the seat's program. */
  private followDriver(): void {
    if (this.seat.value?.driver === 'browser') {
      this.closeLocal ??= this.local.open();
    } else {
      this.closeLocal?.();
      this.closeLocal = undefined;
    }
  }

  private readonly listener: LinkListener = {
    view: (view) => {
      const before = this.view.value;
      this.view.value = view;
      this.observer?.view(view);
      this.followDriver();
      if (peopleIn(before) !== peopleIn(view)) this.remember();
    },
    welcome: (welcome) => {
      this.code = welcome.code ?? this.code;
      this.opening?.resolve();
      this.welcome.value = welcome;
      this.workspace.welcomed(welcome);
      this.remember();
    },
    frame: (frame) => {
      this.heardAt = performance.now();
      this.frames.push(frame);
      this.observer?.frame(frame);
      if (!isKeyframe(frame)) this.local.framePassed();
    },
    inspection: (inspection) => {
      this.inspection.value = inspection;
    },
    runHere: (order) => this.local.start(order),
    answers: (answers) => this.local.hearAnswers(answers),
    cleared: (nothing) => {
      this.observer?.cleared(nothing);
      this.local.stop();
      batch(() => {
        this.workspace.clearConsole();
        this.hub.value = null;
      });
    },
    printout: (printout) => {
      this.workspace.hear(printout);
      this.observer?.printout(printout);
    },
    hub: ({ view }) => {
      this.hub.value = view;
    },
    checked: (answer) => {
      this.workspace.checked(answer);
      this.observer?.checked(answer);
      if (answer.error === null) this.submission?.onTaken?.();
      this.submission = undefined;
      if (this.nextSubmission) this.submit(this.nextSubmission);
    },
    arenaChecked: ({ error }) => {
      this.rejection.value = error ?? undefined;
      this.settleArena?.(error === null);
    },
    robotRejected: ({ error }) => {
      const { fitted, own } = this.workspace.robot.value;
      this.rejection.value = error;
      this.nextSubmission = undefined;
      this.workspace.chooseRobot({ fitted, own });
      this.workspace.pending.value = undefined;
    },
    refused: ({ reason }) => {
      this.settleArena?.(false);
      this.refusal.value = reason;
      this.nextSubmission = undefined;
      this.workspace.pending.value = undefined;
    },
    closed: (reason) => {
      if (this.opening) this.opening.reject(new Error('The connection dropped.'));
      else if (reason && !this.isBench) this.end(reason);
      else void this.reconnect();
    },
  };
}
