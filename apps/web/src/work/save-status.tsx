import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import { text } from '../text.ts';
import { HistorySheet } from './history-sheet.tsx';
import type { KeptWork, WorkState } from './kept-work.ts';
import type { WorkFault } from './work-api.ts';

const isFault = (state: WorkState): state is WorkFault => Object.hasOwn(text.work.faults, state);

function Trouble({ work, fault, onClose }: { work: KeptWork; fault: WorkFault; onClose(): void }): JSX.Element {
  const isClash = fault === 'changedElsewhere';
  return (
    <Sheet title={text.work.troubleTitle} closeLabel={text.close} onClose={onClose}>
      <p>{text.work.faults[fault]}</p>
      <p>{isClash ? text.work.bothKept : work.hasLocalCopy.value ? text.work.keptHere : text.work.notKeptHere}</p>
      {isClash && (
        <div class="row">
          <button type="submit" class="primary" onClick={() => work.settle('mine')}>
            {text.work.keepMine}
          </button>
          <button type="submit" onClick={() => work.settle('theirs')}>
            {text.work.takeTheirs}
          </button>
        </div>
      )}
    </Sheet>
  );
}

function labelOf(work: KeptWork): string {
  const state = work.state.value;
  if (!isFault(state) || state === 'changedElsewhere') return text.work.states[state];
  if (!work.hasLocalCopy.value) return text.work.states.lost;
  return state === 'offline' || state === 'diskFull' ? text.work.states[state] : text.work.states.failed;
}

/** Whether the work is saved, what to do if not, and the way to its history. */
export function SaveStatus({ work }: { work: KeptWork }): JSX.Element {
  const sheet = useSignal<'history' | 'trouble' | undefined>(undefined);
  const close = (): void => {
    sheet.value = undefined;
  };
  const state = work.state.value;
  const fault = isFault(state) ? state : undefined;
  // The sheet must not spring open by itself at the next fault.
  if (!fault && sheet.peek() === 'trouble') close();
  return (
    <div class="save-status" data-state={fault ? 'fault' : state}>
      {/* A screen reader hears of trouble, and not of every save. */}
      <span aria-live={fault ? 'polite' : 'off'}>{labelOf(work)}</span>
      {fault && (
        <button
          type="button"
          class={fault === 'changedElsewhere' ? 'primary' : ''}
          onClick={() => (sheet.value = 'trouble')}
        >
          {fault === 'changedElsewhere' ? text.work.choose : text.work.why}
        </button>
      )}
      <button type="button" onClick={() => (sheet.value = 'history')}>
        {text.work.history}
      </button>
      {sheet.value === 'history' && <HistorySheet work={work} onClose={close} />}
      {sheet.value === 'trouble' && fault && <Trouble work={work} fault={fault} onClose={close} />}
    </div>
  );
}
