import type { JSX, TargetedEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { text } from '../text.ts';

interface LogProps {
  printed: string;
  /** Why the program failed. */
  report: JSX.Element | undefined;
  /** Changes whenever the report says something new. */
  reportKeys: unknown[];
  emptyHint?: string;
}

/** Follows new prints unless the user has scrolled away from them, and always turns to a new report. */
export function Log({ printed, report, reportKeys, emptyHint = text.consoleEmpty }: LogProps): JSX.Element {
  const log = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useEffect(() => {
    if (atEnd.current || report) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [printed, ...reportKeys]);
  const noteScroll = ({ currentTarget }: TargetedEvent<HTMLDivElement>): void => {
    atEnd.current = currentTarget.scrollHeight - currentTarget.scrollTop - currentTarget.clientHeight < 24;
  };
  const isEmpty = !printed && !report;
  return (
    <div
      class={isEmpty ? 'console empty' : 'console'}
      role="log"
      aria-label={text.console}
      tabIndex={isEmpty ? undefined : 0}
      ref={log}
      onScroll={noteScroll}
    >
      {isEmpty && <span class="hint">{emptyHint}</span>}
      {printed}
      {report}
    </div>
  );
}
