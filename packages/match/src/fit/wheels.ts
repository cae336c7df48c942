import type { HubModel } from '@inktrack/formats';
import { PORTS } from '@inktrack/formats';
import type { Findings, Wheels } from './findings.ts';
import type { Reading } from './reading.ts';

/** The drive motors of a program that never pairs two: those named left and right, or two that it starts together. */
function unpairedWheels(tried: Findings, reading: Reading, motors: number[]): [number, number] | undefined {
  const candidates = motors.filter((port) => !reading.attachments.has(port) && !tried.motor(port).awaitsStall);
  const on = (side: string, ports: number[]): number | undefined =>
    ports.find((port) => reading.sides.get(port) === side);
  const [left, right] = [on('left', candidates), on('right', candidates)];
  if (left !== undefined && right !== undefined) return [left, right];
  if (!tried.partners?.ports.every((port) => candidates.includes(port))) return undefined;
  const { ports, opposed } = tried.partners;
  // Nearly every team mirrors its left motor, which then counts or runs backwards.
  const first = ports.find((port) => tried.motor(port).direction < 0) ?? (opposed ? ports[0] : Math.min(...ports));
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
  if (reading.findings.wheels) return reading.findings.wheels;
  // A program that does not drive still needs wheels to stand on.
  const free = PORTS.map((_, port) => port).filter((port) => !taken.includes(port));
  const [left, right] = unpairedWheels(tried, reading, motors) ?? (free.length >= 2 ? free : [0, 1]);
  const direction = (port: number): number =>
    (tried.devices.has(port) ? tried : reading.findings).motor(port).direction;
  // A Prime's motors face away from each other, and an EV3's the same way.
  const facingApart = hub === 'prime' && direction(left) > 0 && direction(right) > 0;
  return { left, right, leftDirection: facingApart ? -1 : direction(left), rightDirection: direction(right) };
}
