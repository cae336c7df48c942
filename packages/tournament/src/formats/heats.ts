import { type Bout, type Group, ranksIn } from '@inktrack/protocol';
import { byMerit, type MakeFormat } from '../format.ts';
import { winnerOf } from '../outcome.ts';

/** A point for each rival that a side outlasts. */
function outlasted(bout: Bout, seat: number): number {
  const ranks = ranksIn(bout);
  return bout.result?.failed[seat] ? 0 : ranks.filter((rank) => rank > ranks[seat]).length;
}

/** So many heats, and so many go on from each: enough to fill a final, but no more than half. */
function shapeOf(entrants: number, heatSize: number): { heats: number; places: number } {
  const heats = Math.ceil(entrants / heatSize);
  return { heats, places: Math.max(1, Math.floor(Math.min(heatSize, entrants / 2) / heats)) };
}

export const heats: MakeFormat = (ledger) => {
  const { heatSize, legs } = ledger.plan;
  const groups: Group[] = [];
  const bouts = new Map<Group, Bout[]>();
  let current: Group[] = [];
  let places = 1;

  const boutsOf = (heat: Group): Bout[] => bouts.get(heat) ?? [];
  const membersOf = ({ members }: Group): string[] => members.filter((member) => member !== null);
  const scoreIn = (heat: Group, entrant: string): number[] => {
    const played = boutsOf(heat).filter(({ result, sides }) => result && sides.includes(entrant));
    return [
      played.reduce((sum, bout) => sum + outlasted(bout, bout.sides.indexOf(entrant)), 0),
      played.filter((bout) => winnerOf(bout) === entrant).length,
    ];
  };

  function bookRound(round: number, entrants: string[]): void {
    const shape = shapeOf(entrants.length, heatSize);
    places = shape.places;
    current = Array.from({ length: shape.heats }, (_, group) => {
      const members = entrants.filter((_, i) => i % shape.heats === group);
      const heat: Group = { round, group, members, points: [], through: null, by: members.length < 2 ? 'bye' : null };
      const booked = Array.from({ length: members.length < 2 ? 0 : legs }, (_, leg) => {
        // Seats move on by one, and every other leg runs the other way round, so neighbours change sides too.
        const seated = members.map((_, seat) => members[(seat + leg) % members.length]);
        return ledger.book(round, group, leg, leg % 2 === 0 ? seated : [seated[0], ...seated.slice(1).reverse()]);
      });
      bouts.set(heat, booked);
      return heat;
    });
    groups.push(...current);
  }

  /** Equals at the cut are parted by the order of the draw. Equals in the final share its win. */
  function close(heat: Group): void {
    const between = (a: string, b: string): number => byMerit(scoreIn(heat, a), scoreIn(heat, b));
    const sorted = membersOf(heat).sort(
      (a, b) => between(a, b) || ledger.entrants.indexOf(a) - ledger.entrants.indexOf(b),
    );
    const left = sorted.filter(ledger.isIn);
    const isFinal = current.length === 1;
    heat.members = sorted;
    heat.through = isFinal ? left.filter((each) => between(each, left[0]) === 0) : left.slice(0, places);
    if (!isFinal && left.length > places && between(left[places - 1], left[places]) === 0) heat.by = 'lot';
  }

  function advance(): void {
    for (const heat of current) {
      if (!heat.through && boutsOf(heat).every(({ state }) => state !== 'due')) close(heat);
      heat.points = membersOf(heat).map((member) => scoreIn(heat, member)[0]);
    }
    if (current.length < 2 || current.some(({ through }) => !through)) return;
    const winnersFirst = Array.from({ length: places }, (_, i) => current.flatMap(({ through }) => through?.[i] ?? []));
    bookRound(current[0].round + 1, winnersFirst.flat().filter(ledger.isIn));
    advance();
  }

  bookRound(0, ledger.entrants);
  advance();
  return {
    groups,
    advance,
    pointsFor: outlasted,
    unbooked() {
      let count = 0;
      for (let shape = { heats: current.length, places }; shape.heats > 1; count += shape.heats * legs)
        shape = shapeOf(shape.heats * shape.places, heatSize);
      return count;
    },
    merit({ entrant }) {
      const heat = groups.findLast(({ members }) => members.includes(entrant));
      return heat ? [heat.round, ...scoreIn(heat, entrant)] : [-1, 0, 0];
    },
  };
};
