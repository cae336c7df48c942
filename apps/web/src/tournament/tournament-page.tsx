import type { JSX } from 'preact';
import { ContestFacts } from '../class/contest-facts.tsx';
import { LiveMatch } from '../class/live-match.tsx';
import { classPath } from '../class/membership.ts';
import { type InClass, OfflineAlert } from '../class/visit.tsx';
import { Link } from '../link.tsx';
import { Footer, PageHeader } from '../pages/frame.tsx';
import { text } from '../text.ts';
import { Board } from './board.tsx';
import { HostControls } from './controls.tsx';
import { nameOfTournament } from './tournament-list.tsx';

export function TournamentPage({ visit, view, id }: InClass & { id: string }): JSX.Element {
  const { stage } = view;
  const summary = view.tournaments.find((each) => each.id === id);
  const isHost = view.role === 'host';
  return (
    <div class="room class-page">
      <PageHeader title={summary ? nameOfTournament(summary) : text.tournaments.title} leadsToClass>
        {isHost && (
          <Link class="button" href={classPath(visit.member, `/tournaments/${id}/projector`)}>
            {text.classes.desk.projector}
          </Link>
        )}
      </PageHeader>
      <OfflineAlert visit={visit} />
      <main>
        {isHost && summary && <HostControls visit={visit} view={view} summary={summary} />}
        {stage?.isPlaying && stage.tournamentId === id && (
          <LiveMatch
            watchId={stage.watchId}
            secret={visit.api.key}
            kind="contest"
            allowsHand={summary?.contest.allowsHand}
          />
        )}
        <Board visit={visit} id={id} own={view.role === 'pupil' ? view.player.id : undefined} mayWithdraw={isHost} />
        {summary && <ContestFacts contest={summary.contest} />}
        <Footer />
      </main>
    </div>
  );
}
