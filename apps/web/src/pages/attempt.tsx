import { type ReadonlySignal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { problemOf } from '../colyseus/link.ts';
import { ProblemNote } from '../controls.tsx';
import { type Problem, text } from '../text.ts';

export interface Attempt {
  busy: ReadonlySignal<boolean>;
  problem: ReadonlySignal<Problem | undefined>;
  run(enter: () => Promise<unknown>): void;
  fail(problem: Problem): void;
}

/** The state of trying to get into a room. */
export function useAttempt(): Attempt {
  const busy = useSignal(false);
  const problem = useSignal<Problem | undefined>(undefined);
  const fail = (reason: Problem): void => {
    busy.value = false;
    problem.value = reason;
  };
  const run = (enter: () => Promise<unknown>): void => {
    if (busy.value) return;
    busy.value = true;
    problem.value = undefined;
    enter().catch((error) => fail(problemOf(error)));
  };
  return { busy, problem, run, fail };
}

export function AttemptStatus({ attempt: { busy, problem } }: { attempt: Attempt }): JSX.Element | null {
  if (problem.value) return <ProblemNote words={text.problems[problem.value]} />;
  return busy.value ? (
    <p class="hint" role="status">
      {text.connecting}
    </p>
  ) : null;
}
