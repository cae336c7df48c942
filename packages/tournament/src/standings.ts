import { type Bout, outcomeFor, ranksIn, type TableRow } from '@inktrack/protocol';
import { type Rating, rate, rating } from 'openskill';
import { byMerit, type Format, type Tally } from './format.ts';
import type { Ledger } from './ledger.ts';
import { leaguePoints } from './outcome.ts';

/** A new program makes a rating this unsure again, so that a few matches can move it. A newcomer's is 8.3. */
const RENEWED_SIGMA = 7;
const COLUMNS = { win: 'wins', draw: 'draws', loss: 'losses' } as const;

const inSchedule = (a: Bout, b: Bout): number => a.round - b.round || a.group - b.group;

/** Rating is the slow part of the standings, and most bouts start from the same ratings as last time. */
const ratings = new WeakMap<Bout, { before: Rating[]; after: Rating[] }>();

function ratedAfter(bout: Bout, before: Rating[]): Rating[] {
  const known = ratings.get(bout);
  if (known?.before.every(({ mu, sigma }, seat) => mu === before[seat].mu && sigma === before[seat].sigma))
    return known.after;
  const after = rate(
    before.map((skill) => [skill]),
    { rank: ranksIn(bout) },
  ).flat();
  ratings.set(bout, { before, after });
  return after;
}

function tally(ledger: Ledger, format: Format): Tally[] {
  const rows = new Map(
    ledger.entrants.map((entrant) => [
      entrant,
      { entrant, skill: rating(), played: 0, wins: 0, draws: 0, losses: 0, points: 0 },
    ]),
  );
  // Ratings depend on the order of results, so they follow the schedule and not the order in which matches ended.
  for (const bout of [...ledger.bouts.values()].sort(inSchedule)) {
    const renewed = rows.get(ledger.renewals.get(bout.key) ?? '');
    if (renewed) renewed.skill = { ...renewed.skill, sigma: Math.max(renewed.skill.sigma, RENEWED_SIGMA) };
    if (bout.state !== 'played' || format.counts?.(bout) === false) continue;
    const sides = bout.sides.flatMap((side) => rows.get(side) ?? []);
    const rated = ratedAfter(
      bout,
      sides.map(({ skill }) => skill),
    );
    sides.forEach((row, seat) => {
      row.skill = rated[seat];
      row.played++;
      row[COLUMNS[outcomeFor(bout, seat)]]++;
      row.points += (format.pointsFor ?? leaguePoints)(bout, seat);
    });
  }
  return [...rows.values()].map(({ skill, ...row }) => ({
    ...row,
    rating: Math.round(skill.mu * 10) / 10,
    isWithdrawn: !ledger.isIn(row.entrant),
  }));
}

/** The best first, and those who withdrew last. */
export function standingsOf(ledger: Ledger, format: Format): TableRow[] {
  const tallies = tally(ledger, format);
  const ranked = tallies
    .map((row) => ({ row, merit: [row.isWithdrawn ? 0 : 1, ...format.merit(row, tallies)] }))
    .sort((a, b) => byMerit(a.merit, b.merit) || b.row.rating - a.row.rating);
  return ranked.map(({ row, merit }) => ({
    ...row,
    rank: ranked.findIndex((other) => byMerit(other.merit, merit) === 0) + 1,
  }));
}
