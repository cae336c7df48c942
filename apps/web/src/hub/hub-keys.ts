import type { RobotButton } from '@inktrack/protocol';
import { signal } from '@preact/signals';
import { isTyping } from '../match/hand-controls.ts';

/** None of these steers a robot by hand. */
export const HUB_KEYS: Record<RobotButton, string> = {
  left: 'J',
  center: 'K',
  right: 'L',
  up: 'I',
  down: 'M',
  back: 'U',
  bluetooth: 'B',
  touch: 'T',
};

/** The letter on the key, or on a keyboard with another alphabet the one in its place. */
function letterOf({ key, code }: KeyboardEvent): string {
  return /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '');
}

/** Gathers keys and pointers into the hub's buttons that are down, and reports each change. */
export class HubButtons {
  readonly down = signal<ReadonlySet<RobotButton>>(new Set());
  /** What is held, by key code or pointer id. */
  private readonly held = new Map<string | number, RobotButton>();

  constructor(private readonly onChange: (button: RobotButton, down: boolean) => void) {}

  /** Returns a function that stops listening, and lets go of everything. */
  listen(buttons: readonly RobotButton[]): () => void {
    const stopping = new AbortController();
    const options = { signal: stopping.signal };
    const keyDown = (event: KeyboardEvent): void => {
      if (isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
      const button = buttons.find((each) => HUB_KEYS[each] === letterOf(event));
      if (!button || document.querySelector('dialog[open]:not(.try-it)')) return;
      event.preventDefault();
      this.press(event.code, button);
    };
    const letGo = (): void => {
      this.held.clear();
      this.report();
    };
    addEventListener('keydown', keyDown, options);
    addEventListener('keyup', ({ code }) => this.release(code), options);
    for (const type of ['pointerup', 'pointercancel'] as const)
      addEventListener(type, ({ pointerId }) => this.release(pointerId), options);
    addEventListener('blur', letGo, options);
    return () => {
      stopping.abort();
      letGo();
    };
  }

  press(source: string | number, button: RobotButton): void {
    this.held.set(source, button);
    this.report();
  }

  release(source: string | number): void {
    if (this.held.delete(source)) this.report();
  }

  private report(): void {
    const [before, now] = [this.down.peek(), new Set(this.held.values())];
    this.down.value = now;
    for (const button of before) if (!now.has(button)) this.onChange(button, false);
    for (const button of now) if (!before.has(button)) this.onChange(button, true);
  }
}
