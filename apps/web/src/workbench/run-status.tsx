import { scoreOf } from '@inktrack/formats';
import type { RoomView } from '@inktrack/protocol';
import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import type { Screen } from '../match/screen.ts';
import { describeOwnOut, isContest } from '../match/standings.ts';
import { text } from '../text.ts';
import type { Workbench } from './workbench.ts';

/** A connection that has stalled looks open for a long time, and Run would seem to do nothing. */
const PATIENCE_MS = 3000;

function contestNews({ mode, phase, entrants }: RoomView, screen: Screen): string | undefined {
  const [own] = entrants;
  if (own.outCause) return describeOwnOut(mode, 0, entrants, screen.outs.value);
  if (phase !== 'result' || own.place !== 1) return undefined;
  return entrants.filter(({ place }) => place === 1).length > 1 ? text.workbench.draw : text.workbench.won;
}

function tableNews({ stage, table, wholeSeconds }: Screen): string | undefined {
  const [game, state] = [stage.value?.arena.game, table.value];
  if (!game || !state) return undefined;
  if (state.launches === 0) return wholeSeconds.value > 0 ? text.designs.cannotLaunch : undefined;
  return state.isRunning ? undefined : text.designs.score(scoreOf(game.sheet, state, game.opponent).total);
}

function statusOf({ session, screen }: Workbench, isOverdue: boolean): string | undefined {
  const view = session.view.value;
  const { pending, rejection, traceback, shown } = session.workspace;
  if (session.isBringingArena.value) return text.designs.checkingArena;
  if (pending.value && shown.value.robot.fitted) return text.programStates.fitting;
  if (pending.value) return isOverdue ? text.workbench.unanswered : undefined;
  if (rejection.value) return text.workbench.rejected;
  if (traceback.value) return text.programFailed;
  if (!view || view.phase === 'lobby') return undefined;
  if (view.phase === 'ready') return text.workbench.ready;
  const [own] = view.entrants;
  const news =
    view.mode === 'fll'
      ? tableNews(screen)
      : isContest(view.mode)
        ? contestNews(view, screen)
        : own.outCause && text.workbench.fell;
  if (news) return news;
  if (view.phase === 'playing') return view.paused ? text.workbench.paused : undefined;
  return own.place > 0 ? text.workbench.finished : text.workbench.stopped;
}

/** One line over the arena, which says how the run stands. */
export function RunStatus({ workbench }: { workbench: Workbench }): JSX.Element {
  const { view, workspace } = workbench.session;
  const isOverdue = useSignal(false);
  useSignalEffect(() => {
    if (!workbench.session.workspace.pending.value) {
      isOverdue.value = false;
      return;
    }
    const timer = setTimeout(() => (isOverdue.value = true), PATIENCE_MS);
    return () => clearTimeout(timer);
  });
  const status = statusOf(workbench, isOverdue.value);
  const hasFailed = workspace.rejection.value || workspace.traceback.value;
  return (
    <p class={hasFailed ? 'pill run-status warning' : 'pill run-status'} role="status" data-testid="run-status">
      {status}
      {status && !hasFailed && view.value?.phase === 'result' && (
        <a href={`/replay/${view.value.matchId}`} target="_blank" rel="noopener">
          {text.watching.watchReplay}
        </a>
      )}
    </p>
  );
}
