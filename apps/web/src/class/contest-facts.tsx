import type { ContestView } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';

const words = text.classes.contest;

/** Whatever differs from the game's own rules. */
export function ContestFacts({ contest }: { contest: ContestView }): JSX.Element | null {
  const { arena, robot, seconds, banned, allowsHand } = contest;
  const facts = [
    arena !== null && `${text.arena}: ${arena}`,
    robot !== null && `${words.robot}: ${robot}`,
    seconds !== null && `${words.length}: ${words.seconds(seconds)}`,
    banned.length > 0 && words.banned(banned.map((sensor) => words.sensorNames[sensor])),
    allowsHand && words.mayDrive,
  ].filter(Boolean);
  return facts.length > 0 ? <p class="hint">{facts.join(' · ')}</p> : null;
}
