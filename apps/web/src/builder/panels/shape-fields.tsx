import { type ArenaObject, LIMITS, type Shape } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { AmountField } from '../../editing/fields.tsx';
import { PickField } from '../../season/fields.tsx';
import { itemText } from '../../text/builder.ts';
import type { Placement } from '../edits/placement.ts';
import { ANY_ANGLE, ANYWHERE, ColorField, type Editor, optionsOf, TripleField } from './fields.tsx';

const EXTENT = [LIMITS.thinnestMm, LIMITS.arenaSideMm] as const;

/** How many of its coordinates, sizes and angles can be typed. */
export type Freedom = [position: number, size: number, angles: number];

export function PlacementFields({ value, onChange, freedom }: Editor<Placement> & { freedom: Freedom }): JSX.Element {
  const { position, size, heading, pitch, roll } = value;
  return (
    <>
      <TripleField
        label={itemText.place}
        names={itemText.position.slice(0, freedom[0])}
        measure="length"
        value={position}
        range={ANYWHERE}
        onChange={(position) => onChange({ ...value, position })}
      />
      {freedom[1] > 0 && (
        <TripleField
          label={itemText.sizes}
          names={itemText.size.slice(0, freedom[1])}
          measure="length"
          value={size}
          range={EXTENT}
          onChange={(size) => onChange({ ...value, size })}
        />
      )}
      {freedom[2] > 0 && (
        <TripleField
          label={itemText.turn}
          names={itemText.angles.slice(0, freedom[2])}
          measure="angle"
          value={[heading, pitch, roll]}
          range={ANY_ANGLE}
          onChange={([heading, pitch, roll]) => onChange({ ...value, heading, pitch, roll })}
        />
      )}
    </>
  );
}

export function LookFields<Own extends Shape>({
  value,
  onChange,
  hasOwnColors,
  moves = 'grams' in value && Boolean(value.grams),
}: Editor<Own> & { hasOwnColors: boolean; moves?: boolean }): JSX.Element {
  const { type, color, collision = 'exact' } = value;
  const options = optionsOf(itemText.collisions).filter(
    ([each]) => each === 'exact' || each === collision || (each === 'none' ? !moves : type === 'mesh'),
  );
  return (
    <div class="row">
      {!hasOwnColors && (
        <ColorField label={itemText.color} value={color} onChange={(color) => onChange({ ...value, color })} />
      )}
      <PickField
        label={itemText.collision}
        value={collision}
        options={options}
        onChange={(chosen) => onChange({ ...value, collision: chosen === 'exact' ? undefined : chosen })}
      />
    </div>
  );
}

export function WeightFields<Own extends Pick<ArenaObject, 'grams' | 'magnetic'>>({
  value,
  onChange,
}: Editor<Own>): JSX.Element {
  return (
    <div class="row">
      <AmountField
        measure="weight"
        label={itemText.grams}
        value={value.grams}
        range={[1, 50_000]}
        onChange={(grams) => onChange({ ...value, grams })}
      />
      <Check
        label={itemText.magnetic}
        checked={Boolean(value.magnetic)}
        onChange={(magnetic) => onChange({ ...value, magnetic: magnetic || undefined })}
      />
    </div>
  );
}
