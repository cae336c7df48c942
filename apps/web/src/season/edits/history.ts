export const UNDO_STEPS = 100;

export interface History<State> {
  past: State[];
  present: State;
  future: State[];
  /** Changes of the same run, such as nudges of one thing, are undone together. */
  run?: string;
}

export const historyOf = <State>(present: State): History<State> => ({ past: [], present, future: [] });

export function recorded<State>(history: History<State>, next: State, run?: string): History<State> {
  const goesOn = run !== undefined && run === history.run;
  const past = goesOn ? history.past : [...history.past, history.present].slice(-UNDO_STEPS);
  return { past, present: next, future: [], run };
}

export function undone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redone<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  return future.length === 0 ? history : { past: [...past, present], present: future[0], future: future.slice(1) };
}
