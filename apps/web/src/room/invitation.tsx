import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { text } from '../text.ts';
import type { Session } from './session.ts';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** How to get in, large enough for a projector. */
export function Invitation({ session }: { session: Session }): JSX.Element {
  const onThisComputer = LOOPBACK.test(location.hostname);
  const publicUrl = session.welcome.value?.publicUrl;
  const origin = onThisComputer && publicUrl ? publicUrl : location.origin;
  const link = useRef<HTMLInputElement>(null);
  const copied = useSignal(false);
  // The clipboard API is missing on plain HTTP.
  const copy = (): void => {
    link.current?.select();
    copied.value = document.execCommand('copy');
  };
  return (
    <section class="card invitation">
      <p>
        {text.inviteTitle} <strong>{origin.replace(/^http:\/\//, '')}</strong> {text.inviteCode}
      </p>
      <p class="code huge">{session.code}</p>
      <div class="row">
        <input ref={link} class="grow" readOnly aria-label={text.inviteLink} value={`${origin}/join/${session.code}`} />
        <button type="button" onClick={copy}>
          {copied.value ? text.copied : text.copy}
        </button>
      </div>
      {onThisComputer && !publicUrl && <p class="hint">{text.onlyThisComputer}</p>}
    </section>
  );
}
