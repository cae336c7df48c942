import { scramble, seededRandom } from '@inktrack/geometry';
import type { Bout, TournamentPlan } from '@inktrack/protocol';

/** A tournament's entrants and bouts, whatever its format. */
export class Ledger {
  /** In the order of the draw. */
  readonly entrants: string[];
  /** In the order in which they were booked. */
  readonly bouts = new Map<string, Bout>();
  /** The earliest first. */
  readonly withdrawn: string[] = [];
  /** On a ladder, who had a new program from each bout on. */
  readonly renewals = new Map<string, string>();

  constructor(readonly plan: TournamentPlan) {
    const random = seededRandom(plan.seed);
    this.entrants = plan.entrants
      .map((entrant) => ({ entrant, lot: random() }))
      .sort((a, b) => a.lot - b.lot)
      .map(({ entrant }) => entrant);
  }

  readonly isIn = (entrant: string): boolean => !this.withdrawn.includes(entrant);

  /** Its key comes from its place alone, so it is the same whichever results came first. */
  book(round: number, group: number, leg: number, sides: string[]): Bout {
    const bout: Bout = { key: `${round}.${group}.${leg}`, round, group, sides, state: 'due', result: null };
    this.bouts.set(bout.key, bout);
    return bout;
  }

  seedOf(key: string): number {
    return key.split('.').reduce((seed, part) => scramble(seed + Number(part) + 1), scramble(this.plan.seed));
  }

  /** Their bouts go on without them where two sides are left. */
  withdraw(entrant: string): void {
    this.withdrawn.push(entrant);
    for (const bout of this.bouts.values()) {
      if (bout.state !== 'due' || !bout.sides.includes(entrant)) continue;
      if (bout.sides.length > 2) bout.sides = bout.sides.filter(this.isIn);
      else bout.state = 'off';
    }
  }
}
