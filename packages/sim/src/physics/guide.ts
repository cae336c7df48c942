import type { ModelJoint } from '@inktrack/formats';
import {
  atan2Deg,
  compose,
  cross,
  dot,
  inverse,
  type Pose,
  RADIANS_PER_DEGREE,
  rotate,
  transform,
  unit,
  type Vec3,
} from '@inktrack/geometry';
import type { Body } from './body.ts';
import { type Havok, MM_PER_UNIT, TORQUE_UNITS_PER_NM } from './havok.ts';
import { toUnits } from './shapes.ts';

const AXES: Record<string, Vec3> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
const FORCE_UNITS_PER_N = 1000 / MM_PER_UNIT;

/** A hinge or slider with no motor, which holds a body to another where the two now stand. */
export class Guide {
  private readonly along: Vec3;
  private readonly across: Vec3;
  /** The body, relative to its parent. */
  private readonly start: Pose;

  constructor(
    havok: Havok,
    private readonly parent: Body,
    private readonly body: Body,
    private readonly joint: ModelJoint,
  ) {
    const { LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_X, ANGULAR_Y, ANGULAR_Z } = havok.ConstraintAxis;
    const { LOCKED, LIMITED } = havok.ConstraintAxisLimitMode;
    const along = typeof joint.axis === 'string' ? AXES[joint.axis] : unit(joint.axis);
    const across = unit(cross(along, Math.abs(along[2]) < 0.9 ? AXES.z : AXES.x));
    const pose = compose(inverse(parent.pose()), body.pose());
    this.along = along;
    this.across = across;
    this.start = pose;
    const [free, toUnit, toFriction] =
      joint.type === 'hinge'
        ? [ANGULAR_X, RADIANS_PER_DEGREE, TORQUE_UNITS_PER_NM / 1000]
        : [LINEAR_X, 1 / MM_PER_UNIT, FORCE_UNITS_PER_N];
    const [, id] = havok.HP_Constraint_Create();
    havok.HP_Constraint_SetParentBody(id, parent.id);
    havok.HP_Constraint_SetChildBody(id, body.id);
    havok.HP_Constraint_SetAnchorInParent(
      id,
      toUnits(transform(pose, joint.position)),
      rotate(pose.rotation, along),
      rotate(pose.rotation, across),
    );
    havok.HP_Constraint_SetAnchorInChild(id, toUnits(joint.position), along, across);
    for (const axis of [LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_X, ANGULAR_Y, ANGULAR_Z])
      if (axis !== free) havok.HP_Constraint_SetAxisMode(id, axis, LOCKED);
    if (joint.limits) {
      havok.HP_Constraint_SetAxisMode(id, free, LIMITED);
      havok.HP_Constraint_SetAxisMinLimit(id, free, joint.limits[0] * toUnit);
      havok.HP_Constraint_SetAxisMaxLimit(id, free, joint.limits[1] * toUnit);
    }
    if (joint.friction > 0) havok.HP_Constraint_SetAxisFriction(id, free, joint.friction * toFriction);
    havok.HP_Constraint_SetCollisionsEnabled(id, Number(joint.parent === undefined));
    havok.HP_Constraint_SetEnabled(id, 1);
    if (joint.balanced) havok.HP_Body_SetGravityFactor(body.id, 0);
  }

  /** How far it has turned in degrees, or slid in mm. */
  get travel(): number {
    const { along, across } = this;
    const moved = compose(inverse(compose(this.parent.pose(), this.start)), this.body.pose());
    if (this.joint.type === 'slider') return dot(moved.position, along);
    const turned = rotate(moved.rotation, across);
    return atan2Deg(dot(turned, cross(along, across)), dot(turned, across));
  }
}
