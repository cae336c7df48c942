import type { Goal } from '@inktrack/formats/lesson';
import type { Frame, Stage } from '../frame.ts';
import type { OutCause, Printout } from '../match.ts';
import { type Condition, watchersOf } from './conditions.ts';
import { Lookout } from './lookout.ts';
import type { Shortfall, Sight, Watcher } from './watcher.ts';

export { type Condition, conditionsOf } from './conditions.ts';

/** How a run ended without passing. `broken` means that a condition can no longer hold. */
export type Failure = 'finished' | 'stopped' | 'interrupted' | 'error' | 'broken' | OutCause;

export interface Verdict {
  state: 'running' | 'passed' | 'failed';
  failure?: Failure;
  seconds: number;
  /** The conditions that do not hold, and why. */
  shortfalls: Partial<Record<Condition, Shortfall>>;
}

/** Nothing that the robot does later can mend these. */
export const isFinal = ({ kind }: Shortfall): boolean => kind === 'strayInk' || kind === 'offLine' || kind === 'late';

/**
 * Decides whether a run meets a goal, from the frames and print-outs that its player gets.
 * Once it has passed or failed, nothing changes the verdict.
 */
export class Judge {
  verdict: Verdict = { state: 'running', seconds: 0, shortfalls: {} };
  private readonly watchers: [Condition, Watcher][];
  private readonly lookout: Lookout;

  constructor(goal: Goal, keyframe: Frame & { stage: Stage }) {
    this.watchers = watchersOf(goal);
    this.lookout = new Lookout(keyframe.stage);
    this.see(keyframe);
  }

  see(frame: Frame): void {
    if (this.verdict.state !== 'running') return;
    const sight = this.lookout.see(frame);
    for (const [, watcher] of this.watchers) watcher.see?.(sight);
    this.decide(sight, sight.out, !frame.stage && !sight.out);
  }

  /** Words are weighed with the next frame, so that an error straight after them still counts. */
  hear({ kind, text }: Omit<Printout, 'seat'>): void {
    if (this.verdict.state !== 'running') return;
    if (kind === 'error') this.decide(this.lookout.sight, 'error', false);
    else for (const [, watcher] of this.watchers) watcher.hear?.(text);
  }

  /** Practice finishes by itself only when every robot is at rest. A robot that was stopped from outside has not come to rest. */
  end(ending: 'finished' | 'stopped' | 'interrupted'): void {
    if (this.verdict.state !== 'running') return;
    const { sight, stage } = this.lookout;
    const isAtRest = ending === 'finished' && stage.mode === 'practice';
    this.decide(isAtRest ? { ...sight, stillSeconds: Infinity } : sight, ending, ending === 'finished');
  }

  private decide(sight: Sight, ending: Failure | undefined, mayPass: boolean): void {
    const shortfalls: Verdict['shortfalls'] = {};
    for (const [condition, watcher] of this.watchers) {
      const shortfall = watcher.lacks(sight);
      if (shortfall) shortfalls[condition] = shortfall;
    }
    const all = Object.values(shortfalls);
    const failure = ending ?? (all.some(isFinal) ? 'broken' : undefined);
    const { seconds } = sight;
    if (mayPass && all.length === 0) this.verdict = { state: 'passed', seconds, shortfalls };
    else this.verdict = { state: failure ? 'failed' : 'running', failure, seconds, shortfalls };
  }
}
