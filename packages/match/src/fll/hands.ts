// Where a technician's hands can put the robot and loose things, and putting them there.
import {
  bottomOf,
  collide,
  layOut,
  type Pieces,
  piecesOfRobot,
  placesWithin,
  poseAt,
  type Robot,
  shadowOf,
  topOf,
} from '@inktrack/formats';
import {
  boundsOf,
  compose,
  NO_ROTATION,
  ORIGIN,
  type Place,
  type Pose,
  placed,
  surrounds,
  type Vec3,
} from '@inktrack/geometry';
import type { TableRefusal } from '@inktrack/protocol';
import type { SimProp } from '@inktrack/sim';
import type { Things } from './things.ts';

const GAP_MM = { ahead: 4, above: 0.3 };
const FLUSH_MM = 2;
/** How far the robot is moved forward or back to make room for an attachment or a load. */
const NUDGES_MM = [0, 4, -4, 8, -8, 13, -13, 20, -20, 35, -35, 60, -60, 100, -100];
/** A search for a free place gives up after this many that are taken. */
const MOST_TRIES = 300;

/** A robot with its attachments and cargo, in one place. */
export interface Stance {
  design: Robot;
  place: Place;
  cargo: SimProp[];
}

export class Hands {
  constructor(private readonly things: Things) {}

  /** Why the robot cannot stand so, if it cannot. */
  faultOf(stance: Stance): TableRefusal | undefined {
    const { robot, cargo } = this.piecesOf(stance);
    if (!this.things.areaOf('homes', [...robot, ...cargo])) return 'placeNotHome';
    const isFree = this.isFree(stance.place, [...robot, ...cargo], stance.cargo);
    return isFree && !(cargo.length > 0 && collide(cargo, robot)) ? undefined : 'blocked';
  }

  areaOf(kind: 'homes' | 'launchAreas', stance: Stance): string | undefined {
    const { robot, cargo } = this.piecesOf(stance);
    return this.things.areaOf(kind, [...robot, ...cargo]);
  }

  /** The same stance, or one a little forward or back that has room. */
  nudged(stance: Stance): Stance | undefined {
    return NUDGES_MM.map((mm) => {
      const [[x, y]] = placed([[0, mm]], stance.place);
      return { ...stance, place: { ...stance.place, x, y } };
    }).find((each) => !this.faultOf(each));
  }

  /** Anywhere that it could be launched from. */
  anywhere(stance: Stance): Stance | undefined {
    const { robot, cargo } = this.piecesOf({ ...stance, place: { x: 0, y: 0, heading: 0 } });
    const outline = shadowOf([...robot, ...cargo].flat());
    for (const id of this.things.season.game.launchAreas) {
      let tries = 0;
      for (const place of placesWithin(this.things.zones.get(id) ?? [], outline)) {
        if (!this.faultOf({ ...stance, place })) return { ...stance, place };
        if (++tries > MOST_TRIES) break;
      }
    }
    return undefined;
  }

  setDown(stance: Stance): void {
    const { seat, world } = this.things;
    const place = this.misplaced(stance);
    seat.setDown(stance.design, this.poseIn(place));
    for (const [i, pose] of this.cargoPoses({ ...stance, place }).entries()) stance.cargo[i].moveTo(pose);
    world.physics.wakeAll();
  }

  faultOfPutting(prop: SimProp, place: Place): TableRefusal | undefined {
    const pieces = prop.pieces(this.standing(prop, place));
    if (!this.things.areaOf('homes', pieces)) return 'placeNotHome';
    return this.isFree(place, pieces, [prop]) && !collide(pieces, this.things.seat.robot.pieces())
      ? undefined
      : 'blocked';
  }

  put(prop: SimProp, place: Place): void {
    prop.moveTo(this.standing(prop, place));
    this.things.world.physics.wakeAll();
  }

  /** Under noise it lands a little off. Whatever it stands flush against keeps it straight, and lets it err only along that. */
  private misplaced(stance: Stance): Place {
    const { place } = stance;
    const off = this.things.seat.flaws?.misplace(place);
    if (!off) return place;
    const isFlush = (axis: 'x' | 'y'): boolean =>
      [-FLUSH_MM, FLUSH_MM].some(
        (mm) => this.faultOf({ ...stance, place: { ...place, [axis]: place[axis] + mm } }) === 'blocked',
      );
    const [inX, inY] = [isFlush('x'), isFlush('y')];
    const landed = {
      x: inX ? place.x : off.x,
      y: inY ? place.y : off.y,
      heading: inX || inY ? place.heading : off.heading,
    };
    return this.faultOf({ ...stance, place: landed }) ? place : landed;
  }

  /** A home is as high as the first start in it, which may be on a deck. */
  private poseIn(place: Place, above = 0): Pose {
    const { season, zones } = this.things;
    const home = season.game.homes.map((id) => zones.get(id) ?? []).find((each) => surrounds(each, place.x, place.y));
    const start = home && season.starts.find(({ x, y }) => surrounds(home, x, y));
    return poseAt(place, start?.z ? start.z + above : above);
  }

  private standing(prop: SimProp, place: Place): Pose {
    return this.poseIn(place, -bottomOf(prop.pieces(ORIGIN).flat()));
  }

  private isFree({ x, y }: Place, pieces: Pieces, carried: SimProp[]): boolean {
    const { fixed, world, season } = this.things;
    const others = world.scenery.props.filter((prop) => !prop.isGone && !carried.includes(prop));
    const obstacles = [...fixed.flatMap((each) => each.pieces), ...others.flatMap((prop) => prop.pieces())];
    return 2 * Math.abs(x) < season.size[0] && 2 * Math.abs(y) < season.size[1] && !collide(pieces, obstacles);
  }

  /** A robot whose program runs keeps its arms where they are. Otherwise they go back to rest. */
  private robotAt(design: Robot, pose: Pose): Pieces {
    const { seat } = this.things;
    return seat.runsOnAs(design) ? seat.robot.pieces(pose, layOut(design)) : piecesOfRobot(layOut(design), pose);
  }

  private piecesOf(stance: Stance): { robot: Pieces; cargo: Pieces } {
    return {
      robot: this.robotAt(stance.design, this.poseIn(stance.place)),
      cargo: this.cargoPoses(stance).flatMap((pose, i) => stance.cargo[i].pieces(pose)),
    };
  }

  /** In a pile where an attachment holds things, or else in a row ahead of the robot. */
  private cargoPoses({ design, place, cargo }: Stance): Pose[] {
    const holds = design.attachments?.findLast((each) => each.worn && each.holds)?.holds;
    const boundsAround = (pieces: Pieces) => boundsOf(shadowOf(pieces.flat()));
    let next = holds ? holds[2] : boundsAround(this.robotAt(design, ORIGIN)).most[1];
    return cargo.map((prop) => {
      const pieces = prop.pieces(ORIGIN);
      const { least, most } = boundsAround(pieces);
      const [bottom, top] = [bottomOf(pieces.flat()), topOf(pieces.flat())];
      const position: Vec3 = holds ? [holds[0], holds[1], next - bottom] : [0, next + GAP_MM.ahead - least[1], -bottom];
      next += holds ? top - bottom + GAP_MM.above : GAP_MM.ahead + most[1] - least[1];
      return compose(this.poseIn(place), { position, rotation: NO_ROTATION });
    });
  }
}
