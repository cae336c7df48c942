import type { Season } from '@inktrack/formats';
import type { Place, Point } from '@inktrack/geometry';
import type { Handling, SavedPosition } from '@inktrack/protocol';
import { computed, effect, signal } from '@preact/signals';
import type { Screen } from '../../match/screen.ts';
import type { MeetSession } from '../meet-session.ts';
import { isOpen } from './launching.ts';
import { betweenWalls, looseThings, outlineOfRobot, snapped } from './placing.ts';

export const ROBOT = 'robot';
/** What was put down is shown there for this long, which is time for the picture to catch up. */
const LINGER_MS = 600;

/** A technician's hands: what they can reach, and what they hold until they put it down. */
export class Hands {
  readonly snaps = signal(true);
  /** The robot or a loose thing, by its id. */
  readonly held = signal<{ id: string; place: Place } | undefined>(undefined);
  readonly state = computed(() => this.session.table.value?.state ?? undefined);
  readonly canTouch = computed(() => {
    const table = this.session.table.value;
    return this.session.hasControl.value && table !== undefined && isOpen(table);
  });
  readonly canMoveRobot = computed(() => this.canTouch.value && Boolean(this.state.value?.isHome));
  private readonly wornKey = computed(() => JSON.stringify(this.state.value?.worn ?? []));
  readonly robotOutline = computed(() => {
    const robot = this.session.robot.value?.robot;
    return robot ? outlineOfRobot(robot, JSON.parse(this.wornKey.value)) : [];
  });
  private readonly loose = computed(() => (this.session.season.value ? looseThings(this.session.season.value) : []));
  readonly things = computed(() => this.loose.value.filter(({ id }) => this.state.value?.atHand.includes(id)));
  private isDown = true;
  private timer: number | undefined;

  constructor(
    private readonly session: MeetSession,
    private readonly screen: Screen,
  ) {}

  /** Shows the robot where it is held. Returns a function that stops. */
  follow(): () => void {
    const stops = [
      effect(() => {
        const held = this.held.value;
        this.screen.viewer.value?.carry(held?.id === ROBOT ? held.place : undefined);
      }),
      effect(() => {
        if (this.session.declined.value || !this.canTouch.value) this.drop();
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      this.drop();
    };
  }

  /** `exactly` leaves out the snapping, as for keys and typed numbers. */
  hold(id: string, place: Place, exactly = false): void {
    const season: Season | undefined = this.session.season.peek();
    if (!season) return;
    const settle = exactly || !this.snaps.peek() ? betweenWalls : snapped;
    clearTimeout(this.timer);
    this.isDown = false;
    this.held.value = { id, place: settle(place, this.outlineOf(id), season) };
  }

  putDown(afterMs = 0): void {
    const held = this.held.peek();
    if (!held || this.isDown) return;
    clearTimeout(this.timer);
    if (afterMs > 0) {
      this.timer = window.setTimeout(() => this.putDown(), afterMs);
      return;
    }
    const { id, place } = held;
    this.isDown = true;
    this.handle(id === ROBOT ? { act: 'place', place } : { act: 'put', thing: id, place });
    this.timer = window.setTimeout(() => this.drop(), LINGER_MS);
  }

  drop(): void {
    clearTimeout(this.timer);
    this.held.value = undefined;
  }

  outlineOf(id: string): Point[] {
    return id === ROBOT ? this.robotOutline.value : (this.loose.value.find((each) => each.id === id)?.outline ?? []);
  }

  handle(handling: Handling): void {
    this.session.send('handle', { handling });
  }

  /** The robot travels bare, since its old attachments may not fit in the new place, nor its new ones in the old. */
  takeUp({ place, worn }: SavedPosition): void {
    const own = this.session.robot.peek()?.robot.attachments ?? [];
    const attachments = worn.filter((wanted) => own.some(({ name }) => name === wanted));
    const swaps = JSON.stringify(attachments) !== this.wornKey.peek();
    this.drop();
    if (swaps) this.handle({ act: 'wear', attachments: [] });
    this.handle({ act: 'place', place });
    if (swaps) this.handle({ act: 'wear', attachments });
  }
}
