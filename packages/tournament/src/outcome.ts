import type { Bout } from '@inktrack/protocol';

/** Lower is better. A side whose program failed comes after every side whose program did not. */
export function ranksIn({ result }: Bout): number[] {
  return result?.places.map((place, seat) => place + (result.failed[seat] ? result.places.length : 0)) ?? [];
}

export function outcomeFor(bout: Bout, seat: number): 'win' | 'draw' | 'loss' {
  const ranks = ranksIn(bout);
  if (bout.result?.failed[seat] || ranks.some((rank) => rank < ranks[seat])) return 'loss';
  return ranks.filter((rank) => rank === ranks[seat]).length > 1 ? 'draw' : 'win';
}

export const leaguePoints = (bout: Bout, seat: number): number =>
  ({ win: 3, draw: 1, loss: 0 })[outcomeFor(bout, seat)];

export const winnerOf = (bout: Bout): string | undefined =>
  bout.state === 'played' ? bout.sides.find((_, seat) => outcomeFor(bout, seat) === 'win') : undefined;
