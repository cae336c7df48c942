import { MOST_CALLS_PER_MESSAGE, PENDING, type RemoteCall } from '@inktrack/protocol';

interface Question {
  call: RemoteCall;
  answer?: number;
  /** How many threads have asked in this tick, and how many have still to hear the answer. */
  asking: number;
  waiting: number;
}

/** The next of these to the same device makes the last pointless. */
const REPLACEABLE = ['base.drive', 'motor.run', 'motor.dc', 'hub.mark'];

/** A program's calls on their way to the server, in order, one batch at a time. */
export class CallQueue {
  private queued: (Question | { call: RemoteCall })[] = [];
  private sent: typeof this.queued | undefined;
  private readonly questions = new Map<string, Question>();

  /** A program that is this far ahead of its robot should wait. */
  get isFull(): boolean {
    return this.queued.length >= 2 * MOST_CALLS_PER_MESSAGE;
  }

  get isEmpty(): boolean {
    return this.queued.length === 0 && !this.sent;
  }

  /** For a command that cannot fail, so the program need not wait for it. */
  tell(call: RemoteCall): void {
    const steady = this.queued.findLastIndex((each) => !REPLACEABLE.includes(each.call.name));
    const isOutdated = ({ name, values }: RemoteCall): boolean =>
      name === call.name && (name === 'hub.mark' || values[0] === call.values[0]);
    this.queued = this.queued.filter((each, i) => i <= steady || !isOutdated(each.call));
    this.queued.push({ call });
  }

  /** Answers `PENDING` until the server has. The sandbox asks again in every tick until then. */
  ask(call: RemoteCall): number {
    const key = `${call.name} ${call.values}`;
    const question = this.questions.get(key) ?? { call, asking: 0, waiting: 0 };
    if (question.answer !== undefined) {
      if (--question.waiting <= 0) this.questions.delete(key);
      return question.answer;
    }
    if (!this.questions.has(key)) this.queued.push(question);
    this.questions.set(key, question);
    question.waiting = ++question.asking;
    return PENDING;
  }

  beforeTick(): void {
    for (const question of this.questions.values()) question.asking = 0;
  }

  /** Nothing while the last batch is unanswered. */
  takeBatch(): RemoteCall[] {
    if (this.sent || this.queued.length === 0) return [];
    this.sent = this.queued.splice(0, MOST_CALLS_PER_MESSAGE);
    return this.sent.map(({ call }) => call);
  }

  hear(answers: (number | null)[]): void {
    for (const [i, entry] of (this.sent ?? []).entries()) {
      if (!('waiting' in entry)) continue;
      if (answers[i] === null) this.queued.push(entry);
      else entry.answer = answers[i];
    }
    this.sent = undefined;
  }
}
