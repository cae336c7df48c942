import type { ClientMessages } from '@inktrack/protocol';
import type { LiveMatch } from '@inktrack/runner';
import type { Seat } from './roster.ts';

/** A page sends its next calls only once the last are answered, or its program has started afresh. */
const MOST_UNANSWERED = 8;

let lastRun = 0;

/** Joins a robot in one match to a program that runs in its player's browser. */
export class RemoteLink {
  /** Tells the calls of the current program from those of an earlier one that are still on their way. */
  private run: number | undefined;
  private unanswered = 0;

  constructor(
    private readonly seat: Seat,
    private readonly index: number,
    private readonly match: LiveMatch,
  ) {}

  begin(seed: number): void {
    const { program, connection } = this.seat;
    this.run = ++lastRun;
    this.match.send({ kind: 'remote', seat: this.index, program });
    if (connection) connection.send('runHere', { run: this.run, program, seed });
    else this.end();
  }

  call({ run, batch, calls }: ClientMessages['calls']): void {
    if (run !== this.run || this.unanswered >= MOST_UNANSWERED) return;
    this.unanswered++;
    this.match.call({ kind: 'calls', seat: this.index, batch, calls });
  }

  answered(batch: number, answers: (number | null)[]): void {
    this.unanswered--;
    this.seat.connection?.send('answers', { batch, answers });
  }

  /** The robot's motors let go, as at the end of any program. */
  end(run = this.run, failed?: boolean): void {
    if (run === undefined || run !== this.run) return;
    this.run = undefined;
    this.match.send({ kind: 'release', seat: this.index, failed });
  }
}
