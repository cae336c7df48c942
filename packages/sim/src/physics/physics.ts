import type { HP_CollectorId, HP_ShapeId, HP_WorldId } from '@babylonjs/havok';
import type { ModelJoint } from '@inktrack/formats';
import { NO_ROTATION, type Pose, type StateHash, scale, type Vec3 } from '@inktrack/geometry';
import { TICK_SECONDS } from '@inktrack/protocol';
import { Body, copyInto, poseMatrix } from './body.ts';
import { Guide } from './guide.ts';
import { type Havok, Layer, MM_PER_UNIT } from './havok.ts';
import { Joint } from './joint.ts';
import type { Ray } from './ray.ts';
import { Shapes, toUnits } from './shapes.ts';

export const GRAVITY_MM_PER_S2 = 9810;

export interface Mass {
  grams: number;
  /** These two default to those of the shape. Inertia is per unit of mass, in mm². */
  centre?: Vec3;
  inertia?: Vec3;
  /** A driven body never sleeps, since a motor would not wake it. */
  driven?: boolean;
}

/** Where the fields of Havok's ray query and result lie, in 32-bit words. */
const Query = { from: 0, to: 3, layers: 6, meets: 7, ignoredBody: 10, words: 16 } as const;
const Result = { fraction: 0, body: 2, normal: 13, words: 32 } as const;

/** Things that rest on each other keep a little apart. */
const TOUCH = { mm: 1.5, mostContacts: 512 };

const lowWord = ({ id }: Pick<Body, 'id'>): number => Number(id[0] & 0xffff_ffffn);

/** A Havok world, spoken to in mm, degrees and grams. */
export class Physics {
  readonly shapes: Shapes;
  /** The bodies that can move. */
  readonly moving: Body[] = [];
  private readonly world: HP_WorldId;
  private readonly worldAddress: number;
  private readonly bodiesById = new Map<number, Body>();
  private readonly joints: Joint[] = [];
  private readonly query: number;
  private readonly result: number;
  private bodyBuffer = 0;
  private contacts: HP_CollectorId | undefined;

  constructor(private readonly havok: Havok) {
    this.shapes = new Shapes(havok);
    [, this.world] = havok.HP_World_Create();
    this.worldAddress = Number(this.world[0]);
    havok.HP_World_SetGravity(this.world, toUnits([0, 0, -GRAVITY_MM_PER_S2]));
    // Without this, joints stay as soft as they are at 60 Hz.
    havok.HP_World_SetIdealStepTime(this.world, TICK_SECONDS);
    this.query = havok._malloc(4 * Query.words) >> 2;
    this.result = havok._malloc(4 * Result.words) >> 2;
    havok.HEAPU32.fill(0, this.query, this.query + Query.words);
  }

  /** Without a mass, the body is fixed. */
  addBody(shape: HP_ShapeId, pose: Pose, mass?: Mass): Body {
    const { havok } = this;
    const [, id] = havok.HP_Body_Create();
    havok.HP_Body_SetShape(id, shape);
    havok.HP_Body_SetQTransform(id, [toUnits(pose.position), pose.rotation]);
    havok.HP_Body_SetMotionType(id, mass ? havok.MotionType.DYNAMIC : havok.MotionType.STATIC);
    if (mass) this.weigh(id, shape, mass);
    havok.HP_World_AddBody(this.world, id, false);
    if (mass?.driven) {
      havok.HP_Body_SetAngularDamping(id, 0);
      havok.HP_Body_SetActivationControl(id, havok.ActivationControl.ALWAYS_ACTIVE);
    }
    // Adding a body can move the buffer.
    this.bodyBuffer = havok.HP_World_GetBodyBuffer(this.world)[1] >> 2;
    const body = new Body(id, shape, havok.HP_Body_GetWorldTransformOffset(id)[1] >> 2, pose);
    this.bodiesById.set(lowWord(body), body);
    if (mass) this.moving.push(body);
    return body;
  }

  /** Removes a moving body. Its joints must go first. */
  removeBody(body: Body): void {
    this.moving.splice(this.moving.indexOf(body), 1);
    this.bodiesById.delete(lowWord(body));
    this.havok.HP_World_RemoveBody(this.world, body.id);
    this.havok.HP_Body_Release(body.id);
    this.havok.HP_Shape_Release(body.shape);
  }

  /** Puts a moving body somewhere else, at rest. */
  moveBody(body: Body, pose: Pose): void {
    this.havok.HP_Body_SetQTransform(body.id, [toUnits(pose.position), pose.rotation]);
    this.havok.HP_Body_SetLinearVelocity(body.id, [0, 0, 0]);
    this.havok.HP_Body_SetAngularVelocity(body.id, [0, 0, 0]);
    copyInto(body.matrix, poseMatrix(pose));
  }

  /** A body that sleeps does not notice that what it rests on has been taken away. */
  wakeAll(): void {
    for (const { id } of this.moving) this.havok.HP_Body_SetActivationState(id, this.havok.ActivationState.ACTIVE);
  }

  addGuide(parent: Body, body: Body, joint: ModelJoint): Guide {
    return new Guide(this.havok, parent, body, joint);
  }

  /** Lets two bodies pass through each other, by a joint that holds nothing. */
  letPass(first: Body, second: Body): void {
    const [, id] = this.havok.HP_Constraint_Create();
    this.havok.HP_Constraint_SetParentBody(id, first.id);
    this.havok.HP_Constraint_SetChildBody(id, second.id);
    this.havok.HP_Constraint_SetEnabled(id, 1);
  }

  /** In grams times mm/s, at a point in the arena. */
  push(body: Body, at: Vec3, impulse: Vec3): void {
    this.havok.HP_Body_ApplyImpulse(body.id, toUnits(at), toUnits(scale(impulse, 1 / 1000)));
  }

  velocityOf(body: Body): Vec3 {
    return scale(this.havok.HP_Body_GetLinearVelocity(body.id)[1], MM_PER_UNIT);
  }

  addJoint(parent: Body, child: Body, pivot: Pose, limits?: [number, number], mmPerTurn?: number): Joint {
    const joint = new Joint(this.havok, parent, child, pivot, limits, mmPerTurn);
    this.joints.push(joint);
    return joint;
  }

  removeJoint(joint: Joint): void {
    this.joints.splice(this.joints.indexOf(joint), 1);
    joint.release();
  }

  /** Gives a body another shape. Havok ignores a change to the layers of a shape that is in use, so this takes its place. */
  reshape(body: Body, shape: HP_ShapeId, mass?: Mass): void {
    this.havok.HP_Body_SetShape(body.id, shape);
    if (mass) this.weigh(body.id, shape, mass);
    this.havok.HP_Shape_Release(body.shape);
    body.shape = shape;
  }

  /** Havok's step and nothing else. The benchmark measures a tick against this. */
  stepBare(): void {
    this.havok._HP_World_Step(this.world[0], TICK_SECONDS);
  }

  step(): void {
    this.stepBare();
    // Never keep this view: growing the heap detaches it.
    const heap = this.havok.HEAPF32;
    for (const body of this.moving) body.refresh(heap, this.bodyBuffer);
    for (const joint of this.joints) joint.readEncoder();
  }

  addTo(hash: StateHash): void {
    const heap = this.havok.HEAP32;
    for (const body of this.moving) hash.addMatrix(heap, this.bodyBuffer + body.bufferOffset);
  }

  /** The first body in these layers along the ray. It misses a shape that it starts inside. */
  cast(ray: Ray, rangeMm: number, layers: number, ignored?: Body): Body | undefined {
    const { havok, query, result } = this;
    for (let i = 0; i < 3; i++) {
      havok.HEAPF32[query + Query.from + i] = ray.from[i] / MM_PER_UNIT;
      havok.HEAPF32[query + Query.to + i] = (ray.from[i] + rangeMm * ray.direction[i]) / MM_PER_UNIT;
    }
    havok.HEAPU32[query + Query.layers] = Layer.robot;
    havok.HEAPU32[query + Query.meets] = layers;
    havok.HEAPU32[query + Query.ignoredBody] = ignored ? lowWord(ignored) : 0;
    if (havok.HP_World_CastRay(this.worldAddress, query << 2, result << 2, 1) === 0) return undefined;
    ray.distanceMm = havok.HEAPF32[result + Result.fraction] * rangeMm;
    for (let i = 0; i < 3; i++) ray.normal[i] = havok.HEAPF32[result + Result.normal + i];
    return this.bodiesById.get(havok.HEAPU32[result + Result.body]);
  }

  touching(body: Body): Set<Body | undefined> {
    const { havok } = this;
    this.contacts ??= havok.HP_QueryCollector_Create(TOUCH.mostContacts)[1];
    const { position, rotation } = body.pose();
    const reach = TOUCH.mm / MM_PER_UNIT;
    havok.HP_World_ShapeProximityWithCollector(this.world, this.contacts, [
      body.shape,
      toUnits(position),
      rotation,
      reach,
      false,
      body.id,
    ]);
    const touched = new Set<Body | undefined>();
    for (let i = havok.HP_QueryCollector_GetNumHits(this.contacts)[1] - 1; i >= 0; i--) {
      const [, [, , [id]]] = havok.HP_QueryCollector_GetShapeProximityResult(this.contacts, i);
      touched.add(this.bodiesById.get(lowWord({ id })));
    }
    return touched;
  }

  private weigh(id: Body['id'], shape: HP_ShapeId, mass: Mass): void {
    const [, [centre, , inertia, axes]] = this.havok.HP_Shape_BuildMassProperties(shape);
    this.havok.HP_Body_SetMassProperties(id, [
      mass.centre ? toUnits(mass.centre) : centre,
      mass.grams / 1000,
      mass.inertia ? scale(mass.inertia, 1 / (MM_PER_UNIT * MM_PER_UNIT)) : inertia,
      mass.inertia ? NO_ROTATION : axes,
    ]);
  }
}
