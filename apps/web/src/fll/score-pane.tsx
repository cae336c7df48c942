import type { JSX } from 'preact';
import { RoundLog } from '../season/round-log.tsx';
import { ScoreSheet } from '../season/score-sheet.tsx';
import type { MeetProps } from './meet-page.tsx';

export function ScorePane({ session, view: { table }, season }: MeetProps): JSX.Element {
  const mayCorrect = table?.mayRule && ['playing', 'paused', 'review'].includes(table.phase);
  const correct = (line: string, value: number | null, reason: string): void =>
    session.send('rule', { ruling: { act: 'correct', line, value, reason } });
  return (
    <>
      <ScoreSheet
        key={table?.team}
        season={season}
        state={table?.state ?? null}
        onCorrect={mayCorrect ? correct : undefined}
      />
      {table && table.notes.length > 0 && <RoundLog season={season} notes={table.notes} />}
    </>
  );
}
