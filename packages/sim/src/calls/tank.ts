import { clamp } from '@inktrack/geometry';
import { Motion, PENDING, Status } from '@inktrack/protocol';
import type { Motor } from '../devices/motor.ts';
import type { MotorPorts } from '../devices/motor-ports.ts';
import type { Family } from './family.ts';

/** A motor with next to nothing to do must still be able to correct itself. */
const LEAST_SHARE = 0.02;

const reachable = (motor: Motor | undefined, speed: number): number =>
  motor ? clamp(speed, -motor.shaft.spec.freeSpeed, motor.shaft.spec.freeSpeed) : 0;

/** The part that `amount` is of the larger of the two. */
const shareOf = (amount: number, other: number): number =>
  Math.abs(amount) >= Math.abs(other) ? 1 : Math.abs(amount / other);

/** Slows a motor's ramps to its share of the work, so that both motors keep in step. Returns the motor. */
function paced(motor: Motor | undefined, share: number, acceleration: number, deceleration: number): Motor | undefined {
  if (!motor) return undefined;
  const part = share === 0 ? 1 : Math.max(share, LEAST_SHARE);
  motor.tuning.speed = motor.shaft.spec.freeSpeed;
  motor.tuning.acceleration = clamp(acceleration, 1, 20_000) * part;
  motor.tuning.deceleration = clamp(deceleration, 1, 20_000) * part;
  return motor;
}

/**
 * Gives two motors a command, and starts them in the ratio of their speeds. Of the motion that they have, the part along
 * the new path is kept and the rest is braked, or what is left of a turn would bend the straight that follows it.
 */
function inStep(
  motor: Motor | undefined,
  other: Motor | undefined,
  speed: number,
  otherSpeed: number,
  command: () => void,
): void {
  const along = (motor?.startSpeed ?? 0) * speed + (other?.startSpeed ?? 0) * otherSpeed;
  const size = speed * speed + otherSpeed * otherSpeed;
  command();
  if (!motor || !other || size < 1) return;
  motor.startFrom((speed * along) / size);
  other.startFrom((otherSpeed * along) / size);
}

const isTurning = (motor: Motor | undefined): boolean =>
  motor?.motion === Motion.moving || motor?.motion === Motion.endless || motor?.turning === true;

export function tankCalls({ opened }: MotorPorts): Family<'tank'> {
  const outcome = (port: number): Status => (opened[port] ? Status.ok : Status.noDevice);
  const motionOf = (port: number, other: number): number => {
    const first = opened[port]?.motion ?? Motion.resting;
    const second = opened[other]?.motion ?? Motion.resting;
    if (first === Motion.stalled || second === Motion.stalled) return Motion.stalled;
    return first === Motion.moving || second === Motion.moving ? Motion.moving : Math.max(first, second);
  };
  return {
    'tank.run': (port, other, speed, otherSpeed, ramp) => {
      const first = reachable(opened[port], speed);
      const second = reachable(opened[other], otherSpeed);
      // A pair that is already running is being steered, and changes its speeds smoothly.
      if (!opened[port]?.controlled)
        inStep(opened[port], opened[other], first, second, () => {
          opened[port]?.run(speed);
          opened[other]?.run(otherSpeed);
        });
      const change = first - (opened[port]?.startSpeed ?? 0);
      const otherChange = second - (opened[other]?.startSpeed ?? 0);
      paced(opened[port], shareOf(change, otherChange), ramp, ramp)?.run(speed);
      paced(opened[other], shareOf(otherChange, change), ramp, ramp)?.run(otherSpeed);
      return outcome(port);
    },
    'tank.runAngle': (port, other, speed, otherSpeed, angle, then, up, down) => {
      const first = reachable(opened[port], speed);
      const second = reachable(opened[other], otherSpeed);
      const share = shareOf(first, second);
      const otherShare = shareOf(second, first);
      inStep(opened[port], opened[other], first, second, () => {
        paced(opened[port], share, up, down)?.runAngle(first, angle * share, then);
        paced(opened[other], otherShare, up, down)?.runAngle(second, angle * otherShare, then);
      });
      return outcome(port);
    },
    'tank.runTime': (port, other, speed, otherSpeed, ms, then, up, down) => {
      const first = reachable(opened[port], speed);
      const second = reachable(opened[other], otherSpeed);
      inStep(opened[port], opened[other], first, second, () => {
        paced(opened[port], shareOf(first, second), up, down)?.runTime(first, ms, then);
        paced(opened[other], shareOf(second, first), up, down)?.runTime(second, ms, then);
      });
      return outcome(port);
    },
    'tank.dc': (port, other, duty, otherDuty) => {
      opened[port]?.dc(duty);
      opened[other]?.dc(otherDuty);
      return outcome(port);
    },
    'tank.stop': (port, other, then) => {
      paced(opened[port], 1, Infinity, Infinity)?.stop(then);
      paced(opened[other], 1, Infinity, Infinity)?.stop(then);
      return outcome(port);
    },
    'tank.motion': motionOf,
    'tank.awaitAllIdle': () => (opened.some(isTurning) ? PENDING : Status.ok),
    'tank.awaitRest': (port, other) => {
      const motion = motionOf(port, other);
      return motion === Motion.moving ? PENDING : motion;
    },
  };
}
