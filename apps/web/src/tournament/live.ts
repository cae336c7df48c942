// What a page can say of the match that is being played live.
import type { Bout, ClassView, TournamentSummary, TournamentView } from '@inktrack/protocol';
import { text } from '../text.ts';

const words = text.tournaments;

/** Whether a match is still on, though the host has asked for the rest to be played unseen. */
export const isLastShown = ({ id, shown }: TournamentSummary, stage: ClassView['stage'] | undefined): boolean =>
  shown === 'none' && stage?.tournamentId === id && stage.isPlaying;

/** Where a match stands in its tournament, such as "Final · match 1 of 3". */
export function nameOfBout({ format, groups, bouts }: TournamentView, { key, round, group }: Bout): string {
  const booked = bouts.filter(({ state }) => state !== 'off');
  const numberIn = (list: Bout[]): number => list.findIndex((bout) => bout.key === key) + 1;
  if (format === 'knockout') return words.round(round, new Set(groups.map((each) => each.round)).size);
  if (format !== 'heats') return words.matchOf(numberIn(booked), booked.length);
  const legs = booked.filter((bout) => bout.round === round && bout.group === group);
  const isFinal = groups.filter((each) => each.round === round).length === 1;
  return words.legOf(isFinal ? words.final : words.heat(round, group), numberIn(legs), legs.length);
}
