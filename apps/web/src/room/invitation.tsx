import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import { CopyField } from '../copy-field.tsx';
import { isLoopback } from '../loopback.ts';
import { text } from '../text.ts';
import type { RoomProps } from './lobby.tsx';
import type { Session } from './session.ts';

/** Where other machines reach this server, as far as this page can tell. */
function originFor(session: Session): string {
  return (isLoopback() && session.welcome.value?.publicUrl) || location.origin;
}

const addressFor = (session: Session): string => originFor(session).replace(/^http:\/\//, '');

function OnlyHereHint({ session }: { session: Session }): JSX.Element | null {
  const onlyHere = isLoopback() && !session.welcome.value?.publicUrl;
  return onlyHere ? <p class="hint">{text.onlyThisComputer}</p> : null;
}

/** How to get in, large enough for a projector. */
export function Invitation({ session }: { session: Session }): JSX.Element {
  return (
    <section class="card invitation">
      <p>
        {text.inviteTitle} <strong>{addressFor(session)}</strong> {text.inviteCode}
      </p>
      <p class="code huge">{session.code}</p>
      <CopyField label={text.inviteLink} link={`${originFor(session)}/join/${session.code}`} />
      <OnlyHereHint session={session} />
    </section>
  );
}

/** The invitation beside a match, in the projector view. */
export function JoinBanner({ session }: { session: Session }): JSX.Element {
  return (
    <p class="join-banner">
      {text.watching.joinAt} <strong>{addressFor(session)}</strong>
      <strong class="code">{session.code}</strong>
    </p>
  );
}

export function WatchLinkButton({ session, view }: RoomProps): JSX.Element {
  const open = useSignal(false);
  return (
    <>
      <button type="button" onClick={() => (open.value = true)}>
        {text.watching.watchLink}
      </button>
      {open.value && (
        <Sheet title={text.watching.watchLink} closeLabel={text.close} onClose={() => (open.value = false)}>
          <p>{text.watching.watchLinkHint}</p>
          <CopyField label={text.watching.watchLink} link={`${originFor(session)}/watch/${view.watchId}`} />
          <OnlyHereHint session={session} />
        </Sheet>
      )}
    </>
  );
}
