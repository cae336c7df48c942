import type { JSX } from 'preact';
import { text } from '../text.ts';
import { type OpenFiles, pickedFile } from './picked.ts';

/** It has no `accept` list, because tablets grey out the endings that they do not know. */
export function OpenReplayButton({ onOpen }: { onOpen: OpenFiles }): JSX.Element {
  const choose = ({ currentTarget }: { currentTarget: HTMLButtonElement }): void => {
    const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
    input.addEventListener('cancel', () => input.remove());
    input.addEventListener('change', () => {
      onOpen(Promise.resolve([...(input.files ?? [])].map(pickedFile)));
      input.remove();
    });
    // Safari forgets an input that is not in the page.
    currentTarget.after(input);
    input.click();
  };
  return (
    <button type="button" onClick={choose}>
      {text.watching.open}
    </button>
  );
}
