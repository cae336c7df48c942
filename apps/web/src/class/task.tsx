import { type Signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { ProblemNote } from '../controls.tsx';
import { type ClassError, faultOf, inWords } from './class-api.ts';

export interface Task {
  busy: Signal<boolean>;
  fault: Signal<ClassError | undefined>;
  /** It never rejects. */
  run(work: () => Promise<unknown>): Promise<void>;
}

/** The state of something that the user has asked the server for. `after` fetches what it has changed. */
export function useTask(after?: () => Promise<unknown>): Task {
  const busy = useSignal(false);
  const fault = useSignal<ClassError | undefined>(undefined);
  const run = async (work: () => Promise<unknown>): Promise<void> => {
    busy.value = true;
    fault.value = undefined;
    try {
      await work();
    } catch (error) {
      fault.value = faultOf(error);
    }
    await after?.();
    busy.value = false;
  };
  return { busy, fault, run };
}

export function TaskFault({ task }: { task: Task }): JSX.Element | null {
  const fault = task.fault.value;
  return fault ? <ProblemNote words={inWords(fault)} /> : null;
}
