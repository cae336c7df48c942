import '../styles/season.css';
import { type Findings, mostPoints, type Season, scoreOf, startingTokens } from '@inktrack/formats';
import type { TableState } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { sheetText } from '../text/season.ts';
import { type Correct, Correction, Tick } from './correction.tsx';
import { LineReasons, Mark, type ReasonProps } from './line-reasons.tsx';
import { describeNeed, describeValue, namesIn } from './wording.ts';

interface LineProps extends ReasonProps {
  /** The line that it counts no more than. */
  cap: ReasonProps['scored'] | undefined;
  onCorrect: Correct | undefined;
}

function Line({ cap, onCorrect, ...props }: LineProps): JSX.Element {
  const { season, state, scored } = props;
  const { line, value, found, correction, points, unmet, lacksOpponent } = scored;
  const isBound = Boolean(line.when || line.source);
  const isYesOrNo = line.points.length === 2 && !line.choices;
  const tick = onCorrect && !isBound && <Tick scored={scored} onCorrect={onCorrect} />;
  const hindrances = [
    ...unmet.map((need) => describeNeed(season.game.sheet, need)),
    ...(lacksOpponent ? [sheetText.lacksOpponent] : []),
    ...(cap && cap.value < Math.max(1, value) ? [sheetText.capped(cap.line.text, cap.value)] : []),
  ];
  const ruling =
    correction &&
    sheetText.corrected(correction.by, describeValue(line, value), describeValue(line, found), correction.reason);
  const notes = (words: string[]) => words.map((each) => <p key={each}>{each}</p>);
  // What takes away points that the value promises shows without asking.
  const isHindered = value > 0 && points !== line.points[value];
  return (
    <li class="score-line">
      {(isYesOrNo && tick) || <Mark holds={state ? value > 0 : undefined} />}
      <details>
        <summary>
          <bdi>{isYesOrNo || !state ? line.text : sheetText.withValue(line.text, describeValue(line, value))}</bdi>
          {state && line.points.some(Boolean) && <b>{points}</b>}
        </summary>
        <div class="score-reasons">
          <LineReasons {...props} />
          {!isHindered && notes(hindrances)}
          {ruling && !isBound && <p>{ruling}</p>}
          {onCorrect && isBound && <Correction scored={scored} onCorrect={onCorrect} />}
        </div>
      </details>
      {!isYesOrNo && tick}
      <div class="score-notes">
        {notes([...(isHindered ? hindrances : []), ...(ruling && isBound ? [ruling] : [])])}
      </div>
    </li>
  );
}

interface ScoreSheetProps {
  season: Season;
  /** Null before a round, when the sheet only shows what can be earned. */
  state: TableState | null;
  /** With it, the reader is a referee. */
  onCorrect?: Correct;
}

export function ScoreSheet({ season, state, onCorrect }: ScoreSheetProps): JSX.Element {
  const { sheet, opponent } = season.game;
  const names = useMemo(() => namesIn(season), [season]);
  const blank: Findings = { facts: '', passesInspection: false, tokens: startingTokens(sheet), corrections: [] };
  const { total, missions } = scoreOf(sheet, state ?? blank, opponent);
  const lines = missions.flatMap((each) => each.lines);
  const most = sheet.missions.reduce((sum, mission) => sum + mostPoints(mission, opponent), 0);
  return (
    <section class="score-sheet" aria-label={sheetText.title}>
      <p class="score-total">
        <span>{sheetText.total}</span>
        <strong data-testid="score-total">{state ? total : sheetText.noPoints}</strong>
        <small>{sheetText.outOf(most)}</small>
      </p>
      {missions.map(({ mission, points, lines: own }) => (
        <div key={mission.id} class="score-mission">
          <h3>
            <bdi>{mission.name}</bdi> <b>{state ? points : sheetText.noPoints}</b>{' '}
            <small>{sheetText.outOf(mostPoints(mission, opponent))}</small>
          </h3>
          <ul>
            {own.map((scored) => (
              <Line
                key={scored.line.id}
                {...{ season, state, names, scored }}
                cap={lines.find(({ line }) => line.id === scored.line.atMost)}
                onCorrect={state ? onCorrect : undefined}
              />
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}
