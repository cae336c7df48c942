import type { MeetView, TeamView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Sheet } from '../controls.tsx';
import { CopyField } from '../copy-field.tsx';
import { isLoopback } from '../loopback.ts';
import { QrCode } from '../qr-code.tsx';
import { fll } from '../text/fll.ts';
import { text } from '../text.ts';
import type { MeetProps } from './meet-page.tsx';
import { refereeAddress } from './remembered.ts';

const words = fll.invite;

/** The public address also serves those at home, which this page's own may not. */
const originOf = ({ publicUrl }: MeetView): string => publicUrl ?? location.origin;

export function TeamInvitation({ view, team }: { view: MeetView; team: TeamView }): JSX.Element {
  const link = `${originOf(view)}/fll/${team.code}`;
  return (
    <section class="team-invitation">
      <div class="stack grow">
        <p>{words.forTeam(team.name, originOf(view).replace(/^http:\/\//, ''))}</p>
        <p class="code" data-testid="team-code">
          {team.code}
        </p>
        <CopyField label={words.teamLink} link={link} />
        {isLoopback() && !view.publicUrl && <p class="hint">{text.onlyThisComputer}</p>}
      </div>
      <QrCode link={link} />
    </section>
  );
}

export function InviteButton({ session, view }: MeetProps): JSX.Element {
  const isOpen = useSignal(false);
  const team = session.team.value;
  return (
    <>
      <button type="button" onClick={() => (isOpen.value = true)}>
        {words.open}
      </button>
      {isOpen.value && (
        <Sheet title={words.title} closeLabel={text.close} onClose={() => (isOpen.value = false)}>
          {team?.code && <TeamInvitation view={view} team={team} />}
          <section>
            <h3>{words.spectators}</h3>
            <p class="hint">{words.spectatorsHint}</p>
            <CopyField label={words.spectators} link={`${originOf(view)}/fll/${view.id}`} />
          </section>
          {session.isReferee.value && (
            <details class="meet-more">
              <summary>{words.referees}</summary>
              <p class="hint">{words.refereesHint}</p>
              <CopyField label={words.referees} link={`${originOf(view)}${refereeAddress(view.id)}#${session.door}`} />
            </details>
          )}
        </Sheet>
      )}
    </>
  );
}
