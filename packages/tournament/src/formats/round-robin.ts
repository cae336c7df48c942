import type { Bout } from '@inktrack/protocol';
import type { MakeFormat } from '../format.ts';
import { leaguePoints } from '../outcome.ts';

/** Everyone meets everyone once, by the circle method. Each has the first seat in half their matches, give or take one. */
export function rounds(entrants: string[]): string[][][] {
  const isEven = entrants.length % 2 === 0;
  const ring = isEven ? entrants.length - 1 : entrants.length;
  return Array.from({ length: Math.max(0, ring) }, (_, round) => {
    const pairs = Array.from({ length: (ring - 1) / 2 }, (_, i) => {
      const pair = [entrants[(round + i + 1) % ring], entrants[(round + ring - i - 1) % ring]];
      return i % 2 === 0 ? pair : pair.reverse();
    });
    const withLast = [entrants[round], entrants[ring]];
    return isEven ? [round % 2 === 0 ? withLast : withLast.reverse(), ...pairs] : pairs;
  });
}

export const roundRobin: MakeFormat = (ledger) => {
  for (const [round, pairs] of rounds(ledger.entrants).entries())
    for (const [group, pair] of pairs.entries()) ledger.book(round, group, 0, pair);
  // Otherwise it would matter who happened to meet an entrant before they withdrew.
  const counts = ({ sides }: Bout): boolean => sides.every(ledger.isIn);

  return {
    groups: [],
    advance() {},
    unbooked: () => 0,
    counts,
    merit({ entrant, points, wins }, all) {
      const level = new Set(all.filter((other) => other.points === points).map((other) => other.entrant));
      let amongLevel = 0;
      for (const bout of level.size > 1 ? ledger.bouts.values() : [])
        if (bout.result && bout.sides.includes(entrant) && bout.sides.every((side) => level.has(side)) && counts(bout))
          amongLevel += leaguePoints(bout, bout.sides.indexOf(entrant));
      return [points, amongLevel, wins];
    },
  };
};
