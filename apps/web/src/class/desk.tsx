import type { DeskView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { OpeningStatus } from '../files/opening.tsx';
import { Link } from '../link.tsx';
import { Footer, PageHeader } from '../pages/frame.tsx';
import { text } from '../text.ts';
import { NewTournament } from '../tournament/new-tournament.tsx';
import { TournamentList } from '../tournament/tournament-list.tsx';
import { ContestCard } from './contest-card.tsx';
import { HandoutsCard } from './handouts-card.tsx';
import { ClassInvitation } from './invitation.tsx';
import { classPath } from './membership.ts';
import { PupilsCard } from './pupils-card.tsx';
import { SettingsSheet } from './settings-sheet.tsx';
import { type InClass, OfflineAlert } from './visit.tsx';

export function Desk({ visit, view }: InClass<DeskView>): JSX.Element {
  const sheet = useSignal<'settings' | 'tournament' | undefined>(undefined);
  const close = (): void => (sheet.value = undefined);
  return (
    <div class="room class-page">
      <PageHeader title={view.name}>
        <Link class="button primary" href={classPath(visit.member, '/projector')}>
          {text.classes.desk.projector}
        </Link>
        <button type="button" onClick={() => (sheet.value = 'settings')}>
          {text.classes.desk.settings}
        </button>
      </PageHeader>
      <OfflineAlert visit={visit} />
      <OpeningStatus />
      <main>
        <div class="columns">
          <div class="stack">
            <section class="card" aria-label={text.classes.desk.code}>
              <ClassInvitation view={view} />
              {view.tournaments.length === 0 && <p class="hint">{text.classes.desk.keepLink}</p>}
            </section>
            <PupilsCard visit={visit} view={view} />
          </div>
          <div class="stack">
            <section class="card">
              <div class="row">
                <h2 class="grow">{text.tournaments.title}</h2>
                <button type="button" class="primary" onClick={() => (sheet.value = 'tournament')}>
                  {text.tournaments.open}
                </button>
              </div>
              <TournamentList view={view} empty={text.tournaments.none} />
            </section>
            <ContestCard visit={visit} view={view} />
            <HandoutsCard visit={visit} view={view} />
          </div>
        </div>
        <Footer />
      </main>
      {sheet.value === 'settings' && <SettingsSheet visit={visit} view={view} onClose={close} />}
      {sheet.value === 'tournament' && <NewTournament visit={visit} view={view} onClose={close} />}
    </div>
  );
}
