import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { text } from '../text.ts';
import type { BlockControls } from './block-controls.ts';
import type { BlockWork } from './block-work.ts';

/** What a block program has printed, and why it failed. It never shows a traceback, whose lines nobody has seen. */
export function BlockConsole({ work, controls }: { work: BlockWork; controls: BlockControls }): JSX.Element {
  const printed = work.session.workspace.printed.value;
  const failure = work.failure.value;
  const editor = controls.editor.value;
  const blockId = failure?.blockId;
  const log = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useEffect(() => {
    if (atEnd.current || failure) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [printed, failure]);
  const noteScroll = ({ currentTarget }: TargetedEvent<HTMLDivElement>): void => {
    atEnd.current = currentTarget.scrollHeight - currentTarget.scrollTop - currentTarget.clientHeight < 24;
  };
  const isEmpty = !printed && !failure;
  const canShow = blockId && work.isShown.value && work.tidy.value?.lines.some((line) => line.blockId === blockId);
  return (
    <div
      class={isEmpty ? 'console empty' : 'console'}
      role="log"
      aria-label={text.console}
      tabIndex={isEmpty ? undefined : 0}
      ref={log}
      onScroll={noteScroll}
    >
      {isEmpty && <span class="hint">{text.consoleEmpty}</span>}
      {printed}
      {failure && (
        <p class="block-failure">
          <b class="problem">{text.blocks.failed}</b> {failure.message}{' '}
          {canShow && editor && (
            <button type="button" onClick={() => editor.turnTo(blockId)}>
              {text.blocks.showBlock}
            </button>
          )}
        </p>
      )}
    </div>
  );
}
