import type { JSX } from 'preact';
import { text } from '../text.ts';
import { FileButton } from './file-button.tsx';
import { type OpenFiles, pickedFile } from './picked.ts';

export function OpenReplayButton({ onOpen }: { onOpen: OpenFiles }): JSX.Element {
  return <FileButton label={text.watching.open} onPick={(file) => onOpen(Promise.resolve([pickedFile(file)]))} />;
}
