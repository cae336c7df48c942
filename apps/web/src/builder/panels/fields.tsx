import { LIMITS } from '@inktrack/formats';
import type { Point } from '@inktrack/geometry';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { AmountField, TripleField } from '../../editing/fields.tsx';
import type { Range } from '../../editing/rules.ts';

export { ColorField, TripleField } from '../../editing/fields.tsx';

export const ANYWHERE: Range = [-LIMITS.arenaSideMm, LIMITS.arenaSideMm];
export const ANY_ANGLE: Range = [-360, 360];

export interface Editor<Value> {
  value: Value;
  onChange(value: Value): void;
}

type Amount<Value> = Editor<Value> & { label: string; range: Range };

export const Length = (props: Amount<number>): JSX.Element => <AmountField {...props} measure="length" />;
export const Angle = (props: Amount<number>): JSX.Element => <AmountField {...props} measure="angle" />;

export function PairField({
  names = ['x', 'y'],
  value,
  onChange,
  ...rest
}: Amount<Point> & { names?: string[] }): JSX.Element {
  return (
    <TripleField
      {...rest}
      names={names}
      measure="length"
      value={[...value, 0]}
      onChange={([x, y]) => onChange([x, y])}
    />
  );
}

export function optionsOf<Value extends string>(names: Record<Value, string>): [Value, string][] {
  const isKnown = (key: string): key is Value => key in names;
  return Object.keys(names)
    .filter(isKnown)
    .map((key) => [key, names[key]]);
}

/** Its contents are made only while it is open. */
export function Folded({ title, children }: { title: string; children(): ComponentChildren }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <details onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen.value && <div class="stack">{children()}</div>}
    </details>
  );
}
