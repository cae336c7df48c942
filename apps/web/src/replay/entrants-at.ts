import type { Replay } from '@inktrack/protocol/replay';
import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { type Entrant, entrantsAt } from '../match/standings.ts';
import type { Transport } from './transport.ts';

/** The standings at the moment that is shown. The page is rendered again only when they change, and not for every frame. */
export function useEntrantsAt(
  replay: Replay | undefined,
  { position, marks, atEnd }: Transport,
): Entrant[] | undefined {
  const settledAt = useMemo(
    () =>
      computed(() =>
        atEnd.value ? position.value : (marks.value.findLast(({ tick }) => tick <= position.value)?.tick ?? -1),
      ),
    [position, marks, atEnd],
  );
  return replay && entrantsAt(replay, settledAt.value);
}
