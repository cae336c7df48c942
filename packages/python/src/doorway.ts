import {
  DEVICE_CALL_NAMES,
  type DeviceHandler,
  type Devices,
  MAX_CALL_ARGUMENTS,
  TEXT_CALL_NAMES,
  type TextHandler,
} from '@inktrack/protocol';
import { type SandboxMemory, VALUE_BYTES } from './memory.ts';

/** Calls that the sandbox answers itself. */
const OWN_CALLS = ['clock.now', 'clock.sleep', 'program.finish', 'program.fail', 'thread.start', 'thread.id'] as const;
export type OwnCalls = Record<(typeof OWN_CALLS)[number], DeviceHandler>;

const zero = (): number => 0;

/** Python looks a call's number up by name, with `_host(LOOK_UP, name)`, and then uses the number. */
const LOOK_UP = -1;
const NUMBER_NAMES: string[] = [...OWN_CALLS, ...DEVICE_CALL_NAMES];
const NAMES = [...NUMBER_NAMES, ...TEXT_CALL_NAMES];

/** What a loop that steers without ever waiting calls. Python checks the status of each. */
const STEERING_CALLS = ['base.drive', 'motor.run', 'motor.dc'];

/** A handler throws this to stop the program. The message becomes the last line of its traceback. */
export class Forbidden extends Error {}

/** A thread's latest call, which is made again each tick for as long as it has to wait. */
export class Call {
  handler: DeviceHandler | undefined;
  readonly values: number[] = new Array(MAX_CALL_ARGUMENTS).fill(0);
  /** The values after this many are 0. */
  given = 0;

  repeat(): number {
    const { handler, values: v } = this;
    return handler ? handler(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]) : Number.NaN;
  }
}

/** The one way from a program to its robot. Only finite numbers and a short text pass; for anything else Python gets None. */
export class Doorway {
  private readonly handlers: (DeviceHandler | undefined)[];
  private readonly textHandlers: (TextHandler | undefined)[];

  /** A call that `devices` leaves out answers 0. */
  constructor(own: OwnCalls, devices: Partial<Devices> = {}) {
    const { text } = devices;
    this.handlers = [...OWN_CALLS.map((name) => own[name]), ...DEVICE_CALL_NAMES.map((name) => devices[name] ?? zero)];
    this.textHandlers = TEXT_CALL_NAMES.map((name) => text?.[name] ?? zero);
  }

  steers({ handler }: Call): boolean {
    return STEERING_CALLS.some((name) => this.handlers[NUMBER_NAMES.indexOf(name)] === handler);
  }

  call(memory: SandboxMemory, first: number, rest: number, count: number, call: Call): number {
    const id = memory.numberValue(first);
    if (id === LOOK_UP) {
      const found = NAMES.indexOf(memory.stringValue(rest));
      return found < 0 ? Number.NaN : found;
    }
    const skipped = id < NUMBER_NAMES.length ? 0 : 1;
    const { values } = call;
    const given = Math.max(0, Math.min(MAX_CALL_ARGUMENTS, count - skipped));
    for (let i = given; i < call.given; i++) values[i] = 0;
    call.given = given;
    for (let i = 0; i < given; i++) {
      values[i] = memory.numberValue(rest + (i + skipped) * VALUE_BYTES);
      // Nothing a robot does needs more, and sums of smaller numbers stay finite.
      if (!(Math.abs(values[i]) <= 1e15)) return Number.NaN;
    }
    if (skipped)
      return this.textHandlers[id - NUMBER_NAMES.length]?.(memory.stringValue(rest), ...values) ?? Number.NaN;
    call.handler = this.handlers[id];
    return call.repeat();
  }
}
