import {
  contentsOf,
  extentOf,
  FLOOR,
  fixedObjects,
  type Pieces,
  piecesOfShapes,
  ROBOT,
  type Season,
  zonesOf,
} from '@inktrack/formats';
import { encloses, ORIGIN, type Point, surrounds } from '@inktrack/geometry';
import type { Body, SimProp, World } from '@inktrack/sim';
import type { Seat } from '../seat.ts';

interface Fixed {
  model: string | undefined;
  body: Body;
  pieces: Pieces;
}

/** All that is on a table, by the names that its season uses. */
export class Things {
  readonly zones: Map<string, Point[]>;
  readonly fixed: Fixed[];
  /** The loose things that have a name, which are all that technicians can pick up. */
  readonly loose = new Map<string, SimProp>();
  private readonly named = new Map<string, { fixed: Fixed[]; props: SimProp[] }>();

  constructor(
    readonly world: World,
    readonly season: Season,
    readonly seat: Seat,
  ) {
    this.zones = new Map(zonesOf(season).map(({ id, points }) => [id, points]));
    this.fixed = fixedObjects(season).map((shape, i) => ({
      model: shape.model,
      body: world.scenery.fixed[i],
      pieces: shape.collision === 'none' ? [] : piecesOfShapes([shape], ORIGIN),
    }));
    for (const { id } of contentsOf(season).models)
      this.named.set(id, { fixed: this.fixed.filter(({ model }) => model === id), props: [] });
    for (const prop of world.scenery.props) {
      const { id, joint } = prop.design;
      if (id === undefined) continue;
      this.named.get(id.split('.')[0])?.props.push(prop);
      this.named.set(id, { fixed: [], props: [prop] });
      if (!joint) this.loose.set(id, prop);
    }
  }

  /** Also those that have left the table. */
  propsOf(thing: string): SimProp[] {
    return this.named.get(thing)?.props ?? [];
  }

  bodiesOf(thing: string): Body[] {
    if (thing === ROBOT) return this.seat.robot.bodies;
    if (thing === FLOOR) return [this.world.scenery.floor];
    return [...(this.named.get(thing)?.fixed ?? []), ...this.present(thing)].map(({ body }) => body);
  }

  piecesOf(thing: string): Pieces {
    if (thing === ROBOT) return this.seat.robot.pieces();
    const fixed = (this.named.get(thing)?.fixed ?? []).flatMap(({ pieces }) => pieces);
    return [...fixed, ...this.present(thing).flatMap((prop) => prop.pieces())];
  }

  /** The home or launch area that has all of these in it. */
  areaOf(kind: 'homes' | 'launchAreas', pieces: Pieces): string | undefined {
    return this.season.game[kind].find((id) => this.holds(id, pieces));
  }

  areaOfRobot(kind: 'homes' | 'launchAreas'): string | undefined {
    // Working out all its corners takes far longer than trying one point.
    const core = this.seat.robot.core();
    return this.areaOf(kind, [[core]]) && this.areaOf(kind, this.seat.robot.pieces());
  }

  /** Whether all of these lie in a zone, as seen from above. */
  holds(zone: string, pieces: Pieces): boolean {
    const outline = this.zones.get(zone) ?? [];
    const [x, y] = pieces[0]?.[0] ?? [];
    return (
      x !== undefined && surrounds(outline, x, y) && pieces.every((piece) => encloses(outline, extentOf(piece).shadow))
    );
  }

  touchedBy(thing: string): Set<Body | undefined> {
    return new Set(this.bodiesOf(thing).flatMap((body) => [...this.world.physics.touching(body)]));
  }

  private present(thing: string): SimProp[] {
    return this.propsOf(thing).filter(({ isGone }) => !isGone);
  }
}
