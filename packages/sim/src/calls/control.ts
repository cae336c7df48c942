import { clamp } from '@inktrack/geometry';
import { CONTROL_SETTINGS, Status } from '@inktrack/protocol';
import type { Tuning } from '../devices/axis.ts';
import type { MotorPorts } from '../devices/motor-ports.ts';
import type { Family } from './family.ts';

const MOST: Tuning = {
  speed: 2000,
  acceleration: 20_000,
  deceleration: 20_000,
  torque: 1e6,
  settledSpeed: 2000,
  settledError: 1e6,
  stallSpeed: 2000,
  stallTime: 1e6,
};

/** A controller's settings are kept at the motor's shaft. `scale` is the shaft's degrees for one of the program's units. */
function find(ports: MotorPorts, port: number, axis: number): { tuning: Tuning; scale: number } | undefined {
  if (axis !== 0) return ports.bases[port]?.control(axis === 2);
  const motor = ports.opened[port];
  return motor && { tuning: motor.tuning, scale: motor.gearRatio };
}

const scaleOf = (name: keyof Tuning, scale: number): number => (name === 'torque' || name === 'stallTime' ? 1 : scale);

export function controlCalls(ports: MotorPorts): Family<'control'> {
  return {
    'control.get': (port, axis, setting) => {
      const control = find(ports, port, axis);
      const name = CONTROL_SETTINGS[setting];
      return control && name ? control.tuning[name] / scaleOf(name, control.scale) : 0;
    },
    'control.set': (port, axis, setting, value) => {
      const control = find(ports, port, axis);
      const name = CONTROL_SETTINGS[setting];
      if (!control) return Status.noDevice;
      // The limits, which come first, cannot be 0.
      if (!name || value < 0 || (value === 0 && setting <= CONTROL_SETTINGS.indexOf('torque')))
        return Status.outOfRange;
      control.tuning[name] = clamp(value * scaleOf(name, control.scale), 1, MOST[name]);
      return Status.ok;
    },
  };
}
