import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { text } from './text.ts';

/** A link to pass on, with a button that copies it. */
export function CopyField({ label, link }: { label: string; link: string }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const copied = useSignal('');
  // The clipboard API is missing on plain HTTP.
  const copy = (): void => {
    field.current?.select();
    if (document.execCommand('copy')) copied.value = link;
  };
  return (
    <div class="row">
      <input ref={field} class="grow" readOnly aria-label={label} value={link} />
      <button type="button" onClick={copy}>
        {copied.value === link ? text.copied : text.copy}
      </button>
    </div>
  );
}
