import { CARDS, type Card, HUB_BUTTONS, type HubButton, ROBOT_BUTTONS, TICK_MS } from '@inktrack/protocol';

const bitOf = (button: HubButton): number => 1 << HUB_BUTTONS.indexOf(button);

/** A program may catch a stop that it is `asked` for. */
type Stop = 'asked' | 'forced';

export class Buttons {
  /** When the program was last told to stop. */
  stoppedAtMs = -Infinity;
  card: Card | null = null;
  /** Whether the program has looked at them. */
  watched = false;
  private stop: Stop | undefined;
  private readonly keys = ROBOT_BUTTONS.map(() => ({ presses: 0, pressedAtMs: 0 }));
  private held = 0;
  private stopSet = 0;

  constructor(private readonly nowMs: () => number) {}

  get touched(): boolean {
    return (this.read() & bitOf('touch')) !== 0;
  }

  /** For a new program, with the button that stops it. */
  reset(stop: HubButton): void {
    this.stop = undefined;
    this.stoppedAtMs = -Infinity;
    this.watched = false;
    this.stopSet = bitOf(stop);
    for (const key of this.keys) key.presses = 0;
  }

  press(button: HubButton, down: boolean): void {
    const card = CARDS.find((each) => each === button);
    if (card) this.card = down ? card : this.card === card ? null : this.card;
    else if (button !== 'stop') this.pressKey(button, down);
    else if (down) this.forceStop();
  }

  forceStop(): void {
    this.stop = 'forced';
  }

  /** The stop that has come since this was last called. */
  takeStop(): Stop | undefined {
    const { stop } = this;
    if (stop) this.stoppedAtMs = this.nowMs();
    this.stop = undefined;
    return stop;
  }

  private pressKey(button: HubButton, down: boolean): void {
    const bit = bitOf(button);
    if (down === ((this.held & bit) !== 0)) return;
    this.held ^= bit;
    if (!down) return;
    const key = this.keys[HUB_BUTTONS.indexOf(button)];
    key.presses++;
    key.pressedAtMs = this.nowMs();
    if (this.stopSet & bit && (this.held & this.stopSet) === this.stopSet) this.stop ??= 'asked';
  }

  read(): number {
    this.watched = true;
    return this.held;
  }

  /** 0 if it is up. */
  heldMs(button: number): number {
    const key = this.keys[button];
    return this.read() & (1 << button) && key ? this.nowMs() - key.pressedAtMs + TICK_MS : 0;
  }

  presses(button: number): number {
    this.watched = true;
    return this.keys[button]?.presses ?? 0;
  }

  /** The buttons that together stop the program, or 0 for none. */
  setStop(set: number): void {
    this.stopSet = set | 0;
  }
}
