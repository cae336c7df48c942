import type { Steering } from '@inktrack/protocol';
import { signal } from '@preact/signals';

export type Direction = 'left' | 'right' | 'forward' | 'back';

/** By place on the keyboard, so that WASD works on any layout. */
const KEYS: Record<string, Direction> = {
  ArrowLeft: 'left',
  ArrowRight: 'right',
  ArrowUp: 'forward',
  ArrowDown: 'back',
  KeyA: 'left',
  KeyD: 'right',
  KeyW: 'forward',
  KeyS: 'back',
};
/** In the standard gamepad layout. */
const PAD_BUTTONS: Record<Direction, number> = { forward: 12, back: 13, left: 14, right: 15 };
const PAD = { pollMs: 40, deadZone: 0.2, steps: 10 };

export function isTyping({ target }: Event): boolean {
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('input, select, textarea'));
}

function readGamepads(): { forward: number; turn: number } {
  // Some browsers hide gamepads from pages on plain HTTP.
  const pads = navigator.getGamepads?.().filter((pad) => pad !== null) ?? [];
  const stick = (value = 0): number => (Math.abs(value) < PAD.deadZone ? 0 : Math.round(value * PAD.steps) / PAD.steps);
  const sum = (read: (pad: Gamepad, pressed: (direction: Direction) => number) => number): number =>
    pads.reduce(
      (total, pad) => total + read(pad, (direction) => Number(pad.buttons[PAD_BUTTONS[direction]]?.pressed ?? false)),
      0,
    );
  return {
    forward: sum((pad, pressed) => pressed('forward') - pressed('back') - stick(pad.axes[1])),
    turn: sum((pad, pressed) => pressed('right') - pressed('left') + stick(pad.axes[0])),
  };
}

/** Gathers keyboard, touch and gamepad into one steering, and reports each change. */
export class HandControls {
  readonly penDown = signal(true);
  /** What is held, by key code or pointer id. */
  private readonly held = new Map<string | number, Direction>();
  private last: Steering = { forward: 0, turn: 0, pen: true };

  constructor(private readonly onChange: (steering: Steering) => void) {}

  /** Returns a function that stops listening, and lets go of everything. */
  listen(): () => void {
    const stopping = new AbortController();
    const options = { signal: stopping.signal };
    const letGo = (): void => {
      this.held.clear();
      this.report();
    };
    addEventListener('keydown', (event) => this.keyDown(event), options);
    addEventListener('keyup', ({ code }) => this.release(code), options);
    addEventListener('blur', letGo, options);
    const polling = setInterval(() => this.report(), PAD.pollMs);
    this.onChange(this.last);
    return () => {
      stopping.abort();
      clearInterval(polling);
      letGo();
    };
  }

  press(source: string | number, direction: Direction): void {
    this.held.set(source, direction);
    this.report();
  }

  release(source: string | number): void {
    this.held.delete(source);
    this.report();
  }

  togglePen(): void {
    this.penDown.value = !this.penDown.value;
    this.report();
  }

  private keyDown(event: KeyboardEvent): void {
    if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.code === 'KeyP' && !event.repeat) this.togglePen();
    if (!KEYS[event.code]) return;
    event.preventDefault();
    this.press(event.code, KEYS[event.code]);
  }

  private report(): void {
    const directions = new Set(this.held.values());
    const axis = (plus: Direction, minus: Direction, pad: number): number =>
      Math.max(-1, Math.min(1, Number(directions.has(plus)) - Number(directions.has(minus)) + pad));
    const pad = readGamepads();
    const now = {
      forward: axis('forward', 'back', pad.forward),
      turn: axis('right', 'left', pad.turn),
      pen: this.penDown.peek(),
    };
    if (now.forward === this.last.forward && now.turn === this.last.turn && now.pen === this.last.pen) return;
    this.last = now;
    this.onChange(now);
  }
}
