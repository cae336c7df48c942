import { LIMITS } from '@inktrack/formats';
import { SEAT_COLORS } from '@inktrack/protocol';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { text } from './text.ts';

/** A seat's colour, with its number for those who cannot tell colours apart. */
export function Badge({ colorIndex }: { colorIndex: number }): JSX.Element {
  return (
    <span class="badge" style={{ background: SEAT_COLORS[colorIndex] }} aria-hidden="true">
      {colorIndex + 1}
    </span>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  options: Record<Value, string>;
  value: Value | undefined;
  onChoose(value: Value): void;
}

/** A row of buttons of which one is pressed. They are not radio buttons, because the arrow keys steer the robot. */
export function Choice<Value extends string>({ label, options, value, onChoose }: ChoiceProps<Value>): JSX.Element {
  return (
    <fieldset class="choice" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChoose(option)}>
          {options[option]}
        </button>
      ))}
    </fieldset>
  );
}

interface CheckProps {
  label: string;
  title?: string;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Check({ label, title, onChange, ...state }: CheckProps): JSX.Element {
  return (
    <label class="check" title={title}>
      <input type="checkbox" {...state} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      {label}
    </label>
  );
}

interface SheetProps {
  title: string;
  closeLabel: string;
  onClose(): void;
  children: ComponentChildren;
}

/** A dialog over the page, which is open for as long as it is rendered. */
export function Sheet({ title, closeLabel, onClose, children }: SheetProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="sheet" aria-label={title} onClose={onClose}>
      <form method="dialog" class="card">
        <div class="row sheet-title">
          <h2 class="grow">{title}</h2>
          <button type="submit">{closeLabel}</button>
        </div>
        {children}
      </form>
    </dialog>
  );
}

export function NameField({ name }: { name?: string }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{text.nameLabel}</label>
      <input
        id={id}
        name="name"
        required
        defaultValue={name}
        maxLength={LIMITS.nameLength}
        autocomplete="off"
        spellcheck={false}
      />
    </div>
  );
}

/** A submit handler that stays on the page, and gets a reader for the form's fields. */
export function onForm(handle: (field: (name: string) => string) => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    if (!(event.currentTarget instanceof HTMLFormElement)) return;
    const data = new FormData(event.currentTarget);
    handle((name) => String(data.get(name) ?? ''));
  };
}

/** Says what went wrong, if anything did. */
export function ProblemNote({ words }: { words: string | false | undefined }): JSX.Element | null {
  return words ? (
    <p class="problem" role="alert">
      {words}
    </p>
  ) : null;
}

export function LoadFailed(): JSX.Element {
  return (
    <div class="fallback" role="alert">
      <p>{text.loadFailed}</p>
      <button type="button" onClick={() => location.reload()}>
        {text.reload}
      </button>
    </div>
  );
}
