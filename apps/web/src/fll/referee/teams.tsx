import { MEET_LIMITS, type TeamView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { onForm, Sheet } from '../../controls.tsx';
import { fll } from '../../text/fll.ts';
import { text } from '../../text.ts';
import { TeamInvitation } from '../invitation.tsx';
import type { MeetProps } from '../meet-page.tsx';
import { LONGEST } from '../setup-page.tsx';

const words = fll.teams;

function TeamSheet({ session, view, team, onClose }: MeetProps & { team: TeamView; onClose(): void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const rename = (event: Event): void => {
    event.preventDefault();
    const name = field.current?.value.trim();
    if (name) session.send('renameTeam', { team: team.id, name });
    else field.current?.focus();
  };
  const asking = (type: 'newCode' | 'removeTeam', question: string) => () =>
    confirm(question) && session.send(type, { team: team.id });
  return (
    <Sheet title={team.name} closeLabel={text.close} onClose={onClose}>
      <TeamInvitation view={view} team={team} />
      <div class="row">
        <input
          ref={field}
          class="grow"
          aria-label={words.name}
          defaultValue={team.name}
          maxLength={LONGEST.teamName}
          onKeyDown={(event) => event.key === 'Enter' && rename(event)}
        />
        <button type="button" onClick={rename}>
          {words.rename}
        </button>
        <button type="button" onClick={asking('newCode', words.newCodeCheck(team.name))}>
          {words.newCode}
        </button>
        <button type="button" class="problem" onClick={asking('removeTeam', words.removeCheck(team.name))}>
          {words.remove}
        </button>
      </div>
      {session.notice.value && <p class="problem">{session.notice.value}</p>}
    </Sheet>
  );
}

export function Teams(props: MeetProps): JSX.Element {
  const { session, view } = props;
  const opened = useSignal<string | undefined>(undefined);
  const field = useRef<HTMLInputElement>(null);
  const openTeam = view.teams.find(({ id }) => id === opened.value);
  const add = onForm((read) => {
    session.send('addTeam', { name: read('team') });
    if (field.current) field.current.value = '';
  });
  return (
    <section class="stack">
      <h2>{words.title}</h2>
      {view.teams.map(({ id, name, code }) => {
        const sits = view.me?.team === id;
        const here = view.people.filter(({ team }) => team === id).map((person) => person.name);
        return (
          <div key={id} class="row meet-team">
            <span class="who">
              <bdi>{name}</bdi>
              <small>{words.present(here)}</small>
            </span>
            <button type="button" aria-label={words.details(name, code ?? '')} onClick={() => (opened.value = id)}>
              <span class="code">{code}</span> …
            </button>
            <button type="button" title={words.sitHint} onClick={() => session.sit(sits ? null : id)}>
              {sits ? words.stand : words.sit}
            </button>
          </div>
        );
      })}
      {view.teams.length < MEET_LIMITS.teams && (
        <form class="row" onSubmit={add}>
          <input
            ref={field}
            class="grow"
            name="team"
            required
            pattern=".*\S.*"
            aria-label={words.newName}
            placeholder={words.newName}
            maxLength={LONGEST.teamName}
            autocomplete="off"
          />
          <button type="submit">{words.add}</button>
        </form>
      )}
      {openTeam && <TeamSheet {...props} team={openTeam} onClose={() => (opened.value = undefined)} />}
    </section>
  );
}
