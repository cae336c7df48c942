import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { text } from '../text.ts';
import type { Workspace } from './workspace.ts';

/** What a program has printed, and why it failed. */
export function Console({ workspace }: { workspace: Workspace }): JSX.Element {
  const printed = workspace.printed.value;
  const error = workspace.rejection.value ?? workspace.traceback.value;
  const log = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useEffect(() => {
    if (atEnd.current || error) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [printed, error]);
  const noteScroll = (): void => {
    atEnd.current = !log.current || log.current.scrollHeight - log.current.scrollTop - log.current.clientHeight < 24;
  };
  return (
    <div
      class={printed || error ? 'console' : 'console empty'}
      role="log"
      aria-label={text.console}
      ref={log}
      onScroll={noteScroll}
    >
      {!printed && !error && <span class="hint">{text.consoleEmpty}</span>}
      {printed}
      {error && <div class="problem">{error}</div>}
    </div>
  );
}
