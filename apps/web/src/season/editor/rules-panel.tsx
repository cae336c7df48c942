import { type Game, LIMITS } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { rulesText } from '../../text/season-editor.ts';
import { withStart } from '../edits/arenas.ts';
import { startOf } from '../edits/clashes.ts';
import { NumberField } from '../fields.tsx';
import type { Editing } from './editing.ts';
import { PlaceFields } from './place-fields.tsx';

export function RoundFields({ game, onChange }: { game: Game; onChange(game: Game): void }): JSX.Element {
  const change = (part: Partial<Game>): void => onChange({ ...game, ...part });
  return (
    <>
      <div class="row">
        <NumberField
          label={rulesText.seconds}
          value={game.seconds}
          range={[1, LIMITS.matchSeconds]}
          isWhole
          onChange={(seconds) => change({ seconds })}
        />
        <NumberField
          label={rulesText.height}
          value={game.inspectionHeightMm}
          range={[1, 2000]}
          onChange={(inspectionHeightMm) => change({ inspectionHeightMm })}
        />
      </div>
      <Check
        label={rulesText.carry}
        checked={game.carryBetweenHomes}
        onChange={(carryBetweenHomes) => change({ carryBetweenHomes })}
      />
      <Check label={rulesText.opponent} checked={game.opponent} onChange={(opponent) => change({ opponent })} />
    </>
  );
}

export function RulesPanel({ editing }: { editing: Editing }): JSX.Element {
  const season = editing.season.value;
  return (
    <>
      <h3>{rulesText.start}</h3>
      <p class="hint">{rulesText.startHint}</p>
      <PlaceFields place={startOf(season)} onChange={(place) => editing.apply(withStart(season, place))} />
      <h3>{rulesText.round}</h3>
      <RoundFields game={season.game} onChange={(game) => editing.apply({ ...season, game })} />
    </>
  );
}
