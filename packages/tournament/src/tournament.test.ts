import { scramble, seededRandom } from '@inktrack/geometry';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { matchesCsv, standingsCsv } from './csv.ts';
import { Tournament } from './tournament.ts';

const names = (count) => Array.from({ length: count }, (_, i) => String(i + 1));
const make = (format, count, more) =>
  new Tournament({ format, seed: 1, heatSize: 8, legs: 3, entrants: names(count), ...more });
const result = ({ key, sides }, placeOf, failed = []) => ({
  kind: 'result',
  bout: key,
  matchId: null,
  places: sides.map((side) => sides.filter((other) => placeOf(other) < placeOf(side)).length + 1),
  failed: sides.map((side) => failed.includes(side)),
});
/** The lower number always wins. */
const byNumber = (bout) => result(bout, Number);
const drawn = (bout) => result(bout, () => 1);
const byChance = (tournament) => (bout) => result(bout, (side) => scramble(tournament.seedOf(bout) + Number(side)) % 3);

function playOut(tournament, decide, pick = (due) => due[0]) {
  while (tournament.due.length > 0) expect(tournament.apply(decide(pick(tournament.due)))).toBe(true);
  return tournament;
}
const order = ({ standings }) => standings.map(({ entrant }) => entrant);
const rowOf = ({ standings }, entrant) => standings.find((row) => row.entrant === entrant);

describe('a round robin', () => {
  test.each([2, 3, 4, 7, 32])(
    'of %i has every pair meet once, nobody twice in a round, and seats shared out',
    (count) => {
      const { bouts } = make('round-robin', count);
      expect(bouts).toHaveLength((count * (count - 1)) / 2);
      expect(new Set(bouts.map(({ sides }) => sides.toSorted().join())).size).toBe(bouts.length);
      expect(new Set(bouts.flatMap(({ round, sides }) => sides.map((side) => `${round} ${side}`))).size).toBe(
        2 * bouts.length,
      );
      for (const name of names(count))
        expect(Math.abs(bouts.filter(({ sides }) => sides[0] === name).length - (count - 1) / 2)).toBeLessThanOrEqual(
          0.5,
        );
    },
  );

  test('gives 3 points for a win and 1 for a draw, and ratings follow strength', () => {
    const { standings } = playOut(make('round-robin', 4), (bout) => result(bout, (side) => Math.min(3, Number(side))));
    expect(standings.map(({ rank, points, wins, draws, losses }) => [rank, points, wins, draws, losses])).toEqual([
      [1, 9, 3, 0, 0],
      [2, 6, 2, 0, 1],
      [3, 1, 0, 1, 2],
      [3, 1, 0, 1, 2],
    ]);
    expect(standings[0].rating).toBeGreaterThan(standings[1].rating);
    expect(standings[2].rating).toBeLessThan(25);
  });

  test('parts equals by their own match', () => {
    // 1 and 2 win twice each, and 3 and 4 once.
    const winners = { 12: '2', 13: '1', 14: '1', 23: '2', 24: '4', 34: '3' };
    const decide = (bout) => result(bout, (side) => (side === winners[bout.sides.toSorted().join('')] ? 1 : 2));
    expect(order(playOut(make('round-robin', 4), decide))).toEqual(['2', '1', '3', '4']);
  });

  test('strikes out all the matches of one who withdraws', () => {
    const tournament = make('round-robin', 4);
    tournament.apply(byNumber(tournament.due.find(({ sides }) => sides.includes('1'))));
    tournament.apply({ kind: 'withdraw', entrant: '1' });
    playOut(tournament, byNumber);
    expect(tournament.standings.map(({ entrant, played, isWithdrawn }) => [entrant, played, isWithdrawn])).toEqual([
      ['2', 2, false],
      ['3', 2, false],
      ['4', 2, false],
      ['1', 0, true],
    ]);
  });

  test('counts a match of two failed programs as a loss for both, and takes each result once', () => {
    const tournament = make('round-robin', 2);
    const event = result(tournament.due[0], () => 1, ['1', '2']);
    expect([tournament.apply(event), tournament.apply(event)]).toEqual([true, false]);
    expect(tournament.standings.map(({ played, losses, points }) => [played, losses, points])).toEqual([
      [1, 1, 0],
      [1, 1, 0],
    ]);
  });
});

describe('a knockout', () => {
  test.each([2, 3, 5, 8, 13, 32])('of %i takes one match fewer, with byes only in the first round', (count) => {
    const tournament = make('knockout', count);
    expect(tournament.progress).toEqual({ played: 0, total: count - 1 });
    playOut(tournament, byNumber);
    expect(tournament.progress).toEqual({ played: count - 1, total: count - 1 });
    expect(tournament.leaders).toEqual(['1']);
    const byes = tournament.groups.filter(({ by }) => by === 'bye').map(({ round }) => round);
    expect(byes).toEqual(Array(2 ** Math.ceil(Math.log2(count)) - count).fill(0));
    expect(tournament.bouts.filter((bout) => tournament.isFinal(bout))).toHaveLength(1);
  });

  test('ranks by the round that was reached', () => {
    expect(playOut(make('knockout', 8), byNumber).standings.map(({ rank }) => rank)).toEqual([1, 2, 3, 3, 5, 5, 5, 5]);
  });

  test('plays a draw again with the seats swapped, and after three draws lots', () => {
    const { bouts, groups, leaders } = playOut(make('knockout', 2), drawn);
    expect(bouts.map(({ sides }) => sides)).toEqual([bouts[0].sides, bouts[0].sides.toReversed(), bouts[0].sides]);
    expect(groups[0]).toMatchObject({ by: 'lot', through: leaders });
    const winners = names(20).map((seed) => playOut(make('knockout', 2, { seed: Number(seed) }), drawn).leaders[0]);
    expect(new Set(winners).size).toBe(2);
  });

  test('gives a walkover for a withdrawal, and leaves earlier rounds as they were', () => {
    const tournament = make('knockout', 4);
    tournament.apply(byNumber(tournament.due.find(({ sides }) => sides.includes('1'))));
    tournament.apply({ kind: 'withdraw', entrant: '1' });
    const [last] = tournament.due;
    playOut(tournament, byNumber);
    expect(tournament.groups.at(-1).by).toBe('walkover');
    expect(tournament.leaders).toEqual([last.sides.toSorted()[0]]);
    expect(rowOf(tournament, '1')).toMatchObject({ rank: 4, wins: 1, isWithdrawn: true });
  });
});

describe('heats', () => {
  test('take 32 through four heats of eight to a final of eight, with seats rotated', () => {
    const tournament = make('heats', 32);
    expect(tournament.progress.total).toBe(15);
    playOut(tournament, byNumber);
    expect(tournament.groups.map(({ round, members, through }) => [round, members.length, through.length])).toEqual([
      ...Array(4).fill([0, 8, 2]),
      [1, 8, 1],
    ]);
    expect(tournament.groups[4].points).toEqual([21, 18, 15, 12, 9, 6, 3, 0]);
    expect(tournament.leaders).toEqual(['1']);
    expect(new Set(tournament.bouts.slice(0, 3).map(({ sides }) => sides[0])).size).toBe(3);
  });

  test('go on without one who withdraws, and refuse a result that still has them', () => {
    const tournament = make('heats', 5, { legs: 1 });
    const stale = byNumber(tournament.due[0]);
    tournament.apply({ kind: 'withdraw', entrant: '1' });
    expect(tournament.apply(stale)).toBe(false);
    expect(playOut(tournament, byNumber).leaders).toEqual(['2']);
  });

  test('say when lots parted equals at the cut, and share a drawn final', () => {
    const { groups, leaders } = playOut(make('heats', 6, { heatSize: 3 }), drawn);
    expect(groups.map(({ by }) => by)).toEqual(['lot', 'lot', null]);
    expect(leaders).toHaveLength(2);
  });
});

describe('a ladder', () => {
  test('lets a better program climb from the bottom to the top, and never ends by itself', () => {
    const tournament = playOut(make('ladder', 8), byNumber);
    expect([order(tournament)[0], order(tournament).at(-1)]).toEqual(['1', '8']);
    for (let handIn = 0; handIn < 3; handIn++) {
      tournament.apply(tournament.challengeBy('8'));
      playOut(tournament, (bout) => result(bout, (side) => Number(side) % 8));
    }
    expect(tournament.leaders).toEqual(['8']);
    expect(tournament.isOver).toBe(false);
  });

  test('takes newcomers, and calls off the challenges of a program that has been replaced', () => {
    const tournament = make('ladder', 0);
    for (const entrant of ['1', '2', '2']) tournament.apply(tournament.challengeBy(entrant));
    expect(tournament.bouts.map(({ state }) => state)).toEqual(['off', 'off', 'due', 'due']);
    expect(tournament.due.map(({ sides }) => sides[0]).sort()).toEqual(['1', '2']);
  });
});

const plans = fc.record({
  format: fc.constantFrom('round-robin', 'knockout', 'heats', 'ladder'),
  count: fc.integer({ min: 2, max: 14 }),
  seed: fc.nat(),
  heatSize: fc.integer({ min: 3, max: 6 }),
  legs: fc.integer({ min: 1, max: 3 }),
});

test('results give the same standings in whatever order they come', () => {
  fc.assert(
    fc.property(plans, fc.nat(), ({ format, count, ...plan }, shuffle) => {
      const [inOrder, shuffled] = [make(format, count, plan), make(format, count, plan)];
      const random = seededRandom(shuffle);
      playOut(inOrder, byChance(inOrder));
      // Standings that are read on the way leave no trace.
      playOut(shuffled, byChance(shuffled), (due) => shuffled.standings && due[Math.floor(random() * due.length)]);
      expect([shuffled.standings, shuffled.groups]).toEqual([inOrder.standings, inOrder.groups]);
    }),
  );
});

test('whoever withdraws, and whenever, it ends with nothing left to play and nobody withdrawn in the lead', () => {
  fc.assert(
    fc.property(plans, fc.array(fc.nat(40), { maxLength: 60 }), ({ format, count, ...plan }, moves) => {
      const tournament = make(format, count, plan);
      for (const move of moves) {
        if (move < count) tournament.apply({ kind: 'withdraw', entrant: String(move + 1) });
        else if (tournament.due.length > 0) tournament.apply(byChance(tournament)(tournament.due[0]));
        for (const side of tournament.due.flatMap(({ sides }) => sides))
          expect(rowOf(tournament, side).isWithdrawn).toBe(false);
      }
      const { progress, groups, standings } = playOut(tournament, byChance(tournament));
      expect(progress.played).toBe(progress.total);
      expect(groups.filter(({ through }) => !through)).toEqual([]);
      expect(standings[0].isWithdrawn).toBe(standings.every(({ isWithdrawn }) => isWithdrawn));
    }),
  );
});

describe('a CSV', () => {
  const read = (csv, delimiter = ',') => Papa.parse(csv.trim(), { delimiter }).data;

  test('has a row for each entrant, and for each side of each match', () => {
    const tournament = playOut(make('round-robin', 2), (bout) => ({ ...byNumber(bout), matchId: 'abc' }));
    const nameOf = (entrant) => ({ 1: 'Zoë, "Z"', 2: 'Bo' })[entrant];
    expect(standingsCsv(tournament, nameOf)).toMatch(
      /^\uFEFFrank,name,.*\r\n1,"Zoë, ""Z""",[\d.]+,1,1,0,0,3,no\r\n2,Bo,/,
    );
    expect(read(matchesCsv(tournament, nameOf, (id) => `/replay/${id}`)).map((row) => row.slice(3))).toContainEqual([
      ...['Bo', '2', 'loss', 'no', '/replay/abc'],
    ]);
  });

  test.each(['=1+1', '+1', '-1', '@A1', ' =1', '＝1', 'a;=1', 'a;"=1', 'a\t=1', 'a\n=1'])(
    'starts no formula with the name %j',
    (name) => {
      const csv = standingsCsv(make('round-robin', 2), () => name);
      const cells = [...read(csv).flat(), ...csv.split(/[;\t\n]/)];
      expect(cells.filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell))).toEqual([]);
      expect(read(csv)[1][1].replaceAll("'", '')).toBe(name);
    },
  );
});
