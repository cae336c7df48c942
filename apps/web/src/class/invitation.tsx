import type { DeskView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { isLoopback } from '../loopback.ts';
import { QrCode } from '../qr-code.tsx';
import { text } from '../text.ts';

/** Where other machines reach this server, as far as this page can tell. */
export const originOf = ({ publicUrl }: DeskView): string => (isLoopback() && publicUrl) || location.origin;
export const addressOf = (view: DeskView): string => originOf(view).replace(/^http:\/\//, '');

export function ClassInvitation({ view }: { view: DeskView }): JSX.Element {
  return (
    <div class="class-invitation">
      <div>
        <p>
          {text.inviteTitle} <strong>{addressOf(view)}</strong> {text.inviteCode}
        </p>
        <p class="code" data-testid="class-code">
          {view.code}
        </p>
        {view.isLocked && <p class="hint">{text.classes.desk.locked}</p>}
        {isLoopback() && !view.publicUrl && <p class="hint">{text.onlyThisComputer}</p>}
      </div>
      <QrCode link={`${originOf(view)}/join/${view.code}`} />
    </div>
  );
}
