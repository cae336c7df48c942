import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Sheet } from '../controls.tsx';
import { pathOfName, whyNotNamed } from '../program/file-names.ts';
import type { Workspace } from '../program/workspace.ts';
import { text } from '../text.ts';

interface FileSheetProps {
  workspace: Workspace;
  /** The file to rename or delete. Without one, it adds a file. */
  path?: string;
  onClose(): void;
}

export function FileSheet({ workspace, path, onClose }: FileSheetProps): JSX.Element {
  const words = text.fileBar;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const refusal = useSignal<string | undefined>(undefined);
  const { program } = workspace.shown.value;
  useLayoutEffect(() => {
    // After the sheet has opened, which takes the focus itself.
    queueMicrotask(() => {
      input.current?.focus();
      input.current?.setSelectionRange(0, path?.replace(/\.\w+$/, '').length ?? 0);
    });
  }, [path]);
  // Closing the dialog itself gives the focus back to the button that opened it.
  const close = (): void => input.current?.closest('dialog')?.close();
  const confirm = (): void => {
    const wanted = pathOfName(input.current?.value ?? '');
    refusal.value = whyNotNamed(program, wanted, path);
    if (refusal.value) return;
    close();
    if (path === undefined) workspace.addFile(wanted);
    else workspace.renameFile(path, wanted);
  };
  const confirmOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    confirm();
  };
  return (
    <Sheet title={path === undefined ? words.add : words.change(path)} closeLabel={text.cancel} onClose={onClose}>
      <div class="field file-name">
        <label for={id}>{words.name}</label>
        <div class="row">
          <input
            id={id}
            ref={input}
            class="grow"
            defaultValue={path}
            placeholder={words.example}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-invalid={refusal.value !== undefined}
            aria-describedby={`${id}-note`}
            onInput={() => (refusal.value = undefined)}
            onKeyDown={confirmOnEnter}
          />
          <button type="button" class="primary" onClick={confirm}>
            {path === undefined ? words.create : words.rename}
          </button>
        </div>
        <p id={`${id}-note`} class={refusal.value ? 'problem' : 'hint'} aria-live="polite">
          {refusal.value ?? (path === undefined ? words.addHint : words.renameHint)}
        </p>
      </div>
      {path === program.entry && <p class="hint">{words.entryStays}</p>}
      {path !== undefined && path !== program.entry && (
        <div class="row">
          <button
            type="button"
            class="problem"
            onClick={() => {
              close();
              workspace.deleteFile(path);
            }}
          >
            {words.delete}
          </button>
          <p class="hint">{words.deleteHint}</p>
        </div>
      )}
    </Sheet>
  );
}
