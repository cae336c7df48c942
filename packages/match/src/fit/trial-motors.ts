import { MOTOR_MODELS } from '@inktrack/formats';
import { Motion, type NumberDevices, Status } from '@inktrack/protocol';
import type { Findings, Pair } from './findings.ts';
import type { Travel } from './travel.ts';

/** What a reading of a setting answers, since a program may divide by it. */
const ANY_SETTING = 200;
/** Roughly what a wheel turns for a mm of driving, or a degree of turning. */
const WHEEL_DEG = 2;

/** Motors whose moves are over at once, and which note how they are used. `any` gives a reading that could be anything. */
export function trialMotors(findings: Findings, travels: Travel[], any: () => number): Partial<NumberDevices> {
  const bases = new Map<number, Pair>();
  /** The last motor to be started, until the program waits for one. */
  let started: { port: number; speed: number } | undefined;

  const on = (port: number, action: (travel: Travel) => void, answer = 0): number => {
    if (travels[port]) action(travels[port]);
    return answer;
  };
  const start = (port: number, speed: number, action: (travel: Travel) => void): number => {
    if (!travels[port]) return Status.ok;
    findings.note(port, 'motor', true);
    const alike = started && (Math.abs(started.speed) === Math.abs(speed) || travels[started.port].endless);
    if (started && alike && started.port !== port && speed !== 0) {
      const ports: [number, number] = speed < 0 ? [port, started.port] : [started.port, port];
      findings.notePartners(ports, speed * started.speed < 0);
    }
    started = { port, speed };
    return on(port, action);
  };
  const turn = (port: number, speed: number, angle: (travel: Travel) => number): number =>
    start(port, speed, (travel) => travel.moveBy(angle(travel)));
  const turnBy = (port: number, speed: number, angle: number): number =>
    turn(port, speed * Math.sign(angle), ({ use }) => Math.sign(speed) * angle * use.gearRatio);
  const turnTo = (port: number, speed: number, target: number): number =>
    turn(port, speed, ({ use, zero, at }) => zero + target * use.gearRatio - at);
  const runFor = (port: number, speed: number, ms: number): number =>
    start(port, speed, (travel) => travel.runBy((speed * travel.use.gearRatio * ms) / 1000));
  const run = (port: number, speed: number): number => start(port, speed, (travel) => travel.run(speed));
  const { gyroSense } = findings;
  const runOwnWay = (port: number, speed: number): number => {
    gyroSense.noteSpeed(port, speed * (travels[port]?.use.direction ?? 0));
    return run(port, speed);
  };
  const runBoth = (port: number, other: number, speed: number, otherSpeed: number): number => {
    gyroSense.noteSpeed(port, speed);
    gyroSense.noteSpeed(other, otherSpeed);
    return run(port, speed) + run(other, otherSpeed);
  };
  const arePorts = (left: number, right: number): boolean => Boolean(travels[left] && travels[right]) && left !== right;
  const useBase = (port: number, amount: number): number => {
    const pair = bases.get(port);
    if (!pair?.base || amount === 0) return Status.ok;
    pair.base.idle = false;
    for (const each of [pair.left, pair.right]) travels[each].use.travelDeg += WHEEL_DEG * amount;
    return Status.ok;
  };
  const drive = (port: number, speed: number, turnRate: number): number => {
    const wheels = bases.get(port);
    useBase(port, Math.abs(speed) + Math.abs(turnRate));
    if (wheels) gyroSense.noteSpeed(wheels.left, wheels.leftDirection * (speed + turnRate));
    if (wheels) gyroSense.noteSpeed(wheels.right, wheels.rightDirection * (speed - turnRate));
    return Status.ok;
  };
  const stop = (port: number): number => {
    gyroSense.noteSpeed(port, 0);
    return on(port, (travel) => travel.moveBy(0));
  };
  const relabel = (port: number, angle: number): number =>
    on(port, (travel) => {
      travel.zero = travel.at - angle * travel.use.gearRatio;
    });
  const waited = (answer: number): number => {
    started = undefined;
    return answer;
  };
  const stalls = (port: number): boolean => travels[port]?.poll() ?? false;

  return {
    'motor.open': (port, direction, gearRatio) =>
      on(port, (travel) => {
        travel.sense = direction;
        Object.assign(travel.use, { direction, gearRatio });
      }),
    'claim.motor': (port, model, direction) =>
      on(port, ({ use }) => Object.assign(use, { direction, model: MOTOR_MODELS[model] })),
    // An attachment that stands still is where its moves left it, so that a move to a position can be measured.
    'motor.angle': (port) => {
      const travel = travels[port];
      if (travel?.endless) travel.use.countsTurns = true;
      const isWheel = findings.pairs.some(({ left, right }) => port === left || port === right);
      return !travel || travel.endless || isWheel ? any() : (travel.at - travel.zero) / travel.use.gearRatio;
    },
    'motor.shaftAngle': (port) => (travels[port]?.endless ? any() % 180 : 0),
    'motor.speed': (port) => (travels[port]?.endless && !stalls(port) ? ANY_SETTING + Math.abs(any()) : 0),
    'motor.load': (port) => (stalls(port) ? any() : 0),
    'motor.stalled': (port) => Number(stalls(port)),
    'motor.freeSpeed': () => 1000,
    'motor.resetAngle': relabel,
    'motor.relabel': relabel,
    'motor.done': () => waited(1),
    'motor.awaitDone': () => waited(Status.ok),
    'motor.stop': stop,
    'motor.dc': runOwnWay,
    'motor.run': runOwnWay,
    'motor.runTime': runFor,
    'motor.runAngle': turnBy,
    'motor.runTarget': turnTo,
    'motor.trackTarget': (port, target) => turnTo(port, 0, target),
    'motor.runUntilStalled': (port, speed) => start(port, 0, (travel) => travel.stall(speed)),
    'control.get': () => ANY_SETTING,

    'tank.run': runBoth,
    'tank.dc': runBoth,
    'tank.runAngle': (port, other, speed, otherSpeed, angle) =>
      turnBy(port, speed, angle) + turnBy(other, otherSpeed, angle),
    'tank.runTime': (port, other, speed, otherSpeed, ms) => runFor(port, speed, ms) + runFor(other, otherSpeed, ms),
    'tank.stop': (port, other) => stop(port) + stop(other),
    'tank.motion': (port) =>
      waited(stalls(port) ? Motion.stalled : travels[port]?.endless ? Motion.endless : Motion.resting),
    'tank.awaitRest': () => waited(Motion.resting),

    'claim.wheels': (left, right, leftDirection, rightDirection) => {
      if (arePorts(left, right)) findings.notePair({ left, right, leftDirection, rightDirection });
      return Status.ok;
    },
    'claim.size': (diameter, track) => {
      findings.diameter ??= diameter;
      findings.track ??= track || undefined;
      return Status.ok;
    },
    'base.open': (left, right, diameter, track) => {
      if (!arePorts(left, right)) return Status.ok;
      const [leftDirection, rightDirection] = [travels[left].use.direction, travels[right].use.direction];
      const base = { diameter, track, idle: true };
      bases.set(left, findings.notePair({ left, right, leftDirection, rightDirection, base }));
      return Status.ok;
    },
    'base.drive': drive,
    'base.move': (port, distance, angle) => useBase(port, Math.abs(distance) + Math.abs(angle)),
    'base.stop': (port) => drive(port, 0, 0),
    'base.state': any,
    'base.setting': () => ANY_SETTING,
    'base.stalled': () => Number(any() > 0),
    'base.done': () => waited(1),
    'base.awaitDone': () => waited(Status.ok),
  };
}
