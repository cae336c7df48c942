import type { HubModel } from '@inktrack/formats';
import { PORTS } from '@inktrack/formats';
import type { Findings, Pair, Wheels } from './findings.ts';
import type { Reading } from './reading.ts';

/**
 * Of the pairs that a program makes, the one that drives it: a pair that moves, is not named or built like an attachment,
 * and turns farthest. It is sure if no other two motors could be the wheels.
 */
export function drivingPair(findings: Findings, { attachments }: Reading): { pair: Pair; sure: boolean } | undefined {
  const travel = ({ left, right }: Pair): number => findings.travelOf(left, right);
  const isAttachment = ({ left, right }: Pair): boolean =>
    (attachments.has(left) && attachments.has(right)) || findings.motor(left).model === 'ev3Medium';
  const [pair] = [...findings.pairs].sort(
    (a, b) =>
      Math.sign(travel(b)) - Math.sign(travel(a)) ||
      Number(isAttachment(a)) - Number(isAttachment(b)) ||
      travel(b) - travel(a),
  );
  if (!pair) return undefined;
  const isOther = (port: number): boolean => port !== pair.left && port !== pair.right;
  const rivals = findings.pairs.filter(({ left, right }) => isOther(left) || isOther(right));
  const sure =
    travel(pair) > 0
      ? rivals.every((rival) => travel(rival) === 0)
      : rivals.length === 0 &&
        (pair.base !== undefined || !findings.partnersAmong([...findings.motors.keys()].filter(isOther)));
  return { pair, sure };
}

/** The drive motors of a program that never pairs two: those named left and right, or two that it starts together. */
function unpairedWheels(tried: Findings, reading: Reading, motors: number[]): [number, number] | undefined {
  const candidates = motors.filter((port) => !reading.attachments.has(port));
  const on = (side: string, ports: number[]): number | undefined =>
    ports.find((port) => reading.sides.get(port) === side);
  const [left, right] = [on('left', candidates), on('right', candidates)];
  if (left !== undefined && right !== undefined) return [left, right];
  const partners = tried.partnersAmong(candidates.filter((port) => !tried.motor(port).awaitsStall));
  if (!partners) return undefined;
  const { ports, alike } = partners;
  // Nearly every team mirrors its left motor, which then counts or runs backwards.
  const first = ports.find((port) => tried.motor(port).direction < 0) ?? (alike < 0 ? ports[0] : Math.min(...ports));
  return [first, ports[0] + ports[1] - first];
}

/** For a program that no trial saw pair its motors. `taken` are the ports with other devices, and `motors` those with motors. */
export function guessWheels(
  hub: HubModel,
  tried: Findings,
  reading: Reading,
  taken: number[],
  motors: number[],
): Wheels {
  const named = drivingPair(reading.findings, reading);
  if (named) return named.pair;
  // A program that does not drive still needs wheels to stand on.
  const free = PORTS.map((_, port) => port).filter((port) => !taken.includes(port));
  const [left, right] = unpairedWheels(tried, reading, motors) ?? (free.length >= 2 ? free : [0, 1]);
  const direction = (port: number): number =>
    (tried.devices.has(port) ? tried : reading.findings).motor(port).direction;
  return facingApart(hub, { left, right, leftDirection: direction(left), rightDirection: direction(right) });
}

/** A Prime's motors face away from each other, even if the program gives each its own signs. An EV3's face the same way. */
export function facingApart(hub: HubModel, wheels: Wheels): Wheels {
  const isUnsaid = hub === 'prime' && wheels.leftDirection > 0 && wheels.rightDirection > 0;
  return isUnsaid ? { ...wheels, leftDirection: -1 } : wheels;
}
