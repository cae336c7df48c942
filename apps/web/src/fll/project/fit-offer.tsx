import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { fll } from '../../text/fll.ts';
import { text } from '../../text.ts';
import type { MeetSession } from '../meet-session.ts';
import type { TeamProject } from './team-project.ts';

/** A team's own program seldom suits the standard robot, and its error would have them change their ports. */
export function FitOffer({ session, project }: { session: MeetSession; project: TeamProject }): JSX.Element | null {
  const failure = project.workspace.mistakes.failure.value;
  const cause = failure?.message.includes('ENODEV') ? failure : project.opened.value;
  const declined = useSignal<typeof cause>(undefined);
  const isReady = session.table.value?.phase === 'ready';
  const mayFit = session.hasControl.value && (isReady || !session.team.value?.inScrimmage);
  if (!cause || cause === declined.value || !mayFit || session.robot.value?.source.kind !== 'standard') return null;
  const fit = (): void =>
    project.afterSaving((entry) => {
      if (!isReady) session.send('reset', {});
      session.send('robot', { kind: 'fitted', entry, corrections: {} });
      project.clearConsole();
      project.opened.value = undefined;
    });
  const decline = (): void => {
    project.opened.value = undefined;
    declined.value = cause;
  };
  return (
    <div class="row compact reason">
      <p role="status">{fll.robot.offer}</p>
      <button type="button" onClick={fit}>
        {isReady ? text.robots.fitted : fll.robot.fitAfterRound}
      </button>
      <button type="button" class="icon" aria-label={text.close} onClick={decline}>
        ×
      </button>
    </div>
  );
}
