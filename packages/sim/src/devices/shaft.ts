import type { MotorModel } from '@inktrack/formats';
import { clamp } from '@inktrack/geometry';
import type { Axle } from './drivetrain.ts';

/** Speeds are in deg/s. `speedLimit` is the fastest that Pybricks drives it unless told otherwise. */
export interface MotorSpec {
  freeSpeed: number;
  speedLimit: number;
  stallTorqueNm: number;
  /** What it takes to turn it while it rests, if that is more than usual. */
  frictionNm?: number;
}

/** By LEGO's data sheets. */
export const MOTOR_SPECS: Record<MotorModel, MotorSpec> = {
  small: { freeSpeed: 660, speedLimit: 620, stallTorqueNm: 0.05 },
  medium: { freeSpeed: 1110, speedLimit: 1000, stallTorqueNm: 0.18 },
  large: { freeSpeed: 1050, speedLimit: 1000, stallTorqueNm: 0.25 },
  ev3Large: { freeSpeed: 1050, speedLimit: 800, stallTorqueNm: 0.4 },
  ev3Medium: { freeSpeed: 1560, speedLimit: 1000, stallTorqueNm: 0.12 },
};

export const selfLocking = (spec: MotorSpec): MotorSpec => ({ ...spec, frictionNm: spec.stallTorqueNm });

/** An estimate. */
const FRICTION_NM = 0.02;
const STICKING = { degrees: 0.2, gainPerS: 20 };
/** A motor that falls this far short of the speed asked of it, in deg/s, counts as pushing with all it has. */
const FULL_LOAD_SHORTFALL = 400;

/** A motor's shaft and what turns it, in the direction that a program chose. */
export class Shaft {
  /** Caps the voltage, as a part of the battery's. */
  mostDuty = 1;
  private askedSpeed = 0;
  private torqueNm = 0;
  private restAngle = 0;

  /** `turns` is how far the shaft turns for one turn of the joint. It is negative if they count opposite ways. */
  constructor(
    private readonly joint: Axle,
    private readonly turns: number,
    readonly spec: MotorSpec,
  ) {}

  get angle(): number {
    return this.turns * this.joint.angleDeg;
  }

  get speed(): number {
    return this.turns * this.joint.speedDegPerS;
  }

  /** From -1 to 1. */
  get duty(): number {
    return this.askedSpeed / this.spec.freeSpeed;
  }

  /** An estimate of the torque that holds it back. */
  get loadNm(): number {
    return this.torqueNm * clamp((this.askedSpeed - this.speed) / FULL_LOAD_SHORTFALL, -1, 1);
  }

  coast(): void {
    this.resist(this.spec.frictionNm ?? FRICTION_NM);
  }

  /** A DC motor's torque falls as it nears the speed of its voltage. Braking is the same with no voltage. */
  power(wantedDuty: number): void {
    const { freeSpeed, stallTorqueNm } = this.spec;
    const duty = clamp(wantedDuty, -this.mostDuty, this.mostDuty);
    const torque = stallTorqueNm * Math.abs(duty - this.speed / freeSpeed);
    if (duty === 0) this.resist(torque + (this.spec.frictionNm ?? FRICTION_NM));
    else this.drive(duty * freeSpeed, torque);
  }

  /** Aims for a speed, within a part of the full voltage and a torque. */
  push(speed: number, dutyLimit: number, torqueLimitNm: number): void {
    const duty = Math.min(dutyLimit, this.mostDuty);
    const top = this.spec.freeSpeed * duty;
    this.drive(clamp(speed, -top, top), Math.min(torqueLimitNm, this.spec.stallTorqueNm * duty));
  }

  /** Havok's motor creeps when it is asked for no speed, so friction holds on to an angle until that is pulled away. */
  private resist(torqueNm: number): void {
    const give = STICKING.degrees + Math.abs(this.turns) * (this.joint.giveDeg ?? 0);
    if (Math.abs(this.restAngle - this.angle) > give) this.restAngle = this.angle;
    this.drive(STICKING.gainPerS * (this.restAngle - this.angle), torqueNm);
    this.askedSpeed = 0;
  }

  private drive(speed: number, torqueNm: number): void {
    this.askedSpeed = speed;
    this.torqueNm = torqueNm;
    this.joint.drive(speed / this.turns, torqueNm * Math.abs(this.turns));
  }
}
