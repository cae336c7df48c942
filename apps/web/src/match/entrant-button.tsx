import type { ComponentChildren, JSX } from 'preact';
import { Badge } from '../controls.tsx';
import { text } from '../text.ts';
import type { Screen } from './screen.ts';
import type { Entrant } from './standings.ts';

interface EntrantButtonProps {
  row: Entrant & { index: number };
  notes: (string | false | undefined)[];
  screen: Screen;
  children: ComponentChildren;
}

/** A robot on a scoreboard. Choosing it follows it. */
export function EntrantButton({ row, notes, screen, children }: EntrantButtonProps): JSX.Element {
  const { name, colorIndex, outCause, index } = row;
  return (
    <button
      type="button"
      class={outCause ? 'entrant faded' : 'entrant'}
      title={text.follow(name)}
      aria-pressed={index === screen.followed.value}
      disabled={outCause !== ''}
      onClick={() => screen.follow(index)}
    >
      <Badge colorIndex={colorIndex} />
      <span class="who">
        <bdi>{name}</bdi>
        <small>{notes.filter(Boolean).join(' · ')}</small>
      </span>
      {children}
    </button>
  );
}
