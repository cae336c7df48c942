/** Only this many of a team's best rounds decide its rank. */
export const COUNTED_ROUNDS = 3;

const bestRounds = (scores: number[]): number[] => scores.toSorted((a, b) => b - a).slice(0, COUNTED_ROUNDS);

/** By best round, then second best, then third. Teams that are level in all three share a rank, and one with no round has none. */
export function ranksOf(scoresByTeam: number[][]): (number | null)[] {
  const bests = scoresByTeam.map(bestRounds);
  const beats = (first: number[], second: number[]): boolean => {
    const differing = first.findIndex((score, i) => score !== second[i]);
    return differing >= 0 && first[differing] > (second[differing] ?? -Infinity);
  };
  return bests.map((own) => (own.length > 0 ? 1 + bests.filter((other) => beats(other, own)).length : null));
}
