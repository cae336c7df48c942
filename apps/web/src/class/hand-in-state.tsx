import type { HandInView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';

export function stateOf(handIn: HandInView | null): keyof typeof text.classes.states {
  if (!handIn) return 'none';
  if (!handIn.verdict) return 'trying';
  if (handIn.verdict.error !== null) return 'fails';
  return handIn.verdict.outCause === 'idle' ? 'still' : 'works';
}

/** A traceback in one line. */
function gistOf(traceback: string): string {
  const line = [...traceback.matchAll(/^ {2}File ".*", line (\d+)/gm)].at(-1)?.[1];
  const message = traceback.split('\n').find((each) => !/^( {2}|Traceback )/.test(each)) ?? '';
  return line ? `${text.classes.atLine(line)}: ${message}` : message;
}

export function HandInState({ handIn, isShort }: { handIn: HandInView | null; isShort?: boolean }): JSX.Element {
  const state = stateOf(handIn);
  const error = handIn?.verdict?.error;
  return (
    <span class="hand-in-state" data-state={state}>
      {text.classes.states[state]} {error && !isShort && <code title={gistOf(error)}>{gistOf(error)}</code>}
    </span>
  );
}
