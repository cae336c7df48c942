import type { HP_ConstraintId } from '@babylonjs/havok';
import { atan2Deg, clamp, type Pose, RADIANS_PER_DEGREE, rotate } from '@inktrack/geometry';
import { TICK_SECONDS } from '@inktrack/protocol';
import { AHEAD, AT, type Body, type Matrix, poseMatrix, RIGHT, UP } from './body.ts';
import { type Havok, MM_PER_UNIT, TORQUE_UNITS_PER_NM } from './havok.ts';
import { toUnits } from './shapes.ts';
import { SpeedTarget } from './speed-target.ts';

/** Havok's own limits work within half a turn. Farther end stops are kept by never driving past them. */
const HAVOK_LIMIT_DEG = 170;
const SLIDER_GIVE_MM = 1;
const STOPPING_PER_S = 0.5 / TICK_SECONDS;

/**
 * A motorised hinge about the child's x axis, with an encoder that counts whole turns. With `mmPerTurn` it slides along
 * that axis instead, its limits are in mm, and its angle is that of the gear that drives it.
 */
export class Joint {
  angleDeg = 0;
  speedDegPerS = 0;
  /** How far a load pulls a slider before friction holds it. For a hinge, that is next to nothing. */
  readonly giveDeg: number;
  private readonly id: HP_ConstraintId;
  private readonly target: SpeedTarget;
  private readonly handle: bigint;
  private readonly freeAxis: number;
  private readonly unitsPerDeg: number;
  private readonly pivot: Matrix;
  private readonly farStopsDeg: [number, number] | undefined;
  private cosine = 1;
  private sine = 0;
  private torqueNm = -1;

  constructor(
    private readonly havok: Havok,
    private readonly parent: Body,
    private readonly child: Body,
    pivot: Pose,
    limits?: [number, number],
    private readonly mmPerTurn?: number,
  ) {
    const { LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_X, ANGULAR_Y, ANGULAR_Z } = havok.ConstraintAxis;
    const [, id] = havok.HP_Constraint_Create();
    this.id = id;
    [this.handle] = id;
    const free = mmPerTurn ? LINEAR_X : ANGULAR_X;
    this.freeAxis = free.value;
    this.giveDeg = mmPerTurn ? (360 * SLIDER_GIVE_MM) / mmPerTurn : 0;
    this.unitsPerDeg = mmPerTurn ? mmPerTurn / 360 / MM_PER_UNIT : RADIANS_PER_DEGREE;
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
    for (const axis of [LINEAR_X, LINEAR_Y, LINEAR_Z, ANGULAR_X, ANGULAR_Y, ANGULAR_Z])
      if (axis !== free) havok.HP_Constraint_SetAxisMode(id, axis, havok.ConstraintAxisLimitMode.LOCKED);
    const toDeg = mmPerTurn ? 360 / mmPerTurn : 1;
    const isFar = !mmPerTurn && limits?.some((limit) => Math.abs(limit) > HAVOK_LIMIT_DEG);
    // A slider's motor is strong enough to force Havok's limits, so it has both kinds.
    if (limits && (isFar || mmPerTurn)) this.farStopsDeg = [toDeg * limits[0], toDeg * limits[1]];
    if (limits && !isFar) {
      havok.HP_Constraint_SetAxisMode(id, free, havok.ConstraintAxisLimitMode.LIMITED);
      havok.HP_Constraint_SetAxisMinLimit(id, free, toDeg * limits[0] * this.unitsPerDeg);
      havok.HP_Constraint_SetAxisMaxLimit(id, free, toDeg * limits[1] * this.unitsPerDeg);
    }
    havok.HP_Constraint_SetAxisMotorType(id, free, havok.ConstraintMotorType.VELOCITY);
    this.target = new SpeedTarget(havok, this.handle, this.freeAxis);
    havok.HP_Constraint_SetEnabled(id, 1);
  }

  /** Aims for this speed during the next step, with at most this torque. */
  drive(speedDegPerS: number, torqueNm: number): void {
    const stops = this.farStopsDeg;
    const speed = stops
      ? clamp(speedDegPerS, STOPPING_PER_S * (stops[0] - this.angleDeg), STOPPING_PER_S * (stops[1] - this.angleDeg))
      : speedDegPerS;
    this.target.set(speed * this.unitsPerDeg);
    if (torqueNm === this.torqueNm) return;
    this.torqueNm = torqueNm;
    const force = torqueNm * TORQUE_UNITS_PER_NM * (RADIANS_PER_DEGREE / this.unitsPerDeg);
    this.havok._HP_Constraint_SetAxisMotorMaxForce(this.handle, this.freeAxis, force);
  }

  readEncoder(): void {
    const turned = this.mmPerTurn ? (360 * this.slidMm()) / this.mmPerTurn - this.angleDeg : this.turnedDeg();
    this.angleDeg += turned;
    this.speedDegPerS = turned / TICK_SECONDS;
  }

  release(): void {
    this.havok.HP_Constraint_SetEnabled(this.id, 0);
    this.havok.HP_Constraint_Release(this.id);
  }

  private slidMm(): number {
    const { pivot } = this;
    const parent = this.parent.matrix;
    const child = this.child.matrix;
    let mm = 0;
    for (let axis = 0; axis < 3; axis++) {
      let onParent = 0;
      for (let i = 0; i < 3; i++) onParent += (child[AT + i] - parent[AT + i]) * parent[3 * axis + i];
      mm += (onParent - pivot[AT + axis]) * pivot[RIGHT + axis];
    }
    return mm;
  }

  /** Since it was last asked. */
  private turnedDeg(): number {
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
    this.cosine = cosine;
    this.sine = sine;
    return turned;
  }
}
