// What "Try it" remembers for each design.
import type { Program } from '@inktrack/formats';
import type { OwnRobot } from '@inktrack/protocol';
import { read, write } from '../room/saved.ts';

const KEY = 'inktrack.trials';
const MOST_KEPT = 40;

export interface Trial {
  /** The address of the design's editor. */
  place: string;
  /** Only once the user has changed it. */
  program?: Program;
  /** What the design was last tried with. */
  robot?: OwnRobot | null;
  arena?: string;
}

const all = (): Trial[] => read<{ trials: Trial[] }>('localStorage', KEY)?.trials ?? [];

export const keptTrial = (place: string): Trial | undefined => all().find((trial) => trial.place === place);

/** Those that have a program of the user's are the last to go. */
export function keepTrial(trial: Trial): void {
  const others = all().filter(({ place }) => place !== trial.place);
  others.sort((a, b) => Number(!a.program) - Number(!b.program));
  write('localStorage', KEY, { trials: [trial, ...others].slice(0, MOST_KEPT) });
}
