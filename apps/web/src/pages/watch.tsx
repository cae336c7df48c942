import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { watchRoom } from '../navigation.ts';
import { text } from '../text.ts';
import { useAttempt } from './attempt.tsx';
import { NoticePage, WaitingPage } from './notice.tsx';

/** Where a spectator's link leads. It asks nothing. */
export function WatchPage({ watchId }: { watchId: string }): JSX.Element {
  const attempt = useAttempt();
  const enter = (): void => attempt.run(() => watchRoom(watchId));
  useEffect(enter, []);

  const problem = attempt.problem.value;
  if (problem === 'noSuchRoom') return <NoticePage message={text.watching.noSuchRoom} />;
  if (problem)
    return (
      <NoticePage message={text.problems[problem]}>
        <button type="button" class="primary" onClick={enter}>
          {text.tryAgain}
        </button>
      </NoticePage>
    );
  return <WaitingPage message={text.connecting} />;
}
