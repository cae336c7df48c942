import type { JSX } from 'preact';
import { text } from '../text.ts';
import type { Session } from './session.ts';

function offlineNotice({ isBench, seat }: Session): string {
  if (isBench) return text.workbench.reconnecting;
  return seat.value ? text.reconnecting : text.watching.reconnecting;
}

export function Alerts({ session }: { session: Session }): JSX.Element {
  const refusal = session.refusal.value;
  return (
    <div class="alerts">
      {!session.online.value && <p role="alert">{offlineNotice(session)}</p>}
      {refusal && (
        <p role="alert">
          {text.problems[refusal]}
          <button
            type="button"
            class="icon"
            aria-label={text.close}
            onClick={() => (session.refusal.value = undefined)}
          >
            ×
          </button>
        </p>
      )}
    </div>
  );
}
