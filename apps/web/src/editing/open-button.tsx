import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { DropZone } from '../files/drop-zone.tsx';
import type { OpenFiles } from '../files/picked.ts';
import { editingText } from '../text/editing.ts';

/** Takes files that are picked, or dropped on the page. It has no `accept` list, because tablets grey out unknown endings. */
export function OpenButton({ onOpen }: { onOpen(files: Promise<File[]>): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const latest = useRef(onOpen);
  latest.current = onOpen;
  const drop = useMemo(
    (): OpenFiles => (listed) => latest.current(listed.then((all) => Promise.all(all.map((each) => each.open())))),
    [],
  );
  const pick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(currentTarget.files ?? [])];
    currentTarget.value = '';
    if (files.length > 0) onOpen(Promise.resolve(files));
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {editingText.open}
      </button>
      <input ref={input} type="file" multiple hidden onChange={pick} />
      <DropZone title={editingText.dropHere} kinds={editingText.dropKinds} onDrop={drop} />
    </>
  );
}
