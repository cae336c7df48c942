import type { Start } from '@inktrack/formats';
import { type BenchSetup, CLASS_ARENAS, OWN_ARENA, sparringMode } from '@inktrack/protocol';
import { computed, effect, signal, untracked } from '@preact/signals';
import { designIdIn } from '../designs/options.ts';
import { bringTo } from '../designs/room-choices.tsx';
import { Screen } from '../match/screen.ts';
import type { Workspace } from '../program/workspace.ts';
import { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { Inspector } from './inspector.ts';

export const FIRST_SETUP: BenchSetup = { arena: 'blank', start: null, rivals: [], seed: 1 };

const isSparring = (arena: string): boolean => arena === CLASS_ARENAS.contest || sparringMode(arena) !== undefined;

/** One pupil's own room, with the arena's picture and the controls of a run. */
export class Workbench {
  readonly session: Session;
  readonly screen = new Screen('top');
  readonly inspector: Inspector;
  readonly setup = signal(FIRST_SETUP);
  /** Set once a design could not be brought, if there was no other arena to go back to. */
  readonly lostArena = signal(false);
  readonly keepsInk = signal(false);
  readonly phase = computed(() => this.session.view.value?.phase ?? 'lobby');
  readonly isRunning = computed(() => this.phase.value === 'playing');
  /** The last setup that the server took, to go back to if it refuses another. */
  private accepted: BenchSetup;
  /** The design that the room has, and the one that is on its way there. */
  private brought: { room: string; arena: string } | undefined;
  private bringing: Promise<void> | undefined;
  /** The last robot that was sent unasked, so that a refusal does not bring it again and again. */
  private offeredRobot = '';
  private readonly stops: (() => void)[];

  constructor(workspace: Workspace, setup = FIRST_SETUP) {
    const session = Session.forBench(workspace);
    const { screen } = this;
    this.session = session;
    this.inspector = new Inspector(session, screen);
    this.setup.value = setup;
    this.accepted = setup;
    const round = computed(() => session.view.value?.round);
    this.stops = [
      // A new room has no match yet, and nor has one whose match failed, or that was left.
      effect(() => {
        if (session.online.value && session.view.value && this.phase.value === 'lobby') untracked(() => this.reset());
      }),
      effect(() => {
        if (round.value && !this.bringing) this.accepted = this.setup.peek();
      }),
      effect(() => this.showOwnRobot()),
      effect(() => {
        const refusal = session.refusal.value;
        if (!refusal || this.bringing) return;
        screen.viewer.peek()?.carry(undefined);
        // A remembered setup may name an arena that the server no longer has.
        const isUnplayable =
          ['badStart', 'noSuchArena', 'arenaTooSmall'].includes(refusal) && this.accepted === this.setup.peek();
        this.setup.value = isUnplayable ? FIRST_SETUP : this.accepted;
        if (isUnplayable && this.accepted !== FIRST_SETUP) untracked(() => this.reset());
      }),
      effect(() => {
        const viewer = screen.viewer.value;
        if (!viewer) return undefined;
        viewer.openSketchpad();
        return untracked(() => session.frames.connect((frame) => viewer.receive(frame)));
      }),
      effect(() => {
        const viewer = screen.viewer.value;
        if (!viewer) return;
        viewer.speed = session.view.value?.speed ?? 1;
        viewer.openSketchpad().keepsInk = this.keepsInk.value;
      }),
      this.inspector.open(),
    ];
  }

  run(): void {
    if (this.phase.peek() === 'lobby') this.reset();
    if (this.bringing) void this.bringing.then(() => this.session.submitProgram());
    else this.session.submitProgram();
  }

  /** Starts a run with no program, for a person to steer. */
  driveByHand(): void {
    this.session.send('driver', { driver: 'hand' });
    this.session.submitRobot();
  }

  stop(): void {
    this.session.send('halt', {});
  }

  /** Puts the robots back at their starts. Their ink stays, faintly. */
  reset(): void {
    const setup = this.setup.peek();
    const room = this.session.view.peek()?.watchId ?? '';
    if (this.bringing) return;
    if (!designIdIn(setup.arena)) this.session.send('setUp', setup);
    else if (this.brought?.room === room && this.brought.arena === setup.arena)
      this.session.send('setUp', { ...setup, arena: OWN_ARENA });
    else this.bringing = this.bring(setup.arena, room);
  }

  setUp(change: Partial<BenchSetup>): void {
    this.setup.value = { ...this.setup.peek(), ...change };
    this.reset();
  }

  /** Sparring needs a rival, and a start belongs to its arena. */
  chooseArena(arena: string): void {
    const { rivals, arena: before } = this.setup.peek();
    const forSparring = rivals.length > 0 ? rivals : ['easy' as const];
    this.setUp({
      arena,
      start: null,
      scored: true,
      rivals: isSparring(arena) ? forSparring : isSparring(before) ? [] : rivals,
    });
  }

  /** Where the robot stands now. */
  place(): Start | undefined {
    return this.screen.viewer.peek()?.placeOf(0);
  }

  pace(change: { speed?: number; paused?: boolean }): void {
    const { speed = 1, paused = false } = this.session.view.peek() ?? {};
    this.session.send('pace', { speed, paused, ...change });
  }

  step(): void {
    if (!this.session.view.peek()?.paused) this.pace({ paused: true });
    this.session.send('step', {});
  }

  /** In a running Tron match, ink is part of the rules, so only that of earlier runs goes. */
  clearInk(): void {
    const viewer = this.screen.viewer.peek();
    const { mode, paused } = this.session.view.peek() ?? {};
    viewer?.openSketchpad().clearEarlier();
    if (this.isRunning.peek() && mode === 'tron') return;
    if (this.isRunning.peek()) this.session.send('eraseInk', {});
    if (!this.isRunning.peek() || paused) viewer?.wipeInk();
  }

  close(): void {
    for (const stop of this.stops) stop();
    if (this.isRunning.peek()) this.stop();
    this.session.leave();
  }

  private async bring(arena: string, room: string): Promise<void> {
    const { session } = this;
    let isTaken = false;
    await bringTo(session, async ({ arenaFor, fileOf }) => {
      isTaken = await session.bringArena(fileOf(await arenaFor(arena)));
    });
    this.bringing = undefined;
    // A new connection asks again.
    if (!session.online.peek()) return;
    const refusal = session.refusal.peek();
    if (isTaken) {
      this.brought = { room, arena };
    } else {
      // The next message would wipe it away.
      if (refusal) session.rejection.value = text.problems[refusal];
      // The refusal may have been of another message, so the room may have either arena.
      if (refusal && refusal !== 'arenaTooLarge') this.brought = undefined;
      if (this.accepted.arena === arena) {
        this.accepted = FIRST_SETUP;
        this.lostArena.value = true;
      }
      if (this.setup.peek().arena === arena) this.setup.value = this.accepted;
    }
    this.reset();
  }

  /** A room that is new, or saved work that has just come, would show the standard robot until the next run. */
  private showOwnRobot(): void {
    const { workspace, view } = this.session;
    if (this.phase.value !== 'ready' || workspace.pending.value || !workspace.hasUnsentRobot.value) return;
    const offer = `${view.peek()?.watchId} ${workspace.shown.value.robot.own?.text}`;
    if (offer === this.offeredRobot) return;
    this.offeredRobot = offer;
    untracked(() => this.session.submitRobot({ waits: true }));
  }
}
