import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { text } from '../text.ts';
import { type Failure, placeOfFrame } from './mistakes/failure.ts';
import type { Workspace } from './workspace.ts';

/** Python's own words, in which each place is a link, and then plain ones. */
function Report({ workspace, failure }: { workspace: Workspace; failure: Failure }): JSX.Element {
  const { mistakes } = workspace;
  const [place, explanation] = [mistakes.place.value, mistakes.explanation.value];
  return (
    <div class="problem">
      {failure.report.split('\n').map((line, index) => {
        const frame = mistakes.placeNow(placeOfFrame(failure.program, line));
        if (!frame) return `${line}\n`;
        return (
          <span key={index}>
            {'  '}
            <button type="button" class="console-link" onClick={() => workspace.goTo(frame)}>
              {line.trim()}
            </button>
            {'\n'}
          </span>
        );
      })}
      {explanation && (
        <p class="explanation">
          {explanation.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}{' '}
          {place && (
            <button type="button" class="console-link" onClick={() => workspace.goTo(place)}>
              {text.mistakes.goTo(place.line)}
            </button>
          )}
        </p>
      )}
    </div>
  );
}

/** What a program has printed, and why it failed. */
export function Console({ workspace }: { workspace: Workspace }): JSX.Element {
  const printed = workspace.printed.value;
  const failure = workspace.mistakes.failure.value;
  const explanation = workspace.mistakes.explanation.value;
  const log = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useEffect(() => {
    if (atEnd.current || failure) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [printed, failure, explanation]);
  const noteScroll = (): void => {
    atEnd.current = !log.current || log.current.scrollHeight - log.current.scrollTop - log.current.clientHeight < 24;
  };
  const isEmpty = !printed && !failure;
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
      {failure && <Report workspace={workspace} failure={failure} />}
    </div>
  );
}
