import { BUTTONS_OF, MEET_LIMITS, MOST_TRIALS, type RobotButton } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { TrialResults } from '../season/trial-results.tsx';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import { Rejection } from './alerts.tsx';
import type { MeetProps } from './meet-page.tsx';
import { ReplayLink } from './replay-link.tsx';
import { whyNotSetUp } from './robot-pane.tsx';

const words = fll.trials;
const FEW_TRIALS = 10;

interface PressesProps {
  buttons: readonly RobotButton[];
  presses: RobotButton[];
  onChange(presses: RobotButton[]): void;
}

function Presses({ buttons, presses, onChange }: PressesProps): JSX.Element {
  return (
    <details class="meet-more">
      <summary>{words.presses(presses.length)}</summary>
      <div class="stack">
        <p class="hint">{words.pressesHint}</p>
        <div class="row compact">
          {buttons.map((button) => (
            <button
              key={button}
              type="button"
              disabled={presses.length >= MEET_LIMITS.presses}
              onClick={() => onChange([...presses, button])}
            >
              + {text.hubButtons[button]}
            </button>
          ))}
        </div>
        {presses.length > 0 && (
          <div class="row compact">
            <p class="grow">{presses.map((button) => text.hubButtons[button]).join(' → ')}</p>
            <button type="button" onClick={() => onChange([])}>
              {words.clear}
            </button>
          </div>
        )}
      </div>
    </details>
  );
}

/** Many runs of one launch, to see how much of it is luck. */
export function TrialsPane({ session, season }: MeetProps): JSX.Element {
  const project = session.project.value;
  const own = useSignal<RobotButton[]>([]);
  const batch = session.trials.value;
  const reason = whyNotSetUp(session);
  const isRunning = batch?.state === 'running';
  const model = session.robot.value?.robot.plan?.hub ?? 'prime';
  const run = (count: number) => () =>
    project?.afterSaving((entry) => session.send('trials', { entry, count, presses: own.value }));
  return (
    <>
      <p class="hint">{words.hint(project?.workspace.shown.value.program.entry ?? '')}</p>
      {reason && !isRunning && <p class="reason">{reason}</p>}
      {!isRunning && (
        <fieldset class="stack bare" disabled={reason !== undefined}>
          <div class="row">
            <button type="button" class="primary" onClick={run(MOST_TRIALS)}>
              {words.run(MOST_TRIALS)}
            </button>
            <button type="button" onClick={run(FEW_TRIALS)}>
              {words.run(FEW_TRIALS)}
            </button>
          </div>
          <Presses buttons={BUTTONS_OF[model]} presses={own.value} onChange={(presses) => (own.value = presses)} />
        </fieldset>
      )}
      <Rejection session={session} what="trials" />
      {batch && (
        <div class="row">
          <p class={isRunning ? '' : 'grow'} role={isRunning ? undefined : 'status'}>
            {words.states[batch.state](batch.trials.length, batch.count, batch.entry)}
          </p>
          {isRunning && (
            <progress class="grow" aria-label={words.progress} value={batch.trials.length} max={batch.count} />
          )}
          {isRunning && (
            <button
              type="button"
              disabled={!session.hasControl.value}
              title={reason}
              onClick={() => session.send('stopTrials', {})}
            >
              {words.stop}
            </button>
          )}
          {batch.worst && <ReplayLink matchId={batch.worst.matchId}>{words.worst}</ReplayLink>}
        </div>
      )}
      {batch && batch.trials.length > 0 && <TrialResults season={season} trials={batch.trials} />}
    </>
  );
}
