import '../styles/season.css';
import type { Season } from '@inktrack/formats';
import type { Note } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { clockTime } from '../match/standings.ts';
import { logText } from '../text/season.ts';
import { describeNote, namesIn } from './wording.ts';

interface RoundLogProps {
  season: Season;
  notes: { tick: number; note: Note }[];
}

/** What people did in a round, in order. */
export function RoundLog({ season, notes }: RoundLogProps): JSX.Element {
  const names = useMemo(() => namesIn(season), [season]);
  return (
    <div class="round-log" role="log" aria-label={logText.title}>
      {notes.length === 0 && <p class="hint">{logText.empty}</p>}
      {notes.map(({ tick, note }, index) => (
        <p key={index} data-what={note.what}>
          <time>{clockTime(tick)}</time> <span>{describeNote(note, season.game.sheet, names)}</span>
        </p>
      ))}
    </div>
  );
}
