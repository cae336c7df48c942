import type { HubModel } from './hardware.ts';

/** The Python libraries that robots are programmed with, each with its name and the hub that it runs on. */
export const DIALECTS = {
  pybricks: { title: 'Pybricks', hub: 'prime' },
  spike3: { title: 'SPIKE App 3', hub: 'prime' },
  spike2: { title: 'SPIKE App 2', hub: 'prime' },
  pybricksEv3: { title: 'Pybricks for EV3', hub: 'ev3' },
  ev3dev2: { title: 'ev3dev2', hub: 'ev3' },
} as const satisfies Record<string, { title: string; hub: HubModel }>;

export type Dialect = keyof typeof DIALECTS;
