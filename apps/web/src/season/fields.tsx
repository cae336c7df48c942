// Fields that hand on their value when they are left, so that what is typed is one step to undo.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { fieldText } from '../text/season-editor.ts';

interface TypedProps {
  label: string;
  shown: string;
  maxLength?: number;
  isNumber?: boolean;
  /** Takes the text, or says what is wrong with it. */
  take(typed: string): string | undefined;
}

export function Typed({ label, shown, maxLength, isNumber, take }: TypedProps): JSX.Element {
  const id = useId();
  const typed = useSignal<string | undefined>(undefined);
  const fault = useSignal<{ words: string | undefined; kept: string } | undefined>(undefined);
  const problem = fault.value?.kept === shown ? fault.value.words : undefined;
  return (
    <div class={isNumber ? 'field number' : 'field'}>
      <label for={id}>{label}</label>
      <input
        id={id}
        value={typed.value ?? shown}
        maxLength={maxLength}
        autocomplete="off"
        aria-describedby={problem && `${id}-problem`}
        onInput={({ currentTarget }) => (typed.value = currentTarget.value)}
        onBlur={() => (typed.value = undefined)}
        onChange={({ currentTarget }) => {
          fault.value = { words: take(currentTarget.value.trim()), kept: shown };
          typed.value = undefined;
        }}
      />
      {problem && (
        <small id={`${id}-problem`} class="problem" role="alert">
          {problem}
        </small>
      )}
    </div>
  );
}

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

export const LONGEST = { name: 60, words: 200 };

export function TextField({
  label,
  value,
  onChange,
  most = LONGEST.name,
}: FieldProps<string> & { most?: number }): JSX.Element {
  const take = (typed: string): string | undefined => {
    if (!typed) return fieldText.empty;
    onChange(typed);
    return undefined;
  };
  return <Typed label={label} shown={value} maxLength={most} take={take} />;
}

interface NumberProps extends Omit<FieldProps<number>, 'value'> {
  value: number | undefined;
  range: readonly [number, number];
  isWhole?: boolean;
  /** With it, the field may be left empty. */
  onEmpty?(): void;
}

/** Takes a decimal comma, but not "1,134", which may as well be a thousand and more. */
export function NumberField({
  label,
  value,
  range: [least, most],
  isWhole,
  onChange,
  onEmpty,
}: NumberProps): JSX.Element {
  const take = (typed: string): string | undefined => {
    const spelled = typed.replace('−', '-').replace(/,(\d\d?)$/, '.$1');
    const number = /^[-+]?(\d+\.?|\d*\.\d\d?)$/.test(spelled) ? Number(spelled) : Number.NaN;
    if (!typed && onEmpty) onEmpty();
    else if (number >= least && number <= most && (!isWhole || Number.isInteger(number))) onChange(number);
    else return fieldText.range(least, most, Boolean(isWhole));
    return undefined;
  };
  return (
    <Typed label={label} shown={value === undefined ? '' : String(Math.round(value * 10) / 10)} isNumber take={take} />
  );
}

interface PickProps<Value> extends FieldProps<Value> {
  options: (readonly [Value, string])[];
}

export function PickField<Value>({ label, value, options, onChange }: PickProps<Value>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={options.findIndex(([each]) => each === value)}
        onChange={({ currentTarget }) => onChange(options[currentTarget.selectedIndex][0])}
      >
        {options.map(([, name], index) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Action({
  label,
  ...rest
}: {
  label: string;
  disabled?: boolean;
  class?: string;
  onClick(): void;
}): JSX.Element {
  return (
    <button type="button" {...rest}>
      {label}
    </button>
  );
}
