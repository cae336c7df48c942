import type { DeskView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { isLoopback } from '../loopback.ts';
import { text } from '../text.ts';

/** Where other machines reach this server, as far as this page can tell. */
export const originOf = ({ publicUrl }: DeskView): string => (isLoopback() && publicUrl) || location.origin;
export const addressOf = (view: DeskView): string => originOf(view).replace(/^http:\/\//, '');

function QrCode({ link }: { link: string }): JSX.Element {
  const { size, data } = useMemo(() => encode(link, { border: 4, ecc: 'M' }), [link]);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={text.classes.desk.scan}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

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
