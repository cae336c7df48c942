import { SPEEDS } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { IconButton } from '../replay/transport-bar.tsx';
import { text } from '../text.ts';
import type { Workbench } from './workbench.ts';

export function RunBar({ workbench }: { workbench: Workbench }): JSX.Element {
  const { session } = workbench;
  const { speed = 1, paused = false } = session.view.value ?? {};
  const isReady = session.online.value && session.view.value !== undefined;
  const isRunning = isReady && workbench.isRunning.value;
  const isHeld = isRunning && paused;
  return (
    <fieldset class="row bare run-bar" aria-label={text.workbench.controls}>
      <button
        type="button"
        class="primary run"
        title={text.workbench.runHint}
        disabled={!isReady}
        onClick={() => workbench.run()}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M7 4 20 12 7 20Z" fill="currentColor" />
        </svg>
        {text.workbench.run}
      </button>
      <button type="button" disabled={!isRunning} onClick={() => workbench.stop()}>
        {text.workbench.stop}
      </button>
      <button type="button" title={text.workbench.resetHint} disabled={!isReady} onClick={() => workbench.reset()}>
        {text.workbench.reset}
      </button>
      <IconButton
        icon={isHeld ? 'play' : 'pause'}
        isMain={false}
        label={isHeld ? text.workbench.resume : text.workbench.pause}
        disabled={!isRunning}
        onClick={() => workbench.pace({ paused: !paused })}
      />
      <IconButton icon="frameOn" label={text.workbench.step} disabled={!isRunning} onClick={() => workbench.step()} />
      <select
        aria-label={text.watching.speed}
        value={speed}
        disabled={!isReady}
        onChange={({ currentTarget }) => workbench.pace({ speed: Number(currentTarget.value) })}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {text.watching.times(each)}
          </option>
        ))}
      </select>
    </fieldset>
  );
}
