import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { LoadFailed } from '../controls.tsx';
import { KeysSheet } from '../keys-sheet.tsx';
import { useModule } from '../lazy.ts';
import { text } from '../text.ts';
import type { BlockControls } from './block-controls.ts';
import type { BlockWork } from './block-work.ts';
import { PythonView } from './python-view.tsx';
import { QuestionSheet } from './question-sheet.tsx';
import type { Fault } from './stored.ts';

const loadBlockly = () => import('./blockly/editor.ts');

function Unreadable({ work, fault }: { work: BlockWork; fault: Fault }): JSX.Element {
  return (
    <div class="fallback" role="alert">
      <h2>{text.blocks.faults[fault]}</h2>
      <p>{text.blocks.untouched}</p>
      <button type="button" onClick={() => work.replace(work.starter.value)}>
        {text.blocks.startAgain}
      </button>
    </div>
  );
}

/** The blocks and their Python. Behind the Python editor it is only hidden, so that Undo still works afterwards. */
export function BlocksPane({ work, controls }: { work: BlockWork; controls: BlockControls }): JSX.Element {
  const module = useModule(loadBlockly);
  const parent = useRef<HTMLDivElement>(null);
  const { editor, question, showsKeys, showsPython } = controls;
  const [read, python, isShown] = [work.read.value, work.tidy.value, work.isShown.value];
  // Blockly measures its text, so it starts, and takes up other blocks, only once it is on the page.
  useEffect(() => {
    if (typeof module === 'object' && parent.current && isShown)
      editor.value ??= new module.BlockEditor(parent.current, work, controls);
    editor.value?.setVisible(isShown);
  }, [module, isShown]);
  useEffect(() => () => editor.peek()?.close(), []);
  const runOnShortcut = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.stopPropagation();
    work.session.submitProgram();
  };
  return (
    <div class="blocks-pane" hidden={!isShown}>
      <section class="block-editor" aria-label={text.blocks.editor} onKeyDownCapture={runOnShortcut}>
        <div ref={parent} inert={typeof read === 'string'} />
        {typeof read === 'string' ? (
          <Unreadable work={work} fault={read} />
        ) : module === 'failed' ? (
          <LoadFailed />
        ) : (
          !editor.value && <p class="fallback">{text.loading}</p>
        )}
      </section>
      {python && showsPython.value && <PythonView work={work} python={python} />}
      {question.value && <QuestionSheet question={question.value} onDone={() => (question.value = undefined)} />}
      {showsKeys.value && (
        <KeysSheet
          title={text.blocks.keysTitle}
          shortcuts={text.blocks.keys}
          onClose={() => (showsKeys.value = false)}
        />
      )}
    </div>
  );
}
