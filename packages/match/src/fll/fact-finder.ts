import { bottomOf, type Fact, factsOf, ROBOT, shadowOf } from '@inktrack/formats';
import { length3, overlaps } from '@inktrack/geometry';
import type { Body, SimProp } from '@inktrack/sim';
import type { Things } from './things.ts';

function hasStayed(prop: SimProp, mm: number): boolean {
  const start = prop.pieces(prop.design.pose).flat();
  const now = prop.pieces().flat();
  return !prop.isGone && now.every(([x, y, z], i) => length3(x - start[i][0], y - start[i][1], z - start[i][2]) <= mm);
}

/** Looks at the table, and says which of the facts on its score sheet hold. */
export class FactFinder {
  private readonly facts: Fact[];
  private held: boolean[];
  private readonly contacts = new Map<string, Set<Body | undefined>>();

  constructor(private readonly things: Things) {
    this.facts = factsOf(things.season.game.sheet);
    this.held = this.facts.map(({ time }) => time === 'always');
  }

  /** "1" or "0" for each. */
  look(): string {
    this.contacts.clear();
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
        const [zone, pieces] = [things.zones.get(fact.zone) ?? [], things.piecesOf(fact.thing)];
        return fact.partly ? pieces.some((piece) => overlaps(zone, shadowOf(piece))) : things.holds(fact.zone, pieces);
      }
      case 'joint': {
        const travel = things.propsOf(fact.thing)[0]?.guide?.travel ?? 0;
        return travel >= (fact.atLeast ?? -Infinity) && travel <= (fact.atMost ?? Infinity);
      }
      case 'touching':
        // Many facts ask about the robot, and one query answers them all.
        return fact.other === ROBOT ? this.touch(ROBOT, fact.thing) : this.touch(fact.thing, fact.other);
      case 'raised': {
        const corners = things.piecesOf(fact.thing).flat();
        return corners.length > 0 && bottomOf(corners) >= fact.mm;
      }
      case 'unmoved':
        return things.propsOf(fact.thing).every((prop) => hasStayed(prop, fact.mm));
    }
  }

  private touch(thing: string, other: string): boolean {
    const touched = this.contacts.get(thing) ?? this.things.touchedBy(thing);
    this.contacts.set(thing, touched);
    return this.things.bodiesOf(other).some((body) => touched.has(body));
  }
}
