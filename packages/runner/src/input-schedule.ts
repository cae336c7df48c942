import type { Match } from '@inktrack/match';
import { type HubButton, type LoggedInput, TICKS_PER_SECOND } from '@inktrack/protocol';

const PRESS_TICKS = 0.2 * TICKS_PER_SECOND;

export interface Press {
  button: HubButton;
  seconds: number;
}

/** Holds each button down on every hub for a moment. */
export function buttonInputs(presses: Press[], seats: number): LoggedInput[] {
  // In the order of time, so that a release comes before a press of the same button on the same tick.
  return [...presses]
    .sort((a, b) => a.seconds - b.seconds)
    .flatMap(({ button, seconds }) =>
      Array.from({ length: 2 * seats }, (_, i): LoggedInput => {
        const down = i < seats;
        const tick = Math.round(seconds * TICKS_PER_SECOND) + (down ? 0 : PRESS_TICKS);
        return { tick, input: { kind: 'button', seat: i % seats, button, down } };
      }),
    );
}

/** Inputs that are known before a match starts. Those for the same tick keep their order. */
export class InputSchedule {
  private readonly inputs: LoggedInput[];
  private next = 0;

  constructor(inputs: LoggedInput[]) {
    this.inputs = inputs.toSorted((a, b) => a.tick - b.tick);
  }

  /** Call it before each step. */
  applyDue(match: Match): void {
    while (this.inputs[this.next]?.tick <= match.tick) match.apply(this.inputs[this.next++].input);
  }
}
