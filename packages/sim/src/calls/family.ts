import { type DeviceCall, type DeviceHandler, type NumberDevices, Status } from '@inktrack/protocol';

/** The calls whose names begin with one of these words. */
export type Family<Name extends string> = Pick<NumberDevices, Extract<DeviceCall, `${Name}.${string}`>>;

type Action<Device, Result> = (device: Device, a: number, b: number, c: number, d: number) => Result;

/** Makes handlers whose first number picks a device. It comes from untrusted code, so there may be none. */
export function callsOn<Device>(devices: readonly (Device | undefined)[]) {
  const answer =
    (action: Action<Device, number>, ifMissing: number): DeviceHandler =>
    (index, a, b, c, d) => {
      const device = devices[index];
      return device ? action(device, a, b, c, d) : ifMissing;
    };
  return {
    reading: (action: Action<Device, number>) => answer(action, 0),
    attempt: (action: Action<Device, Status>) => answer(action, Status.noDevice),
    command: (action: Action<Device, void>) =>
      answer((device, a, b, c, d) => {
        action(device, a, b, c, d);
        return Status.ok;
      }, Status.noDevice),
  };
}
