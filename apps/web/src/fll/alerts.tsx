import type { JSX } from 'preact';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import type { MeetSession } from './meet-session.ts';

export function MeetAlerts({ session: { online, notice, project } }: { session: MeetSession }): JSX.Element {
  return (
    <div class="alerts">
      {!online.value && <p role="alert">{project.value ? fll.reconnectingWithWork : fll.reconnecting}</p>}
      {online.value && notice.value && (
        <p role="alert">
          {notice.value}
          <button type="button" class="icon" aria-label={text.close} onClick={() => (notice.value = undefined)}>
            ×
          </button>
        </p>
      )}
    </div>
  );
}

/** What the server found wrong with a file, or with trials. */
export function Rejection({ session, what }: { session: MeetSession; what: 'robot' | 'trials' }): JSX.Element | null {
  const rejected = session.rejected.value;
  if (rejected?.what !== what) return null;
  return (
    <p class="problem rejection" role="alert">
      {rejected.error}
    </p>
  );
}
