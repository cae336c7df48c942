import type { DeskView, TournamentSummary } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import { loadScene } from '../lazy.ts';
import { Link } from '../link.tsx';
import { text } from '../text.ts';
import { Board } from '../tournament/board.tsx';
import { RunControls } from '../tournament/controls.tsx';
import { nameOfTournament } from '../tournament/tournament-list.tsx';
import { stateOf } from './hand-in-state.tsx';
import { ClassInvitation } from './invitation.tsx';
import { LiveMatch } from './live-match.tsx';
import { classPath } from './membership.ts';
import { byName } from './pupils-card.tsx';
import { type InClass, OfflineAlert } from './visit.tsx';

const words = text.classes.desk;
/** A tournament of this lesson is shown at once. For one of last week, the code is. */
const LESSON_MS = 60 * 60_000;

function Joining({ view }: { view: DeskView }): JSX.Element {
  const joined = byName(view.players).filter(({ pupils }) => pupils.some(({ hasJoined }) => hasJoined));
  return (
    <div class="joining">
      <ClassInvitation view={view} />
      <p role="status">
        {words.joined(joined.flatMap(({ pupils }) => pupils).filter(({ hasJoined }) => hasJoined).length)}
      </p>
      <ul>
        {joined.map(({ id, name, handIn, pupils }) => (
          <li key={id} class={pupils.some(({ isHere }) => isHere) ? '' : 'faded'}>
            <bdi>{name}</bdi>
            {stateOf(handIn) === 'works' && ' ✓'}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** For the whole class to see, so it shows no secret, no code and nobody's error. */
export function ProjectorPage({ visit, view }: InClass<DeskView>): JSX.Element {
  const { stage, tournaments } = view;
  const latest: TournamentSummary | undefined =
    tournaments.find(({ id, state }) => id === stage?.tournamentId && (stage.isPlaying || state === 'running')) ??
    tournaments[0];
  const chosen = useSignal<keyof typeof words.showing | undefined>(undefined);
  useEffect(() => {
    chosen.value = undefined;
  }, [latest?.id]);
  // Fetched before it is needed. If it fails, the picture says so.
  useEffect(() => void loadScene().catch(() => {}), []);
  const isCurrent =
    latest && (Date.now() - latest.startedAt < LESSON_MS || latest.id === stage?.tournamentId || latest.isLive);
  const shown = chosen.value ?? (isCurrent ? 'tournament' : 'invitation');
  return (
    <div class="room class-page class-projector" data-projector="true">
      <header>
        <h1 class="grow">{shown === 'tournament' && latest ? nameOfTournament(latest) : <bdi>{view.name}</bdi>}</h1>
        {shown === 'tournament' && latest && <RunControls visit={visit} summary={latest} />}
        {latest && (
          <Choice
            label={words.shows}
            options={words.showing}
            value={shown}
            onChoose={(each) => (chosen.value = each)}
          />
        )}
        <Link class="button" href={classPath(visit.member)}>
          {words.backToDesk}
        </Link>
      </header>
      <OfflineAlert visit={visit} />
      <main>
        {(shown === 'invitation' || !latest) && <Joining view={view} />}
        {shown === 'tournament' && stage?.isPlaying && (
          <LiveMatch watchId={stage.watchId} secret={visit.api.key} kind="contest" />
        )}
        {shown === 'tournament' && latest && !stage?.isPlaying && (
          <Board key={latest.id} visit={visit} id={latest.id} />
        )}
      </main>
    </div>
  );
}
