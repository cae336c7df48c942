import type { JSX } from 'preact';

export const askForFile = (beside: HTMLElement, onPick: (file: File) => void): void =>
  askForFiles(beside, false, ([file]) => onPick(file));

/** It has no `accept` list, because tablets grey out the endings that they do not know. */
function askForFiles(beside: HTMLElement, multiple: boolean, onPick: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true, multiple });
  input.addEventListener('cancel', () => input.remove());
  input.addEventListener('change', () => {
    if (input.files?.[0]) onPick([...input.files]);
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

export function FilesButton({ label, onPick }: { label: string; onPick(files: File[]): void }): JSX.Element {
  return (
    <button type="button" onClick={({ currentTarget }) => askForFiles(currentTarget, true, onPick)}>
      {label}
    </button>
  );
}
