import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Check } from '../controls.tsx';
import type { Task } from './task.tsx';

interface SwitchProps {
  label: string;
  checked: boolean;
  task: Task;
  save(checked: boolean): Promise<void>;
}

/** A box whose tick the server keeps. It shows the new tick at once, and goes back if the server does not take it. */
export function Switch({ label, checked, task, save }: SwitchProps): JSX.Element {
  const wanted = useSignal<boolean | undefined>(undefined);
  const change = async (on: boolean): Promise<void> => {
    wanted.value = on;
    await task.run(() => save(on));
    if (wanted.value === on) wanted.value = undefined;
  };
  return <Check label={label} checked={wanted.value ?? checked} onChange={change} />;
}
