import type { ScoredLine, Season } from '@inktrack/formats';
import type { TableState } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { sheetText } from '../text/season.ts';
import { describeFact, describeValue, type Names } from './wording.ts';

export function Mark({ holds }: { holds: boolean | undefined }): JSX.Element {
  const state = holds === undefined ? 'open' : holds ? 'yes' : 'no';
  const label = { open: sheetText.notYet, yes: sheetText.holds, no: sheetText.fails }[state];
  return (
    <span class="score-mark" data-state={state} role="img" aria-label={label}>
      {sheetText.marks[state]}
    </span>
  );
}

function Finding({ holds, words }: { holds: boolean | undefined; words: string }): JSX.Element {
  return (
    <li>
      <Mark holds={holds} />
      {words}
    </li>
  );
}

export interface ReasonProps {
  season: Season;
  state: TableState | null;
  names: Names;
  scored: ScoredLine;
}

function Inspection({ season: { game }, state }: ReasonProps): JSX.Element {
  const found = state?.inspection;
  return (
    <>
      {found && <p>{sheetText.size(found.size)}</p>}
      <ul class="score-facts">
        <Finding holds={found?.fits} words={sheetText.fits} />
        <Finding
          holds={found && (found.passes || (!found.fits && found.size[2] <= game.inspectionHeightMm))}
          words={sheetText.lowEnough(game.inspectionHeightMm)}
        />
      </ul>
    </>
  );
}

function Conditions({ state, names, scored: { line, facts } }: ReasonProps): JSX.Element {
  const { when = [], choices, points } = line;
  return (
    <>
      {!choices && when.length > 1 && <p>{points.length > 2 ? sheetText.counts : sheetText.anyOf}</p>}
      {when.map((condition, c) => (
        <div key={c}>
          {choices && <p>{sheetText.choicePoints(describeValue(line, c + 1), points[c + 1])}</p>}
          <ul class="score-facts">
            {condition.map((fact, f) => (
              <Finding key={f} holds={state ? facts[c][f] : undefined} words={describeFact(fact, names)} />
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

/** What a line offers, and what on the table gave it its value. */
export function LineReasons(props: ReasonProps): JSX.Element {
  const { line, found } = props.scored;
  const { source, when, choices, points } = line;
  return (
    <>
      {!choices && <p>{sheetText.offers(points)}</p>}
      {!when && choices?.map(({ text }, value) => <p key={value}>{sheetText.choicePoints(text, points[value])}</p>)}
      {source === 'inspection' && <Inspection {...props} />}
      {source === 'tokens' && <p>{sheetText.tokens(points.length - 1 - found)}</p>}
      {when && <Conditions {...props} />}
      {!source && !when && <p>{sheetText.byReferee}</p>}
    </>
  );
}
