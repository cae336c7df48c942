import type { ModelJoint } from '@inktrack/formats';
import { atan2Deg, type Pose, RADIANS_PER_DEGREE, rotate, transform, type Vec3 } from '@inktrack/geometry';
import { AT, type Body } from './body.ts';
import { type Havok, MM_PER_UNIT, TORQUE_UNITS_PER_NM } from './havok.ts';
import { toUnits } from './shapes.ts';

const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const FORCE_UNITS_PER_N = 1000 / MM_PER_UNIT;

/** A hinge or slider with no motor, which holds a body to the floor. The floor must lie at the origin. */
export class Guide {
  private readonly axis: number;
  private readonly start: Float64Array;

  constructor(
    havok: Havok,
    floor: Body,
    private readonly body: Body,
    pose: Pose,
    private readonly joint: ModelJoint,
  ) {
    const { LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_X, ANGULAR_Y, ANGULAR_Z } = havok.ConstraintAxis;
    const { LOCKED, LIMITED } = havok.ConstraintAxisLimitMode;
    this.axis = 'xyz'.indexOf(joint.axis);
    this.start = body.matrix.slice();
    const [along, across] = [AXES[this.axis], AXES[(this.axis + 1) % 3]];
    const [free, toUnit, toFriction] =
      joint.type === 'hinge'
        ? [ANGULAR_X, RADIANS_PER_DEGREE, TORQUE_UNITS_PER_NM / 1000]
        : [LINEAR_X, 1 / MM_PER_UNIT, FORCE_UNITS_PER_N];
    const [, id] = havok.HP_Constraint_Create();
    havok.HP_Constraint_SetParentBody(id, floor.id);
    havok.HP_Constraint_SetChildBody(id, body.id);
    havok.HP_Constraint_SetAnchorInParent(
      id,
      toUnits(transform(pose, joint.position)),
      rotate(pose.rotation, along),
      rotate(pose.rotation, across),
    );
    havok.HP_Constraint_SetAnchorInChild(id, toUnits(joint.position), along, across);
    for (const axis of [LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_X, ANGULAR_Y, ANGULAR_Z])
      havok.HP_Constraint_SetAxisMode(id, axis, axis === free ? LIMITED : LOCKED);
    havok.HP_Constraint_SetAxisMinLimit(id, free, joint.limits[0] * toUnit);
    havok.HP_Constraint_SetAxisMaxLimit(id, free, joint.limits[1] * toUnit);
    if (joint.friction > 0) havok.HP_Constraint_SetAxisFriction(id, free, joint.friction * toFriction);
    havok.HP_Constraint_SetCollisionsEnabled(id, 1);
    havok.HP_Constraint_SetEnabled(id, 1);
    if (joint.balanced) havok.HP_Body_SetGravityFactor(body.id, 0);
  }

  /** How far it has turned in degrees, or slid in mm. */
  get travel(): number {
    const { start, axis } = this;
    const { matrix } = this.body;
    const dot = (column: number, startAxis: number, of = matrix): number =>
      [0, 1, 2].reduce((sum, i) => sum + of[column + i] * start[3 * (startAxis % 3) + i], 0);
    if (this.joint.type === 'slider') return dot(AT, axis) - dot(AT, axis, start);
    const across = 3 * ((axis + 1) % 3);
    return atan2Deg(dot(across, axis + 2), dot(across, axis + 1));
  }
}
