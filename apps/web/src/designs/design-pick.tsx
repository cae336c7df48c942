import { InputError } from '@inktrack/formats';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { ProblemNote } from '../controls.tsx';
import { loadBringing, useModule } from '../lazy.ts';
import { text } from '../text.ts';
import { DesignSelect } from './design-select.tsx';
import type { DesignKind } from './store.ts';

/** Goes beside a button that takes a file, and hands over one of this browser's designs, or a built-in robot, as one. */
export function DesignPick({ kind, onPick }: { kind: DesignKind; onPick(file: File): void }): JSX.Element | null {
  const bringing = useModule(loadBringing);
  const problem = useSignal('');
  if (typeof bringing !== 'object') return null;
  const choose = (option: string): void => {
    problem.value = '';
    bringing
      .asFile(kind, option)
      .then(onPick, (error) => (problem.value = error instanceof InputError ? error.message : text.designs.gone));
  };
  const label = text.designs.pick[kind];
  const builtIn = kind === 'robot' ? bringing.builtInRobots.filter(({ id }) => id !== 'standard') : [];
  return (
    <>
      <DesignSelect kind={kind} label={label} chosen={{ id: '', name: label }} builtIn={builtIn} onChoose={choose} />
      <ProblemNote words={problem.value} />
    </>
  );
}
