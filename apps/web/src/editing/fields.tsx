// Fields that take units, and hand on their value when they are left.
import type { Vec3 } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Typed } from '../season/fields.tsx';
import { editingText } from '../text/editing.ts';
import type { Range } from './rules.ts';
import { formatAmount, type Measure, parseAmount } from './units.ts';

interface AmountProps {
  /** The unit is added to it. */
  label: string;
  measure: Measure;
  value: number | undefined;
  range: Range;
  onChange(value: number): void;
  /** With it, the field may be left empty. */
  onEmpty?(): void;
}

function Amount({ label, measure, value, range: [least, most], onChange, onEmpty }: AmountProps): JSX.Element {
  const take = (typed: string): string | undefined => {
    const amount = parseAmount(typed, measure);
    if (!typed && onEmpty) onEmpty();
    else if (amount === undefined) return editingText.unreadable[measure];
    else if (amount < least || amount > most) return editingText.range(least, most, measure);
    else onChange(amount);
    return undefined;
  };
  return (
    <Typed label={label} shown={value === undefined ? '' : formatAmount(value)} maxLength={40} isNumber take={take} />
  );
}

export function AmountField(props: AmountProps): JSX.Element {
  return <Amount {...props} label={editingText.withUnit(props.label, props.measure)} />;
}

interface TripleProps {
  label: string;
  /** By default x, y and z. A field without a name is left out. */
  names?: readonly (string | undefined)[];
  measure: Measure;
  value: Vec3;
  range: Range;
  onChange(value: Vec3): void;
}

export function TripleField({ label, names = ['x', 'y', 'z'], value, onChange, ...rest }: TripleProps): JSX.Element {
  const set = (axis: number, amount: number): void => {
    const next: Vec3 = [...value];
    next[axis] = amount;
    onChange(next);
  };
  return (
    <fieldset class="triple">
      <legend>{editingText.withUnit(label, rest.measure)}</legend>
      {names.map(
        (name, axis) =>
          name && <Amount key={name} {...rest} label={name} value={value[axis]} onChange={(to) => set(axis, to)} />,
      )}
    </fieldset>
  );
}

interface ColorProps {
  label: string;
  value: string;
  onChange(color: string): void;
}

export function ColorField({ label, value, onChange }: ColorProps): JSX.Element {
  const id = useId();
  return (
    <div class="field color">
      <label for={id}>{label}</label>
      <input id={id} type="color" value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)} />
    </div>
  );
}
