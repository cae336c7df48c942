import { HUB_BUTTONS, type HubButton, TICK_MS } from '@inktrack/protocol';

/** A click on a page can be shorter than any finger's press, and a menu that looks ten times a second would miss it. */
const LEAST_HELD_MS = 150;
const LEAST_GAP_MS = 50;
const MOST_QUEUED = 4;

export const bitOf = (button: HubButton): number => 1 << HUB_BUTTONS.indexOf(button);

class Key {
  down = false;
  wanted = false;
  /** Presses that are still to begin. */
  queued = 0;
  presses = 0;
  changedAtMs = -LEAST_GAP_MS;
}

/** A hub's buttons. Every press is seen, and lasts long enough. */
export class Buttons {
  /** Set once the program is to stop. */
  stopPressed = false;
  /** Whether the program has looked at them. */
  watched = false;
  private readonly keys = HUB_BUTTONS.map(() => new Key());
  private held = 0;
  private stopSet = 0;
  private settling = false;

  constructor(private readonly nowMs: () => number) {}

  get touched(): boolean {
    this.watched = true;
    return (this.held & bitOf('touch')) !== 0;
  }

  /** For a new program, with the button that stops it. */
  reset(stop: HubButton): void {
    this.stopPressed = false;
    this.watched = false;
    this.stopSet = bitOf(stop);
    for (const key of this.keys) key.presses = 0;
  }

  press(button: HubButton, down: boolean): void {
    const key = this.keys[HUB_BUTTONS.indexOf(button)];
    if (down && !key.wanted) key.queued = Math.min(MOST_QUEUED, key.queued + 1);
    key.wanted = down;
    this.settling = true;
    this.settle();
  }

  /** Call it once a tick. */
  settle(): void {
    if (!this.settling) return;
    this.settling = false;
    for (let button = 0; button < this.keys.length; button++) {
      const key = this.keys[button];
      if (key.down ? key.wanted && key.queued === 0 : key.queued === 0) continue;
      this.settling = true;
      if (this.nowMs() - key.changedAtMs >= (key.down ? LEAST_HELD_MS : LEAST_GAP_MS)) this.toggle(key, 1 << button);
    }
  }

  read(): number {
    this.watched = true;
    return this.held;
  }

  /** 0 if it is up. */
  heldMs(button: number): number {
    this.watched = true;
    const key = this.keys[button];
    return key?.down ? this.nowMs() - key.changedAtMs + TICK_MS : 0;
  }

  presses(button: number): number {
    this.watched = true;
    return this.keys[button]?.presses ?? 0;
  }

  /** The buttons that together stop the program, or 0 for none. */
  setStop(set: number): void {
    this.stopSet = set | 0;
  }

  private toggle(key: Key, bit: number): void {
    key.down = !key.down;
    key.changedAtMs = this.nowMs();
    this.held ^= bit;
    if (!key.down) return;
    key.queued--;
    key.presses++;
    if (this.stopSet & bit && (this.held & this.stopSet) === this.stopSet) this.stopPressed = true;
  }
}
