import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { text } from '../text.ts';
import { type OpenFiles, pickedFile } from './picked.ts';

interface OpenButtonsProps {
  /** Without it, they open a program. */
  forRobot?: boolean;
  onOpen: OpenFiles;
}

/** Programs have no `accept` list, because tablets grey out the endings that they do not know. */
export function OpenButtons({ forRobot, onOpen }: OpenButtonsProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const choose = (folder: boolean): void => {
    if (!input.current) return;
    input.current.webkitdirectory = folder;
    input.current.click();
  };
  const chosen = (): void => {
    if (!input.current?.files) return;
    onOpen(Promise.resolve([...input.current.files].map(pickedFile)));
    // Otherwise choosing the same file again, after mending it, would do nothing.
    input.current.value = '';
  };
  return (
    <>
      <button type="button" onClick={() => choose(false)}>
        {forRobot ? text.openRobot : text.openFiles}
      </button>
      {!forRobot && (
        <button type="button" onClick={() => choose(true)}>
          {text.openFolder}
        </button>
      )}
      <input
        ref={input}
        type="file"
        accept={forRobot ? '.json' : undefined}
        multiple={!forRobot}
        hidden
        onChange={chosen}
      />
    </>
  );
}
