import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { text } from '../text.ts';
import type { Origin } from './origins.ts';

/** One line of the robot's form, with where its values come from. */
export function Fact(props: { name: string; origin: Origin | undefined; children: ComponentChildren }): JSX.Element {
  return (
    <fieldset class="fact" aria-label={props.name}>
      <span>{props.name}</span>
      <div class="row compact">{props.children}</div>
      {props.origin && <small data-origin={props.origin}>{text.origins[props.origin]}</small>}
    </fieldset>
  );
}

interface FieldProps<Value> {
  label: string;
  /** Without this, the line's name says enough, and the label is only for screen readers. */
  showLabel?: boolean;
  value: Value;
  onChoose(value: Value): void;
}

interface SelectProps<Value extends string> extends FieldProps<Value> {
  options: readonly Value[];
  names?: Record<Value, string>;
}

export function Select<Value extends string>(props: SelectProps<Value>): JSX.Element {
  const { label, showLabel, options, names, value, onChoose } = props;
  return (
    <label>
      {showLabel && label}
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChoose(options[currentTarget.selectedIndex])}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {names?.[option] ?? option}
          </option>
        ))}
      </select>
    </label>
  );
}

interface NumberProps extends FieldProps<number> {
  range: readonly [number, number];
  unit: string;
}

/** Takes a decimal comma as well as a point. A number out of range is not passed on, and keeps the form from closing. */
export function NumberField({
  label,
  showLabel,
  range: [least, most],
  unit,
  value,
  onChoose,
}: NumberProps): JSX.Element {
  const typed = useSignal<string | undefined>(undefined);
  const id = useId();
  const parse = (typing: string): number | undefined => {
    const number = Number(typing.replace(',', '.'));
    return number >= least && number <= most ? number : undefined;
  };
  const take = (input: HTMLInputElement): void => {
    typed.value = input.value;
    const number = parse(input.value);
    input.setCustomValidity(number === undefined ? text.sizeRange(least, most) : '');
    if (number !== undefined) onChoose(number);
  };
  const isWrong = typed.value !== undefined && parse(typed.value) === undefined;
  const isCurrent = typed.value !== undefined && (isWrong || parse(typed.value) === value);
  return (
    <label>
      {showLabel && label}
      <input
        inputMode="decimal"
        aria-label={label}
        aria-invalid={isWrong}
        aria-errormessage={id}
        value={isCurrent ? typed.value : String(Math.round(value * 1000) / 1000)}
        onInput={({ currentTarget }) => take(currentTarget)}
      />
      {isWrong ? (
        <span id={id} class="problem">
          {text.sizeRange(least, most)}
        </span>
      ) : (
        unit
      )}
    </label>
  );
}
