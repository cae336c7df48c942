import type { TableRow } from '@inktrack/protocol';
import type { MakeFormat } from '../format.ts';
import type { Ledger } from '../ledger.ts';
import { rounds } from './round-robin.ts';

/** How many matches each entrant plays at the start, and each program that arrives later. */
const FIRST_ROUNDS = 6;
const CHALLENGES = 4;

export const ladder: MakeFormat = (ledger) => {
  for (const [round, pairs] of rounds(ledger.entrants).slice(0, FIRST_ROUNDS).entries())
    for (const [group, pair] of pairs.entries()) ledger.book(round, group, 0, pair);
  return { groups: [], advance() {}, unbooked: () => 0, merit: ({ rating }) => [rating] };
};

/** The nearest above and below, twice over if there are few, and always the leader, so that the top is within reach. */
export function rivalsFor(entrant: string, standings: TableRow[]): string[] {
  const rows = standings.filter(({ isWithdrawn }) => !isWithdrawn).map((row) => row.entrant);
  const place = rows.includes(entrant) ? rows.indexOf(entrant) : rows.length / 2;
  const distance = (rival: string): number => (rival === rows[0] ? 0 : Math.abs(rows.indexOf(rival) + 0.1 - place));
  const nearest = rows.filter((rival) => rival !== entrant).sort((a, b) => distance(a) - distance(b));
  return nearest.length <= CHALLENGES / 2 ? nearest.flatMap((rival) => [rival, rival]) : nearest.slice(0, CHALLENGES);
}

/** Challenges by the entrant's last program that are still due are called off. */
export function challenge(ledger: Ledger, entrant: string, rivals: string[]): void {
  if (!ledger.entrants.includes(entrant)) ledger.entrants.push(entrant);
  const bouts = [...ledger.bouts.values()];
  for (const bout of bouts)
    if (bout.state === 'due' && ledger.renewals.get(`${bout.round}.0.0`) === entrant) bout.state = 'off';
  const round = (bouts.at(-1)?.round ?? -1) + 1;
  for (const [i, rival] of rivals.entries())
    ledger.book(round, i, 0, (round + i) % 2 === 0 ? [entrant, rival] : [rival, entrant]);
  if (rivals.length > 0) ledger.renewals.set(`${round}.0.0`, entrant);
}
