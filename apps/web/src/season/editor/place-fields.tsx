import { LIMITS } from '@inktrack/formats';
import type { Place, Point } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { fieldText } from '../../text/season-editor.ts';
import { NumberField } from '../fields.tsx';

const REACH_MM = LIMITS.arenaSideMm / 2;

interface PairProps {
  value: Point;
  onChange(value: Point): void;
}

export function PointFields({ value: [x, y], onChange }: PairProps): JSX.Element {
  return (
    <>
      <NumberField label={fieldText.x} value={x} range={[-REACH_MM, REACH_MM]} onChange={(mm) => onChange([mm, y])} />
      <NumberField label={fieldText.y} value={y} range={[-REACH_MM, REACH_MM]} onChange={(mm) => onChange([x, mm])} />
    </>
  );
}

export function SizeFields({ value: [width, depth], onChange }: PairProps): JSX.Element {
  return (
    <>
      <NumberField
        label={fieldText.width}
        value={width}
        range={[10, LIMITS.arenaSideMm]}
        onChange={(mm) => onChange([mm, depth])}
      />
      <NumberField
        label={fieldText.depth}
        value={depth}
        range={[10, LIMITS.arenaSideMm]}
        onChange={(mm) => onChange([width, mm])}
      />
    </>
  );
}

export function PlaceFields({ place, onChange }: { place: Place; onChange(place: Place): void }): JSX.Element {
  return (
    <div class="row">
      <PointFields value={[place.x, place.y]} onChange={([x, y]) => onChange({ ...place, x, y })} />
      <NumberField
        label={fieldText.heading}
        value={place.heading}
        range={[-360, 360]}
        onChange={(heading) => onChange({ ...place, heading })}
      />
    </div>
  );
}
