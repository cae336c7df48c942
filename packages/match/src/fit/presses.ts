import type { HubModel } from '@inktrack/formats';
import { HUB_BUTTONS, type HubButton, type NumberDevices } from '@inktrack/protocol';

const LEAST_TICKS = 4;
const LONG_PRESS_MS = 300;

const times = (count: number, button: HubButton): HubButton[] => Array.from({ length: count }, () => button);
const counts = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** Ways through a menu: some steps along it, and a button to start. Each then walks on, for menus that come back. */
export function menuScripts(hub: HubModel): HubButton[][] {
  const picks: HubButton[][] = [
    ...counts(0, 9).map((steps): HubButton[] => [...times(steps, 'right'), 'center']),
    ...counts(1, 3).map((steps): HubButton[] => [...times(steps, 'left'), 'center']),
    ...(hub === 'ev3'
      ? [...counts(1, 5).map((steps): HubButton[] => [...times(steps, 'down'), 'center']), times(1, 'up')]
      : [...counts(0, 3).map((steps): HubButton[] => [...times(steps, 'right'), 'left']), times(1, 'bluetooth')]),
  ];
  const onward: HubButton[] = ['center', 'right', 'center', 'right', 'center', 'left', 'left', 'right'];
  return picks.map((pick) => [...pick, ...onward]);
}

/** Presses a script's buttons one by one. Each press and each gap lasts until the program has seen it. */
export class Presser {
  everRead = false;
  /** Even steps are gaps, and odd ones presses. */
  private step = 0;
  private ticks = 0;
  private seen = false;

  constructor(private readonly script: HubButton[]) {}

  /** Whether the program still looks for a press, when none is left. */
  get exhausted(): boolean {
    return this.step > 2 * this.script.length;
  }

  /** Returns whether a button has just gone down. */
  tick(): boolean {
    if (!this.seen || ++this.ticks < LEAST_TICKS) return false;
    this.step++;
    this.ticks = 0;
    this.seen = false;
    return this.step % 2 === 1;
  }

  calls(): Partial<NumberDevices> {
    return {
      'buttons.held': () => (this.look() < 0 ? 0 : 1 << this.look()),
      'buttons.heldFor': (button) => (this.look() === button ? LONG_PRESS_MS : 0),
      'buttons.presses': (button) => {
        this.look();
        return this.script.slice(0, (this.step + 1) >> 1).filter((each) => each === HUB_BUTTONS[button]).length;
      },
    };
  }

  /** The button that is down, or -1. */
  private look(): number {
    this.seen = this.everRead = true;
    return this.step % 2 === 1 ? HUB_BUTTONS.indexOf(this.script[this.step >> 1]) : -1;
  }
}
