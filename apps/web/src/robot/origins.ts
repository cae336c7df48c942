import type { Fit, Guess, Port } from '@inktrack/formats';
import type { Corrections } from '@inktrack/protocol';

/** Where a fact about the robot comes from. */
export type Origin = 'found' | 'stopsGuessed' | 'guessed' | 'usual' | 'set';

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
  const device = fit.plan.devices.find((each) => each.port === port);
  if (origin === 'found' && device?.kind === 'motor') return 'stopsGuessed';
  return origin === 'set' || device ? origin : undefined;
}
