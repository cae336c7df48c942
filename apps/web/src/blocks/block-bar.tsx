import type { JSX } from 'preact';
import { text } from '../text.ts';
import type { BlockControls } from './block-controls.ts';
import type { BlockWork } from './block-work.ts';
import { FileButtons } from './file-buttons.tsx';

/** The buttons above the blocks. */
export function BlockBar({ work, controls }: { work: BlockWork; controls: BlockControls }): JSX.Element {
  const { question, showsKeys, showsPython } = controls;
  const editor = controls.editor.value;
  const { canUndo, canRedo } = controls.history.value;
  const isSound = typeof work.read.value !== 'string';
  const earlier = work.earlier.value;
  const historyButton = (isRedo: boolean, label: string, isPossible: boolean): JSX.Element => (
    <button
      type="button"
      class={isRedo ? 'undo redo' : 'undo'}
      aria-label={label}
      title={label}
      disabled={!isPossible || !isSound}
      onClick={() => editor?.undo(isRedo)}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3" />
      </svg>
    </button>
  );
  return (
    <>
      {historyButton(false, text.blocks.undo, canUndo)}
      {historyButton(true, text.blocks.redo, canRedo)}
      <FileButtons
        work={work}
        canLoad={editor?.canLoad}
        onRefused={(message) => (question.value = { message, isNotice: true })}
      />
      <button type="button" class="keys-button" onClick={() => (showsKeys.value = true)}>
        {text.blocks.keysButton}
      </button>
      {earlier !== undefined && (
        <button type="button" class="quiet" title={text.blocks.goBackHint} onClick={() => work.replace(earlier)}>
          {text.blocks.goBack}
        </button>
      )}
      <button
        type="button"
        class="fold"
        aria-expanded={showsPython.value && isSound}
        disabled={!isSound}
        onClick={() => (showsPython.value = !showsPython.value)}
      >
        {showsPython.value ? text.blocks.hidePython : text.blocks.showPython}
      </button>
    </>
  );
}
