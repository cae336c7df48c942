import { DEVICE_CALLS, type DeviceHandler, type Devices, MAX_CALL_ARGUMENTS } from '@inktrack/protocol';
import { type SandboxMemory, VALUE_BYTES } from './memory.ts';

/** Calls that the sandbox answers itself. */
const OWN_CALLS = ['clock.now', 'clock.sleep', 'program.fail'] as const;
export type OwnCalls = Record<(typeof OWN_CALLS)[number], DeviceHandler>;

/** Python looks a call's number up by name, with `_host(LOOK_UP, name)`, and then uses the number. */
const LOOK_UP = -1;
const NAMES: string[] = [...OWN_CALLS, ...Object.keys(DEVICE_CALLS)];

/** The one way from a program to its robot. Only finite numbers pass; for anything else Python gets None. */
export class Doorway {
  private readonly handlers: (DeviceHandler | undefined)[];
  private readonly values = new Float64Array(MAX_CALL_ARGUMENTS);
  private lastHandler: DeviceHandler | undefined;

  constructor(own: OwnCalls, devices?: Devices) {
    const byName = new Map(Object.entries({ ...own, ...devices }));
    this.handlers = NAMES.map((name) => byName.get(name));
  }

  call(memory: SandboxMemory, first: number, rest: number, count: number): number {
    const id = memory.numberValue(first);
    if (id === LOOK_UP) {
      const found = NAMES.indexOf(memory.stringValue(rest));
      return found < 0 ? Number.NaN : found;
    }
    for (let i = 0; i < MAX_CALL_ARGUMENTS; i++) {
      this.values[i] = i < count ? memory.numberValue(rest + i * VALUE_BYTES) : 0;
      // Nothing a robot does needs more, and sums of smaller numbers stay finite.
      if (!(Math.abs(this.values[i]) <= 1e15)) return Number.NaN;
    }
    this.lastHandler = this.handlers[id];
    return this.repeat();
  }

  /** Makes the last call again. */
  repeat(): number {
    const { values } = this;
    return this.lastHandler ? this.lastHandler(values[0], values[1], values[2], values[3], values[4]) : Number.NaN;
  }
}
