import type { HP_ShapeId } from '@babylonjs/havok';
import { housingOf, LINK_GRAMS, type Link, linkPoses, poseOf, solidOfBlock } from '@inktrack/formats';
import { add, compose, NO_ROTATION, ORIGIN, type Pose, scale, transform, type Vec3 } from '@inktrack/geometry';
import type { Body } from './physics/body.ts';
import { colliderOf } from './physics/collider.ts';
import { Layer } from './physics/havok.ts';
import type { Joint } from './physics/joint.ts';
import type { Mass, Physics } from './physics/physics.ts';
import type { Finish } from './physics/shapes.ts';
import type { Solids, Tyre } from './solids.ts';

const OBSTACLES = Layer.solid | Layer.prop | Layer.robot;
const PLASTIC: Finish = { friction: 0.2, layers: Layer.robot, meets: Layer.floor | OBSTACLES };
const CASTER: Finish = { ...PLASTIC, friction: 0 };
const TYRE_SIDES: Finish = { ...PLASTIC, meets: OBSTACLES };
const TREAD: Finish = { friction: 0.9, layers: Layer.wheel, meets: Layer.floor };

/** The stand-in for a tyre is this much smaller than its ball, so that the ball meets the ground first. */
const TYRE_INSET_MM = 1;
const LEAST_INERTIA_MM2 = 2500;

/** The mass of a link's housings, each taken as an even box. */
function massOf(link: Link, leastGrams: number): Mass {
  const boxes = link.parts.flatMap(({ part, pose }) => {
    const housing = housingOf(part);
    return housing ? [{ ...housing, centre: transform(pose, housing.centre) }] : [];
  });
  const grams = boxes.reduce((sum, box) => sum + box.grams, 0);
  const centre = boxes.reduce<Vec3>((sum, box) => add(sum, scale(box.centre, box.grams / grams)), [0, 0, 0]);
  const [x, y, z] = [0, 1, 2].map((axis) =>
    boxes.reduce((sum, { size, centre: at, grams: share }) => {
      const offset = at[axis] - centre[axis];
      return sum + (share / grams) * ((size[axis] * size[axis]) / 12 + offset * offset);
    }, 0),
  );
  const atLeast = (inertia: number): number => Math.max(inertia, LEAST_INERTIA_MM2);
  return {
    grams: Math.max(grams, leastGrams),
    centre,
    inertia: [atLeast(y + z), atLeast(x + z), atLeast(x + y)],
    driven: true,
  };
}

/** A robot's rigid bodies and the joints between them, in the order of its links. */
export class RobotBody {
  readonly bodies: Body[] = [];
  /** One for each link but the chassis. */
  readonly joints: Joint[] = [];
  private readonly tyres: (Tyre & { ground: number })[] = [];

  constructor(
    private readonly physics: Physics,
    private links: Link[],
    pose: Pose,
  ) {
    const poses: Pose[] = [];
    links.forEach(({ joint }, index) => {
      poses.push(joint ? compose(poses[joint.parent], joint.pivot) : pose);
      const body =
        joint?.part.type === 'wheel'
          ? this.addWheel(joint.part, poses[index])
          : physics.addBody(this.shapeOf(index), poses[index], this.massAt(index));
      this.bodies.push(body);
      if (!joint) return;
      const { part } = joint;
      const limits = part.type === 'wheel' ? undefined : part.limits;
      const mmPerTurn = part.type === 'slider' ? part.mmPerTurn : undefined;
      this.joints.push(physics.addJoint(this.bodies[joint.parent], body, joint.pivot, limits, mmPerTurn));
    });
  }

  /** Lets each wheel touch the solids that it is rolling on, and no others. */
  findGround(solids: Solids): void {
    for (const tyre of this.tyres) {
      const ground = solids.groundFor(tyre);
      if (ground === tyre.ground) continue;
      this.physics.reshape(tyre.ball, this.physics.shapes.ball([0, 0, 0], tyre.radiusMm, { ...TREAD, meets: ground }));
      tyre.ground = ground;
    }
  }

  /** Carries the whole robot elsewhere, with its joints as they are. */
  moveTo(pose: Pose): void {
    const angles = this.joints.map(({ angleDeg }) => angleDeg);
    for (const [i, each] of linkPoses(this.links, pose, angles).entries()) this.physics.moveBody(this.bodies[i], each);
  }

  /** Takes links that have the same joints, and other blocks on them. */
  refit(links: Link[]): void {
    this.links = links;
    for (const [i, { joint }] of links.entries())
      if (joint?.part.type !== 'wheel') this.physics.reshape(this.bodies[i], this.shapeOf(i), this.massAt(i));
  }

  remove(): void {
    for (const joint of this.joints) this.physics.removeJoint(joint);
    for (const body of this.bodies) this.physics.removeBody(body);
  }

  private addWheel({ diameter, width }: { diameter: number; width: number }, pose: Pose): Body {
    const radiusMm = diameter / 2;
    const inertia = 0.64 * radiusMm * radiusMm;
    const shape = this.physics.shapes.ball([0, 0, 0], radiusMm, TREAD);
    const ball = this.physics.addBody(shape, pose, {
      grams: LINK_GRAMS.wheel,
      inertia: [inertia, inertia, inertia],
      driven: true,
    });
    this.tyres.push({ ball, radiusMm, widthMm: width, ground: TREAD.meets });
    return ball;
  }

  private massAt(index: number): Mass {
    return massOf(this.links[index], index === 0 ? LINK_GRAMS.leastChassis : LINK_GRAMS.leastArm);
  }

  private shapeOf(index: number): HP_ShapeId {
    const { shapes } = this.physics;
    const link = this.links[index];
    const children: HP_ShapeId[] = [];
    for (const { part, pose: placed } of link.parts) {
      const housing = housingOf(part);
      if (part.type === 'block' && part.shape && part.shape !== 'box')
        children.push(
          colliderOf(shapes, solidOfBlock(part), compose(placed, poseOf(solidOfBlock(part))), PLASTIC, true),
        );
      else if (housing)
        children.push(
          shapes.box(compose(placed, { position: housing.centre, rotation: NO_ROTATION }), housing.size, PLASTIC),
        );
      if (part.type === 'caster') children.push(shapes.ball(placed.position, part.diameter / 2, CASTER));
    }
    for (const { joint } of this.links) {
      if (joint?.parent !== index || joint.part.type !== 'wheel') continue;
      children.push(
        shapes.cylinder(joint.pivot, joint.part.diameter / 2 - TYRE_INSET_MM, joint.part.width, TYRE_SIDES),
      );
    }
    // A hinge may carry nothing solid, such as a pen alone, but a body needs a shape.
    if (children.length === 0) children.push(shapes.ball(ORIGIN.position, 2, PLASTIC));
    return shapes.group(children);
  }
}
