import type { Match } from '@inktrack/match';
import type { LoggedInput } from '@inktrack/protocol';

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
