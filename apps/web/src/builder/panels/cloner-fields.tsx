import { type ArenaObject, type BuildOf, LIMITS } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check, Choice } from '../../controls.tsx';
import { NumberField, PickField } from '../../season/fields.tsx';
import { itemText, kindText, clonerText as words } from '../../text/builder.ts';
import { rowBy } from '../edits/cloners.ts';
import { solidIf } from '../edits/moving.ts';
import { ANY_ANGLE, ANYWHERE, type Editor, Length, TripleField } from './fields.tsx';
import { WeightFields } from './shape-fields.tsx';

const SHAPES = ['box', 'cylinder', 'sphere', 'ramp'] as const;
const FIRST_GRAMS = 30;

export function RowFields({ value: row, onChange }: Editor<BuildOf<'row'>>): JSX.Element {
  const change = (part: Partial<BuildOf<'row'>>): void => onChange({ ...row, ...part });
  return (
    <>
      <NumberField
        label={words.count}
        value={row.count}
        range={[1, LIMITS.arenaObjects]}
        isWhole
        onChange={(count) => change({ count })}
      />
      <Choice label={words.per} options={words.pers} value={row.per} onChoose={(per) => onChange(rowBy(row, per))} />
      <TripleField
        label={words.offset}
        names={itemText.position}
        measure="length"
        value={row.offset}
        range={ANYWHERE}
        onChange={(offset) => change({ offset })}
      />
      <TripleField
        label={words.turn}
        names={itemText.angles}
        measure="angle"
        range={ANY_ANGLE}
        value={row.turn}
        onChange={(turn) => change({ turn })}
      />
      <NumberField
        label={words.scale}
        value={100 * row.scale}
        range={[5, 2000]}
        onChange={(percent) => change({ scale: percent / 100 })}
      />
    </>
  );
}

export function CoverFields({ value: cover, onChange }: Editor<BuildOf<'cover'>>): JSX.Element {
  const { spacing, object } = cover;
  const change = (part: Partial<BuildOf<'cover'>>): void => onChange({ ...cover, ...part });
  return (
    <>
      <Choice
        label={words.faces}
        options={words.facesOptions}
        value={cover.faces}
        onChoose={(faces) => change({ faces })}
      />
      <div class="row">
        <Check
          label={words.grid}
          checked={spacing !== undefined}
          onChange={(isGrid) => change({ spacing: isGrid ? Math.max(4, 2 * object.size[0]) : undefined })}
        />
        {spacing !== undefined && (
          <Length
            label={words.spacing}
            value={spacing}
            range={[4, LIMITS.arenaSideMm]}
            onChange={(spacing) => change({ spacing })}
          />
        )}
      </div>
    </>
  );
}

export function CopyFields({ value: object, onChange }: Editor<ArenaObject>): JSX.Element {
  return (
    <>
      {object.type !== 'mesh' && (
        <PickField
          label={words.shape}
          value={object.type}
          options={SHAPES.map((type) => [type, kindText[type]])}
          onChange={(type) => onChange({ ...object, type })}
        />
      )}
      <Choice
        label={itemText.movement}
        options={{ fixed: itemText.movements.fixed, loose: itemText.movements.loose }}
        value={object.grams ? 'loose' : 'fixed'}
        onChoose={(movement) =>
          onChange({
            ...solidIf(movement === 'loose', object),
            magnetic: undefined,
            grams: movement === 'loose' ? (object.grams ?? FIRST_GRAMS) : undefined,
          })
        }
      />
      {object.grams && <WeightFields value={object} onChange={onChange} />}
    </>
  );
}
