import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { download } from '../files/download.ts';
import { text } from '../text.ts';
import type { BlockWork } from './block-work.ts';
import { readStored, type Stored } from './stored.ts';

const LARGEST_BYTES = 500_000;

interface FileButtonsProps {
  work: BlockWork;
  /** Undefined until Blockly has loaded. */
  canLoad?(stored: Stored): boolean;
  onRefused(message: string): void;
}

/** Saves the blocks as a file, and opens one. A file that cannot be shown changes nothing. */
export function FileButtons({ work, canLoad, onRefused }: FileButtonsProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const { fileFaults } = text.blocks;
  const open = async (file: File): Promise<void> => {
    if (file.size > LARGEST_BYTES) return onRefused(fileFaults.tooLarge(file.name));
    const stored = await file.text().catch(() => '');
    const read = readStored(stored);
    if (typeof read === 'string') onRefused(fileFaults[read](file.name));
    else if (canLoad?.(read)) work.replace(stored);
    else onRefused(fileFaults.damaged(file.name));
  };
  const chosen = (): void => {
    const file = input.current?.files?.[0];
    if (file) void open(file);
    // Otherwise choosing the same file again would do nothing.
    if (input.current) input.current.value = '';
  };
  const save = (): void => {
    work.flush?.();
    download(text.blocks.fileName, work.stored.peek(), 'application/octet-stream');
  };
  return (
    <>
      <button type="button" title={text.blocks.openLabel} disabled={!canLoad} onClick={() => input.current?.click()}>
        {text.blocks.open}
      </button>
      <button type="button" title={text.blocks.saveLabel} onClick={save}>
        {text.blocks.save}
      </button>
      <input ref={input} type="file" hidden onChange={chosen} />
    </>
  );
}
