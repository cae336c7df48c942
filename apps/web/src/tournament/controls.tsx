// What the host can do with a tournament.
import type { TournamentSummary } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { classPath } from '../class/membership.ts';
import { TaskFault, useTask } from '../class/task.tsx';
import type { InClass, Visit } from '../class/visit.tsx';
import { goTo } from '../navigation.ts';
import { text } from '../text.ts';
import { isLastShown } from './live.ts';

const words = text.tournaments;

export const hasEnded = ({ state }: TournamentSummary): boolean => state === 'over' || state === 'stopped';

export function RunControls({ visit, summary }: { visit: Visit; summary: TournamentSummary }): JSX.Element | null {
  const { api, news } = visit;
  const task = useTask(news.refresh);
  const { id, state, isLive } = summary;
  const order = (what: string): Promise<void> => api.tell('POST', `/tournaments/${id}/${what}`);
  const hide = (): Promise<void> =>
    api.tell('PATCH', `/tournaments/${id}`, { shown: 'none' }).then(() => order('resume'));
  if (hasEnded(summary)) return null;
  return (
    <>
      {state === 'paused' ? (
        <button type="button" class="primary" onClick={() => task.run(() => order('resume'))}>
          {isLive ? words.play : words.resume}
        </button>
      ) : (
        <button type="button" onClick={() => task.run(() => order('pause'))}>
          {isLive ? words.pauseAfter : words.pause}
        </button>
      )}
      {isLive && (
        <button type="button" onClick={() => task.run(hide)}>
          {words.unseen}
        </button>
      )}
      {isLastShown(summary, news.view.value?.stage) && (
        <p class="hint" role="status">
          {words.unseenNext}
        </p>
      )}
      <TaskFault task={task} />
    </>
  );
}

export function HostControls({ visit, view, summary }: InClass & { summary: TournamentSummary }): JSX.Element {
  const { api, news, member } = visit;
  const task = useTask(news.refresh);
  const path = `/tournaments/${summary.id}`;
  const save = (table: string) => () =>
    task.run(() => api.download(`${path}/${table}.csv`, `${view.name} ${summary.number} ${table}.csv`));
  const remove = (): Promise<void> => api.tell('DELETE', path).then(() => goTo(classPath(member)));
  return (
    <div class="row">
      <RunControls visit={visit} summary={summary} />
      <span class="grow" />
      <button type="button" onClick={save('standings')}>
        {words.standingsCsv}
      </button>
      <button type="button" onClick={save('matches')}>
        {words.matchesCsv}
      </button>
      {hasEnded(summary) ? (
        <button type="button" class="danger" onClick={() => confirm(words.deleteCheck) && task.run(remove)}>
          {words.delete}
        </button>
      ) : (
        <button
          type="button"
          class="danger"
          onClick={() => confirm(words.stopCheck) && task.run(() => api.tell('POST', `${path}/stop`))}
        >
          {summary.format === 'ladder' ? words.finish : words.stop}
        </button>
      )}
      <TaskFault task={task} />
    </div>
  );
}
