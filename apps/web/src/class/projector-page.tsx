import type { DeskView, TournamentView } from '@inktrack/protocol';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useEarlyScene } from '../lazy.ts';
import { PageHeader } from '../pages/frame.tsx';
import { text } from '../text.ts';
import { Board } from '../tournament/board.tsx';
import { RunControls } from '../tournament/controls.tsx';
import { nameOfBout } from '../tournament/live.ts';
import { nameOfTournament } from '../tournament/tournament-list.tsx';
import { stateOf } from './hand-in-state.tsx';
import { ClassInvitation } from './invitation.tsx';
import { LiveMatch } from './live-match.tsx';
import { useNews } from './news.ts';
import { byName } from './pupils-card.tsx';
import { type InClass, OfflineAlert, type Visit } from './visit.tsx';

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

function LiveBout({ visit, id }: { visit: Visit; id: string }): JSX.Element {
  const view = useNews<TournamentView>(visit.api, `/tournaments/${id}`).view.value;
  const bout = view?.bouts.find(({ key }) => view.playing.includes(key));
  // The name stays while the result is shown, though the match is no longer being played.
  const name = useRef('');
  if (view && bout) name.current = nameOfBout(view, bout);
  return <p class="live-bout">{name.current}</p>;
}

/** For the whole class to see, so it shows no secret, no code and nobody's error. */
export function ProjectorPage({
  visit,
  view,
  tournamentId,
}: InClass<DeskView> & { tournamentId?: string }): JSX.Element {
  const { stage, tournaments } = view;
  const [newest] = tournaments;
  const onStage = stage?.isPlaying ? stage.tournamentId : undefined;
  const isCurrent = newest && (Date.now() - newest.startedAt < LESSON_MS || newest.isLive);
  /** A tournament's id, or '' for the invitation. */
  const chosen = useSignal(tournamentId ?? (isCurrent ? newest.id : ''));
  // It follows what the host starts, here or at the desk.
  const knownId = useRef(newest?.id);
  useEffect(() => {
    if (newest && newest.id !== knownId.current) chosen.value = newest.id;
    knownId.current = newest?.id;
  }, [newest?.id]);
  useEffect(() => {
    if (onStage) chosen.value = onStage;
  }, [onStage]);
  useEarlyScene();

  const shown = tournaments.find(({ id }) => id === chosen.value);
  const isLive = stage && shown && shown.id === onStage;
  return (
    <div class="room class-page class-projector" data-projector="true">
      <PageHeader title={view.name} leadsToClass>
        {shown && <RunControls visit={visit} summary={shown} />}
        {newest && (
          <select
            aria-label={words.shows}
            value={shown?.id ?? ''}
            onChange={({ currentTarget }) => (chosen.value = currentTarget.value)}
          >
            <option value="">{words.invitation}</option>
            {tournaments.map((each) => (
              <option key={each.id} value={each.id}>
                {nameOfTournament(each)}
              </option>
            ))}
          </select>
        )}
      </PageHeader>
      <OfflineAlert visit={visit} />
      <main>
        {!shown && <Joining view={view} />}
        {isLive && (
          <LiveMatch watchId={stage.watchId} secret={visit.api.key} kind="contest">
            <LiveBout visit={visit} id={shown.id} />
          </LiveMatch>
        )}
        {shown && !isLive && <Board key={shown.id} visit={visit} id={shown.id} />}
      </main>
    </div>
  );
}
