// What the player shows of an FLL round. It loads only for one.
import { isSeason, scoreOf } from '@inktrack/formats';
import type { MatchEvent, TableState } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { computed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Choice } from '../controls.tsx';
import { RoundLog } from '../season/round-log.tsx';
import { ScoreSheet } from '../season/score-sheet.tsx';
import { roundReplayText } from '../text/season.ts';
import type { Transport } from './transport.ts';

export interface RoundProps {
  replay: Replay;
  transport: Transport;
}

/** The events up to the moment that is shown. The page is rendered again only when one more counts, or one fewer. */
function useEventsSoFar({ replay: { events }, transport: { position, atEnd } }: RoundProps): MatchEvent[] {
  const count = useMemo(
    () =>
      computed(() => (atEnd.value ? events.length : events.findLastIndex(({ tick }) => tick <= position.value) + 1)),
    [events, position, atEnd],
  );
  return events.slice(0, count.value);
}

const tableAfter = (events: MatchEvent[]): TableState | null =>
  events.findLast((event) => event.kind === 'table')?.table ?? null;

export function RoundPanel(props: RoundProps): JSX.Element | null {
  const events = useEventsSoFar(props);
  const part = useSignal<keyof typeof roundReplayText.parts>('sheet');
  const { arena, seats } = props.replay.stage;
  if (!isSeason(arena)) return null;
  return (
    <>
      <h2>
        <bdi>{seats[0].name}</bdi>
      </h2>
      <Choice
        label={roundReplayText.part}
        options={roundReplayText.parts}
        value={part.value}
        onChoose={(chosen) => (part.value = chosen)}
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the log has nothing else that lets a keyboard scroll it. */}
      <div class="round-panel" tabIndex={0}>
        {part.value === 'sheet' ? (
          <ScoreSheet season={arena} state={tableAfter(events)} />
        ) : (
          <RoundLog season={arena} notes={events.filter((event) => event.kind === 'note')} />
        )}
      </div>
    </>
  );
}

export function RoundResult({ replay: { stage, events } }: RoundProps): JSX.Element | null {
  const [{ game }, table] = [stage.arena, tableAfter(events)];
  if (!game || !table) return null;
  return <h1 data-testid="result">{roundReplayText.points(scoreOf(game.sheet, table, game.opponent).total)}</h1>;
}
