import { extentOf, type Fact, factsOf, type Pieces, ROBOT } from '@inktrack/formats';
import { length3, overlaps } from '@inktrack/geometry';
import type { Body, SimProp } from '@inktrack/sim';
import type { Things } from './things.ts';

/** The farthest that any corner lies from where it started. */
function strayOf(prop: SimProp, start: Pieces): number {
  let most = prop.isGone ? Infinity : 0;
  for (const [i, piece] of prop.pieces().entries())
    for (const [k, [x, y, z]] of piece.entries())
      most = Math.max(most, length3(x - start[i][k][0], y - start[i][k][1], z - start[i][k][2]));
  return most;
}

/** Looks at the table, and says which of the facts on its score sheet hold. */
export class FactFinder {
  private readonly facts: Fact[];
  private held: boolean[];
  private readonly contacts = new Map<string, Set<Body | undefined>>();
  private readonly pieces = new Map<string, Pieces>();
  /** Worked out again only for what has moved. */
  private readonly strays = new Map<SimProp, { start: Pieces; at: Pieces; mm: number }>();

  constructor(private readonly things: Things) {
    this.facts = factsOf(things.season.game.sheet);
    this.held = this.facts.map(({ time }) => time === 'always');
  }

  /** "1" or "0" for each. */
  look(): string {
    this.contacts.clear();
    this.pieces.clear();
    this.held = this.facts.map((fact, i) => {
      const isSettled = fact.time === (this.held[i] ? 'ever' : 'always');
      return isSettled ? this.held[i] : this.holdsNow(fact) !== Boolean(fact.not);
    });
    return this.held.map(Number).join('');
  }

  private holdsNow(fact: Fact): boolean {
    const { things } = this;
    switch (fact.type) {
      case 'inside': {
        const [zone, pieces] = [things.zones.get(fact.zone) ?? [], this.piecesOf(fact.thing)];
        return fact.partly
          ? pieces.some((piece) => overlaps(zone, extentOf(piece).shadow))
          : things.holds(fact.zone, pieces);
      }
      case 'joint': {
        const travel = things.propsOf(fact.thing)[0]?.guide?.travel ?? 0;
        return travel >= (fact.atLeast ?? -Infinity) && travel <= (fact.atMost ?? Infinity);
      }
      case 'touching':
        // Many facts ask about the robot, and one query answers them all.
        return fact.other === ROBOT ? this.touch(ROBOT, fact.thing) : this.touch(fact.thing, fact.other);
      case 'raised': {
        const pieces = this.piecesOf(fact.thing);
        return pieces.length > 0 && pieces.every((piece) => extentOf(piece).bottom >= fact.mm);
      }
      case 'unmoved':
        return things.propsOf(fact.thing).every((prop) => this.strayOf(prop) <= fact.mm);
    }
  }

  private strayOf(prop: SimProp): number {
    const known = this.strays.get(prop);
    const now = prop.pieces();
    if (known?.at === now) return known.mm;
    const start = known?.start ?? prop.pieces(prop.design.pose);
    const mm = strayOf(prop, start);
    this.strays.set(prop, { start, at: now, mm });
    return mm;
  }

  private piecesOf(thing: string): Pieces {
    const pieces = this.pieces.get(thing) ?? this.things.piecesOf(thing);
    this.pieces.set(thing, pieces);
    return pieces;
  }

  private touch(thing: string, other: string): boolean {
    const touched = this.contacts.get(thing) ?? this.things.touchedBy(thing);
    this.contacts.set(thing, touched);
    return this.things.bodiesOf(other).some((body) => touched.has(body));
  }
}
