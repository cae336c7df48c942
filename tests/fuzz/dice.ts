import { scramble, seededRandom } from '@inktrack/geometry';

/** All the chance that goes into one input. */
export class Dice {
  readonly roll: () => number;

  constructor(readonly seed: number) {
    this.roll = seededRandom(scramble(seed));
  }

  below(count: number): number {
    return Math.floor(this.roll() * count);
  }

  chance(share: number): boolean {
    return this.roll() < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** How many changes to make. Seed 0 makes none, so its input must be accepted. */
  changes(): number {
    return this.seed === 0 ? 0 : this.pick([1, 1, 1, 1, 2, 2, 3, 6]);
  }
}
