import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import type { MeetSession } from './meet-session.ts';

export function Dismissable({ message }: { message: Signal<string | undefined> }): JSX.Element | null {
  if (!message.value) return null;
  return (
    <div class="alerts">
      <p role="alert">
        {message.value}
        <button type="button" class="icon" aria-label={text.close} onClick={() => (message.value = undefined)}>
          ×
        </button>
      </p>
    </div>
  );
}

export function MeetAlerts({ session }: { session: MeetSession }): JSX.Element {
  if (session.online.value) return <Dismissable message={session.notice} />;
  return (
    <div class="alerts">
      <p role="alert">{session.project.value ? fll.reconnectingWithWork : fll.reconnecting}</p>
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
