import type { JSX } from 'preact';
import { text } from '../text.ts';
import { Log } from './log.tsx';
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
export function Console({ workspace, emptyHint }: { workspace: Workspace; emptyHint?: string }): JSX.Element {
  const [failure, explanation] = [workspace.mistakes.failure.value, workspace.mistakes.explanation.value];
  const report = failure && <Report workspace={workspace} failure={failure} />;
  return (
    <Log printed={workspace.printed.value} report={report} reportKeys={[failure, explanation]} emptyHint={emptyHint} />
  );
}
