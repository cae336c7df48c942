import type { JSX } from 'preact';
import { Log } from '../program/log.tsx';
import { text } from '../text.ts';
import type { BlockControls } from './block-controls.ts';
import type { BlockWork } from './block-work.ts';

/** What a block program has printed, and why it failed. It never shows a traceback, whose lines nobody has seen. */
export function BlockConsole({ work, controls }: { work: BlockWork; controls: BlockControls }): JSX.Element {
  const failure = work.failure.value;
  const editor = controls.editor.value;
  const blockId = failure?.blockId;
  const canShow = blockId && work.isShown.value && work.tidy.value?.lines.some((line) => line.blockId === blockId);
  const report = failure && (
    <p class="block-failure">
      <b class="problem">{text.blocks.failed}</b> {failure.message}{' '}
      {canShow && editor && (
        <button type="button" onClick={() => editor.turnTo(blockId)}>
          {text.blocks.showBlock}
        </button>
      )}
    </p>
  );
  return <Log printed={work.session.workspace.printed.value} report={report} reportKeys={[failure]} />;
}
