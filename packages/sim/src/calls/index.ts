// Answers a program's device calls.
import { MOTOR_MODELS } from '@inktrack/formats';
import { type Devices, Status } from '@inktrack/protocol';
import type { SimRobot } from '../robot.ts';
import { controlCalls } from './control.ts';
import { hubCalls, hubTextCalls } from './hub.ts';
import { baseCalls, motorCalls } from './motors.ts';
import { penCalls } from './pens.ts';
import { imuCalls, sensorCalls } from './sensors.ts';
import { tankCalls } from './tank.ts';

/** A robot that is already built stays as it is, whatever its program believes. */
const heard = (): Status => Status.ok;

export function deviceCalls(robot: SimRobot): Devices {
  const { motors, kinds, radio } = robot;
  return {
    'port.kind': (port) => kinds[port] ?? 0,
    'port.find': (kind, model) => (MOTOR_MODELS[model] ? motors.find(MOTOR_MODELS[model]) : kinds.indexOf(kind)),
    'claim.wheels': heard,
    'claim.size': heard,
    'claim.motor': heard,
    'claim.hubSides': heard,
    ...motorCalls(motors),
    ...controlCalls(motors),
    ...tankCalls(motors),
    ...baseCalls(motors),
    ...sensorCalls(robot),
    ...imuCalls(robot),
    ...hubCalls(robot.hub),
    ...penCalls(robot.pens),
    'camera.capture': () => Status.noDevice,
    'camera.pixel': () => 0,
    'camera.findBlobs': () => 0,
    'camera.blob': () => 0,
    'radio.next': () => radio.next(),
    'radio.read': (offset) => radio.read(offset),
    'radio.sender': () => radio.sender,
    'radio.clear': () => {
      radio.reset();
      return Status.ok;
    },
    'radio.team': () => radio.team,
    'radio.member': () => radio.member,
    text: { ...hubTextCalls(robot.hub), 'radio.send': (text, to) => radio.send(text, to) },
  };
}
