import type { JSX } from 'preact';

/** It has no `accept` list, because tablets grey out the endings that they do not know. */
export function askForFile(beside: HTMLElement, onPick: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
  input.addEventListener('cancel', () => input.remove());
  input.addEventListener('change', () => {
    if (input.files?.[0]) onPick(input.files[0]);
    input.remove();
  });
  // Safari forgets an input that is not in the page.
  beside.after(input);
  input.click();
}

export function FileButton({ label, onPick }: { label: string; onPick(file: File): void }): JSX.Element {
  return (
    <button type="button" onClick={({ currentTarget }) => askForFile(currentTarget, onPick)}>
      {label}
    </button>
  );
}
