import type { FormatName, TournamentView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useNews } from '../class/news.ts';
import { TaskFault, useTask } from '../class/task.tsx';
import type { Visit } from '../class/visit.tsx';
import { text } from '../text.ts';
import { Bracket } from './bracket.tsx';
import { hasEnded } from './controls.tsx';
import { CrossTable } from './cross-table.tsx';
import { Heats } from './heats.tsx';
import { LatestMatches } from './latest-matches.tsx';
import { nameIn, type ResultsProps } from './results.tsx';
import { Standings } from './standings.tsx';
import { Progress } from './tournament-list.tsx';

const words = text.tournaments;

const RESULTS: Record<FormatName, (props: ResultsProps) => JSX.Element> = {
  'round-robin': CrossTable,
  knockout: Bracket,
  heats: Heats,
  ladder: LatestMatches,
};

interface BoardProps {
  visit: Visit;
  id: string;
  /** The entrant who is looking. */
  own?: string;
  mayWithdraw?: boolean;
}

/** A tournament as it stands. */
export function Board({ visit, id, own, mayWithdraw }: BoardProps): JSX.Element {
  const { api } = visit;
  const news = useNews<TournamentView>(api, `/tournaments/${id}`);
  const task = useTask(news.refresh);
  const view = news.view.value;
  // The buttons above go by the class's news. Whichever hears of a change first, the other must not lag behind.
  const state = visit.news.view.value?.tournaments.find((each) => each.id === id)?.state;
  useEffect(() => {
    if (view && view.state !== state) for (const each of [news, visit.news]) void each.refresh();
  }, [state, view?.state]);
  if (news.isOver) return <p role="alert">{text.problems.noSuchTournament}</p>;
  if (!view) return <p role="status">{text.loading}</p>;
  const withdraw = (entrant: string): void => {
    if (confirm(words.withdrawCheck(nameIn(view, entrant))))
      void task.run(() => api.tell('POST', `/tournaments/${id}/withdraw`, { entrant }));
  };
  const Results = RESULTS[view.format];
  return (
    <div
      class="board"
      data-format={view.format}
      data-many={view.standings.length > 8}
      data-crowded={view.standings.length > 16}
    >
      <div class="board-head" role="status">
        {view.champions.length > 0 ? (
          <p class="champion">{words.champions(view.champions)}</p>
        ) : (
          <Progress summary={view} />
        )}
        {view.hasFault && <p class="problem">{words.fault}</p>}
        <TaskFault task={task} />
      </div>
      <section class="card results">
        <div class="row">
          <h2>{view.format === 'ladder' ? words.matches : words.results}</h2>
          <p class="hint">{view.played > 0 && words.resultsHint}</p>
        </div>
        <Results view={view} own={own} />
      </section>
      <section class="card table-card">
        <h2>{words.standings}</h2>
        <Standings view={view} own={own} onWithdraw={mayWithdraw && !hasEnded(view) ? withdraw : undefined} />
      </section>
    </div>
  );
}
