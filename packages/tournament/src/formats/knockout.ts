import type { Bout, Group } from '@inktrack/protocol';
import type { MakeFormat } from '../format.ts';
import { winnerOf } from '../outcome.ts';

/** A draw is played again with the seats swapped. After this many, lots are drawn. */
const MOST_LEGS = 3;

/** Places in the draw, in the order of the bracket. The first meets the last, so byes are spread evenly. */
function bracketOrder(size: number): number[] {
  return size === 1 ? [0] : bracketOrder(size / 2).flatMap((place) => [place, size - 1 - place]);
}

export const knockout: MakeFormat = (ledger) => {
  const depth = Math.max(1, Math.ceil(Math.log2(ledger.entrants.length)));
  const drawn = bracketOrder(2 ** depth).map((place) => ledger.entrants[place] ?? null);
  const bracket = Array.from({ length: depth }, (_, round) =>
    Array.from({ length: 2 ** (depth - round - 1) }, (_, group): Group => {
      const members = round === 0 ? drawn.slice(2 * group, 2 * group + 2) : [null, null];
      return { round, group, members, points: [], through: null, by: null };
    }),
  );
  const groups = bracket.flat();
  const legs = new Map(groups.map((pairing): [Group, Bout[]] => [pairing, []]));

  function decide(pairing: Group, winner: string, by: Group['by']): void {
    Object.assign(pairing, { through: [winner], by });
    const next = bracket[pairing.round + 1]?.[pairing.group >> 1];
    if (next) next.members[pairing.group % 2] = winner;
  }

  function settle(pairing: Group): void {
    const { round, group, members } = pairing;
    const [a, b] = members;
    if (a !== null && b === null && round === 0) decide(pairing, a, 'bye');
    if (a === null || b === null) return;
    const played = legs.get(pairing) ?? [];
    const last = played.at(-1);
    const winner = last && winnerOf(last);
    const [firstToLeave] = ledger.withdrawn.filter((entrant) => members.includes(entrant));
    if (winner) decide(pairing, winner, null);
    else if (firstToLeave !== undefined) decide(pairing, firstToLeave === a ? b : a, 'walkover');
    else if (last?.state === 'due') return;
    else if (last && played.length === MOST_LEGS) decide(pairing, ledger.seedOf(`${last.key}.0`) % 2 ? a : b, 'lot');
    else played.push(ledger.book(round, group, played.length, (round + played.length) % 2 === 0 ? [a, b] : [b, a]));
  }

  const advance = (): void => {
    for (const pairing of groups) if (!pairing.through) settle(pairing);
  };
  advance();
  return {
    groups,
    advance,
    unbooked: () => groups.filter((pairing) => !pairing.through && legs.get(pairing)?.length === 0).length,
    // Whoever is still in stands above all who are out.
    merit: ({ entrant }) => [
      groups.find(({ members, through }) => members.includes(entrant) && through && through[0] !== entrant)?.round ??
        depth,
    ],
  };
};
