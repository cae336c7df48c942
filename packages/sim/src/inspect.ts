// Reads a robot for its player's inspector. It leaves no trace, so a match goes the same way whether or not anyone looks.
import { PLUNGER_MM, PORTS } from '@inktrack/formats';
import { reflection } from '@inktrack/geometry';
import type { Beam, Inspection, InspectorParts, Quantity } from '@inktrack/protocol';
import type { SimRobot } from './robot.ts';

const PLUNGER_NEWTONS = 10;

const tenths = (value: number): number => Math.round(10 * value) / 10 + 0;

export function inspect(robot: SimRobot, parts: InspectorParts, tick: number): Inspection {
  const { sensors, scanner, position, gyro, motors, pens } = robot;
  const values: Inspection['values'] = {};
  const beams: Beam[] = [];
  const wanted = parts.beams ? beams : undefined;
  const note = (port: number, quantity: Quantity, value: number): void => {
    if (parts.values) values[`${PORTS[port] ?? 'robot'}.${quantity}`] = tenths(value);
  };
  note(-1, 'x', position[0]);
  note(-1, 'y', position[1]);
  note(-1, 'heading', gyro.heading);
  if (pens.length > 0) note(-1, 'ink', pens[0].trail.lengthMm);
  if (scanner && parts.values) note(-1, 'scanner', scanner.measure(0));
  if (scanner && wanted) scanner.addBeams(wanted);
  for (const port of PORTS.keys()) {
    const motor = motors.on(port);
    if (motor) {
      note(port, 'angle', motor.angle);
      note(port, 'speed', motor.speed);
      note(port, 'load', 1000 * motor.shaft.loadNm * motor.gearRatio);
    }
    const color = sensors.color[port]?.look(wanted);
    if (color !== undefined) {
      note(port, 'reflection', reflection(color));
      note(port, 'color', color);
    }
    const distance = sensors.ultrasonic[port]?.listen(wanted) ?? sensors.beam[port]?.read(0, wanted);
    if (distance !== undefined) note(port, 'distance', distance);
    if (!parts.values) continue;
    const [force, turning, gps] = [sensors.force[port], sensors.gyro[port], sensors.gps[port]];
    if (force) note(port, 'force', (PLUNGER_NEWTONS * force.read()) / PLUNGER_MM);
    if (turning) note(port, 'angle', turning.angle);
    if (gps) for (const [axis, quantity] of (['x', 'y'] as const).entries()) note(port, quantity, gps.read(axis));
  }
  return { tick, values, beams };
}
