import type { JSX } from 'preact';
import { text } from '../text.ts';
import type { Session } from './session.ts';

function offlineNotice({ isBench, seat }: Session): string {
  if (isBench) return text.workbench.reconnecting;
  return seat.value ? text.reconnecting : text.watching.reconnecting;
}

export function Alerts({ session }: { session: Session }): JSX.Element {
  const refusal = session.refusal.value;
  const problem = session.rejection.value ?? (refusal && text.problems[refusal]);
  const dismiss = (): void => {
    session.refusal.value = undefined;
    session.rejection.value = undefined;
  };
  return (
    <div class="alerts">
      {!session.online.value && <p role="alert">{offlineNotice(session)}</p>}
      {session.isBringingArena.value && !session.isBench && <p role="status">{text.designs.checkingArena}</p>}
      {problem && (
        <p role="alert">
          {problem}
          <button type="button" class="icon" aria-label={text.close} onClick={dismiss}>
            ×
          </button>
        </p>
      )}
    </div>
  );
}
