// What a player's inspector shows of their own robot.
import type { Port } from '@inktrack/formats';
import type { Vec3 } from '@inktrack/geometry';

/** In mm, degrees, seconds, percent, mNm and N. `color` is 0xRRGGBB. */
export type Quantity =
  | 'x'
  | 'y'
  | 'heading'
  | 'ink'
  | 'scanner'
  | 'angle'
  | 'speed'
  | 'load'
  | 'reflection'
  | 'color'
  | 'distance'
  | 'force';
export type ValueKey = `${Port | 'robot'}.${Quantity}`;

/** Where a sensor looks, as far as what it meets or the end of its range. A colour sensor's ends in its spot. */
export interface Beam {
  kind: 'color' | 'ultrasonic' | 'light' | 'scanner';
  from: Vec3;
  to: Vec3;
  hits: boolean;
}

/** The parts that are open. Nothing else is worked out. */
export interface InspectorParts {
  values: boolean;
  beams: boolean;
}

export interface Inspection {
  tick: number;
  values: Partial<Record<ValueKey, number>>;
  beams: Beam[];
}
