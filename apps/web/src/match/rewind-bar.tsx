import type { ModeName } from '@inktrack/protocol';
import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { TransportBar } from '../replay/transport-bar.tsx';
import { text } from '../text.ts';
import type { Rewind } from './rewind.ts';
import type { Screen } from './screen.ts';
import type { Entrant } from './standings.ts';

interface RewindBarProps {
  rewind: Rewind;
  screen: Screen;
  mode: ModeName;
  entrants: Entrant[];
  /** A hub has keys of its own, and someone who has just crashed may still be pressing the arrows. */
  wasDriving: boolean;
}

/** The player's controls under a live match. When they go, the picture returns to live. */
export function RewindBar({ rewind, screen, mode, entrants, wasDriving }: RewindBarProps): JSX.Element {
  useEffect(() => rewind.start(), [rewind]);
  useSignalEffect(() => {
    if (!screen.damaged.value) return;
    screen.damaged.value = undefined;
    rewind.giveUp();
  });
  const isLive = rewind.state.value === 'live';
  return (
    <TransportBar
      transport={rewind.transport}
      screen={screen}
      mode={mode}
      entrants={entrants}
      isLive={isLive}
      withoutKeys={isLive && wasDriving}
      toEnd={() => rewind.returnToLive()}
    >
      {isLive ? (
        <p class="live">{text.watching.live}</p>
      ) : (
        <button type="button" class="primary" onClick={() => rewind.returnToLive()}>
          {text.watching.toLive}
        </button>
      )}
    </TransportBar>
  );
}

export function RewindStatus({ rewind: { state, failed } }: { rewind: Rewind }): JSX.Element | null {
  if (failed.value)
    return (
      <p class="pill warning" role="alert">
        {text.watching.rewindFailed}{' '}
        <button type="button" class="icon" aria-label={text.close} onClick={() => (failed.value = false)}>
          ×
        </button>
      </p>
    );
  if (state.value === 'live') return null;
  return (
    <p class="pill" role="status">
      {state.value === 'waiting' ? text.watching.rewinding : text.watching.rewound}
    </p>
  );
}
