import { type MatchEvent, type Stage, type TableState, TICKS_PER_SECOND } from '@inktrack/protocol';
import type { CameraMode, Viewer } from '@inktrack/scene';
import { computed, signal } from '@preact/signals';
import { type Entrant, isOut, type OutEvent } from './standings.ts';

const CAMERAS: CameraMode[] = ['auto', 'orbit', 'top', 'follow'];
const FEED = { lines: 3, seconds: 5 };

/** What the 3D view is showing, for the parts of the page around it. */
export class Screen {
  readonly viewer = signal<Viewer | undefined>(undefined);
  /** Set if the browser has no WebGL 2. */
  readonly cannotDraw = signal(false);
  readonly stage = signal<Stage | undefined>(undefined);
  readonly mode = computed(() => this.stage.value?.mode ?? 'practice');
  readonly camera = signal<CameraMode>('orbit');
  /** The robot that the follow camera and the sensor panel stay with. */
  readonly followed = signal(0);
  readonly wholeSeconds = signal(0);
  /** The latest robots to go out. */
  readonly feed = signal<OutEvent[]>([]);
  /** Everyone who has gone out since the stage was set, or before. */
  readonly outs = signal<OutEvent[]>([]);
  /** A recording that could not be shown. */
  readonly damaged = signal<'replay' | 'ghost' | undefined>(undefined);
  /** How an FLL round stands. */
  readonly table = signal<TableState | null>(null);
  private fedAtSeconds = 0;

  constructor(camera: CameraMode) {
    this.camera.value = camera;
  }

  follow(seat: number): void {
    this.followed.value = seat;
    this.camera.value = 'follow';
  }

  followNext(entrants: Entrant[]): void {
    const seats = entrants.flatMap(({ outCause }, seat) => (outCause ? [] : [seat]));
    const after = this.followed.value - Number(this.camera.value !== 'follow');
    if (seats.length > 0) this.follow(seats.find((seat) => seat > after) ?? seats[0]);
  }

  nextCamera(): void {
    this.camera.value = CAMERAS[(CAMERAS.indexOf(this.camera.value) + 1) % CAMERAS.length];
  }

  begin(stage: Stage, earlier: MatchEvent[]): void {
    this.outs.value = earlier.filter(isOut);
    this.stage.value = stage;
    this.table.value = earlier.findLast((event) => event.kind === 'table')?.table ?? null;
    this.clearFeed();
  }

  clearFeed(): void {
    if (this.feed.peek().length > 0) this.feed.value = [];
  }

  note(event: MatchEvent): void {
    if (event.kind === 'table') this.table.value = event.table;
    if (!isOut(event)) return;
    this.outs.value = [...this.outs.value, event];
    this.feed.value = [...this.feed.value, event].slice(-FEED.lines);
    this.fedAtSeconds = event.tick / TICKS_PER_SECOND;
  }

  showTime(seconds: number): void {
    this.wholeSeconds.value = Math.floor(seconds);
    if (seconds > this.fedAtSeconds + FEED.seconds) this.clearFeed();
  }
}
