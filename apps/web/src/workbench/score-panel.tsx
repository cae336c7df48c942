import { isSeason } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check } from '../controls.tsx';
import { ScoreSheet } from '../season/score-sheet.tsx';
import { text } from '../text.ts';
import type { Workbench } from './workbench.ts';

/** Beside an arena that has a game. It loads only for one. */
export function ScorePanel({ workbench }: { workbench: Workbench }): JSX.Element | null {
  const { stage, table } = workbench.screen;
  const { arena, mode } = stage.value ?? {};
  if (!arena || !isSeason(arena)) return null;
  const { scored = false } = workbench.setup.value;
  return (
    <aside class="bench-score" data-scored={mode === 'fll'}>
      <Check
        label={text.designs.scored}
        title={text.designs.scoredHint}
        checked={scored}
        onChange={(on) => workbench.setUp({ scored: on, start: null })}
      />
      {mode === 'fll' && <ScoreSheet season={arena} state={table.value} />}
      {mode !== 'fll' && scored && <p class="hint">{text.designs.scoredHint}</p>}
    </aside>
  );
}
