import { CARDS, type Card } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { Select } from '../robot/fields.tsx';
import { text } from '../text.ts';
import type { HubRemote } from './remote.ts';

const CHOICES = ['none', ...CARDS] as const;

/** Holds a colour card in front of the robot's colour sensors, until another is chosen. */
export function CardChoice({ remote, card }: { remote: HubRemote; card: Card | null }): JSX.Element {
  const choose = (chosen: Card | 'none'): void => {
    if (card) remote.press(card, false);
    // The server may count it as still held, from before the robot was replaced.
    if (chosen !== 'none') for (const down of [false, true]) remote.press(chosen, down);
  };
  return <Select label={text.showCard} options={CHOICES} names={text.cards} value={card ?? 'none'} onChoose={choose} />;
}
