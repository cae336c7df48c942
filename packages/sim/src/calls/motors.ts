import { clamp } from '@inktrack/geometry';
import { PENDING, Status } from '@inktrack/protocol';
import type { DriveBase } from '../devices/drive-base.ts';
import type { MotorPorts } from '../devices/motor-ports.ts';
import { callsOn, type Family } from './family.ts';

export function motorCalls(ports: MotorPorts): Family<'motor'> {
  const { reading, command } = callsOn(ports.opened);
  return {
    'motor.open': (port, direction, gearRatio) => ports.open(port, direction, gearRatio),
    'motor.close': (port) => ports.close(port),
    'motor.angle': reading((motor) => motor.angle),
    'motor.resetAngle': command((motor, angle) => motor.resetAngle(angle)),
    'motor.relabel': command((motor, angle) => motor.relabel(angle)),
    'motor.shaftAngle': reading((motor) => motor.markAngle),
    'motor.speed': reading((motor) => motor.speed),
    'motor.freeSpeed': reading(({ shaft }) => shaft.spec.freeSpeed),
    'motor.load': reading(({ shaft, gearRatio }) => 1000 * shaft.loadNm * gearRatio),
    'motor.duty': reading(({ shaft }) => 100 * shaft.duty),
    'motor.capDuty': command(({ shaft }, percent) => {
      shaft.mostDuty = clamp(percent / 100, 0, 1);
    }),
    'motor.stalled': reading((motor) => Number(motor.stalled)),
    'motor.done': reading((motor) => Number(motor.done)),
    'motor.awaitDone': reading((motor) => (motor.done ? Status.ok : PENDING)),
    'motor.stop': command((motor, then) => motor.stop(then)),
    'motor.dc': command((motor, duty) => motor.dc(duty)),
    'motor.run': command((motor, speed) => motor.run(speed)),
    'motor.runTime': command((motor, speed, ms, then) => motor.runTime(speed, ms, then)),
    'motor.runAngle': command((motor, speed, angle, then) => motor.runAngle(speed, angle, then)),
    'motor.runTarget': command((motor, speed, target, then) => motor.runTarget(speed, target, then)),
    'motor.runUntilStalled': command((motor, speed, duty, then) => motor.runUntilStalled(speed, duty, then)),
    'motor.trackTarget': command((motor, target) => motor.trackTarget(target)),
  };
}

function stateOf(base: DriveBase, index: number): number {
  if (index < 2) return index === 0 ? base.distance + base.recounted.mm : base.speed;
  if (index === 3) return base.turnRate;
  return (index === 2 ? base.angle : base.plannedAngle) + (base.usesGyro ? 0 : base.recounted.deg);
}

export function baseCalls(ports: MotorPorts): Family<'base'> {
  const { reading, attempt, command } = callsOn(ports.bases);
  return {
    'base.open': (left, right, wheelMm, trackMm) => ports.openBase(left, right, wheelMm, trackMm),
    'base.state': reading(stateOf),
    'base.reset': command((base, distance, angle) => base.reset(distance, angle)),
    'base.setting': reading((base, index) => base.setting(index)),
    'base.settingBound': reading((base, index, upper) => base.settingBound(index, upper !== 0)),
    'base.configure': attempt((base, index, value) => (base.configure(index, value) ? Status.ok : Status.outOfRange)),
    'base.useGyro': command((base, on) => base.useGyro(on !== 0)),
    'base.stalled': reading((base) => Number(base.stalled)),
    'base.done': reading((base) => Number(base.done)),
    'base.awaitDone': reading((base) => (base.done ? Status.ok : PENDING)),
    'base.stop': command((base, then) => base.stop(then)),
    'base.drive': command((base, speed, turnRate) => base.drive(speed, turnRate)),
    'base.move': command((base, distance, angle, then) => base.move(distance, angle, then)),
  };
}
