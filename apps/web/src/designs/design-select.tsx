import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { askForFile } from '../files/file-button.tsx';
import { text } from '../text.ts';
import { optionOf } from './options.ts';
import type { DesignKind } from './store.ts';

export interface Option {
  id: string;
  name: string;
}

const OPEN_FILE = 'open:file';

interface DesignSelectProps {
  kind: DesignKind;
  label: string;
  /** Shown even if no list has it. */
  chosen: Option;
  builtIn: Option[];
  disabled?: boolean;
  onChoose(id: string): void;
  /** Without it, no file is offered. */
  onFile?(file: File): void;
}

/** The built-in robots or arenas, this browser's own, and a file. */
export function DesignSelect({
  kind,
  label,
  chosen,
  builtIn,
  disabled,
  onChoose,
  onFile,
}: DesignSelectProps): JSX.Element | null {
  const own = useSignal<Option[]>([]);
  const refresh = (): void =>
    void import('./store.ts')
      .then(({ listDesigns }) => listDesigns(kind))
      .then((all) => (own.value = all.map(({ id, name }) => ({ id: optionOf(id), name }))))
      // A browser that keeps nothing has none to offer.
      .catch(() => {});
  useEffect(refresh, [kind, chosen.id]);
  const change = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    const { value } = currentTarget;
    // It shows the new one only once that has been taken.
    currentTarget.value = chosen.id;
    if (value !== OPEN_FILE) onChoose(value);
    else if (onFile) askForFile(currentTarget, onFile);
  };
  const listed = (options: Option[]) =>
    options.map(({ id, name }) => (
      <option key={id} value={id}>
        {name}
      </option>
    ));
  const all = [...builtIn, ...own.value];
  if (all.length === 0 && !onFile) return null;
  return (
    <select
      class="design-select"
      aria-label={label}
      value={chosen.id}
      disabled={disabled}
      onChange={change}
      onFocus={refresh}
    >
      {listed(all.some(({ id }) => id === chosen.id) ? builtIn : [chosen, ...builtIn])}
      {own.value.length > 0 && <optgroup label={text.designs.inBrowser}>{listed(own.value)}</optgroup>}
      {onFile && <option value={OPEN_FILE}>{text.designs.openFile}</option>}
    </select>
  );
}
