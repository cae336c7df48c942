import type { Fit, Guess, Port } from '@inktrack/formats';
import type { Corrections } from '@inktrack/protocol';

/** Where a fact about the robot comes from. */
export type Origin = 'found' | 'guessed' | 'usual' | 'set';

const FACTS = ['wheelPorts', 'mirrored', 'diameter', 'track', 'hubSides'] as const;

export function originOf(subject: Guess, { guessed }: Fit, corrections: Corrections): Origin {
  const fact = FACTS.find((each) => each === subject);
  const isSet = fact ? corrections[fact] !== undefined : corrections.devices?.some(({ port }) => port === subject);
  if (isSet) return 'set';
  return guessed.includes(subject) ? 'guessed' : 'found';
}

/** Nothing was found on a port that the program leaves alone, and nothing guessed. */
export function originOfPort(port: Port, fit: Fit, corrections: Corrections): Origin | undefined {
  const origin = originOf(port, fit, corrections);
  return origin === 'set' || fit.plan.devices.some((device) => device.port === port) ? origin : undefined;
}
