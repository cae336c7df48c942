import type { HP_ConstraintId } from '@babylonjs/havok';
import { atan2Deg, clamp, type Pose, RADIANS_PER_DEGREE, rotate } from '@inktrack/geometry';
import { TICK_SECONDS } from '@inktrack/protocol';
import { AHEAD, type Body, poseMatrix, RIGHT, UP } from './body.ts';
import { type Havok, TORQUE_UNITS_PER_NM } from './havok.ts';
import { toUnits } from './shapes.ts';

/** Havok's own limits work within half a turn. Farther end stops are kept by never driving past them. */
const HAVOK_LIMIT_DEG = 170;
const STOPPING_PER_S = 0.5 / TICK_SECONDS;

/** A motorised hinge about the child's x axis, with an encoder that counts whole turns. */
export class Joint {
  angleDeg = 0;
  speedDegPerS = 0;
  private readonly id: HP_ConstraintId;
  private readonly spinAxis: number;
  private readonly pivot: Float64Array;
  private readonly farStopsDeg: [number, number] | undefined;
  private cosine = 1;
  private sine = 0;
  private torqueNm = -1;

  constructor(
    private readonly havok: Havok,
    private readonly parent: Body,
    private readonly child: Body,
    pivot: Pose,
    limitsDeg?: [number, number],
  ) {
    const { LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_X, ANGULAR_Y, ANGULAR_Z } = havok.ConstraintAxis;
    const [, id] = havok.HP_Constraint_Create();
    this.id = id;
    this.spinAxis = ANGULAR_X.value;
    this.pivot = poseMatrix(pivot);
    havok.HP_Constraint_SetParentBody(id, parent.id);
    havok.HP_Constraint_SetChildBody(id, child.id);
    havok.HP_Constraint_SetAnchorInParent(
      id,
      toUnits(pivot.position),
      rotate(pivot.rotation, [1, 0, 0]),
      rotate(pivot.rotation, [0, 1, 0]),
    );
    havok.HP_Constraint_SetAnchorInChild(id, [0, 0, 0], [1, 0, 0], [0, 1, 0]);
    for (const axis of [LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_Y, ANGULAR_Z]) {
      havok.HP_Constraint_SetAxisMode(id, axis, havok.ConstraintAxisLimitMode.LOCKED);
    }
    if (limitsDeg?.some((limit) => Math.abs(limit) > HAVOK_LIMIT_DEG)) {
      this.farStopsDeg = limitsDeg;
    } else if (limitsDeg) {
      havok.HP_Constraint_SetAxisMode(id, ANGULAR_X, havok.ConstraintAxisLimitMode.LIMITED);
      havok.HP_Constraint_SetAxisMinLimit(id, ANGULAR_X, limitsDeg[0] * RADIANS_PER_DEGREE);
      havok.HP_Constraint_SetAxisMaxLimit(id, ANGULAR_X, limitsDeg[1] * RADIANS_PER_DEGREE);
    }
    havok.HP_Constraint_SetAxisMotorType(id, ANGULAR_X, havok.ConstraintMotorType.VELOCITY);
    havok.HP_Constraint_SetEnabled(id, 1);
  }

  /** Aims for this speed during the next step, with at most this torque. */
  drive(speedDegPerS: number, torqueNm: number): void {
    const stops = this.farStopsDeg;
    const speed = stops
      ? clamp(speedDegPerS, STOPPING_PER_S * (stops[0] - this.angleDeg), STOPPING_PER_S * (stops[1] - this.angleDeg))
      : speedDegPerS;
    this.havok._HP_Constraint_SetAxisMotorVelocityTarget(this.id[0], this.spinAxis, speed * RADIANS_PER_DEGREE);
    if (torqueNm === this.torqueNm) return;
    this.torqueNm = torqueNm;
    this.havok._HP_Constraint_SetAxisMotorMaxForce(this.id[0], this.spinAxis, torqueNm * TORQUE_UNITS_PER_NM);
  }

  readEncoder(): void {
    const { pivot } = this;
    const parent = this.parent.matrix;
    const child = this.child.matrix;
    // The child's y axis, first in the parent's frame and then in the pivot's.
    const x =
      child[AHEAD] * parent[RIGHT] + child[AHEAD + 1] * parent[RIGHT + 1] + child[AHEAD + 2] * parent[RIGHT + 2];
    const y =
      child[AHEAD] * parent[AHEAD] + child[AHEAD + 1] * parent[AHEAD + 1] + child[AHEAD + 2] * parent[AHEAD + 2];
    const z = child[AHEAD] * parent[UP] + child[AHEAD + 1] * parent[UP + 1] + child[AHEAD + 2] * parent[UP + 2];
    const cosine = x * pivot[AHEAD] + y * pivot[AHEAD + 1] + z * pivot[AHEAD + 2];
    const sine = x * pivot[UP] + y * pivot[UP + 1] + z * pivot[UP + 2];
    const turned = atan2Deg(sine * this.cosine - cosine * this.sine, cosine * this.cosine + sine * this.sine);
    this.angleDeg += turned;
    this.speedDegPerS = turned / TICK_SECONDS;
    this.cosine = cosine;
    this.sine = sine;
  }

  release(): void {
    this.havok.HP_Constraint_SetEnabled(this.id, 0);
    this.havok.HP_Constraint_Release(this.id);
  }
}
