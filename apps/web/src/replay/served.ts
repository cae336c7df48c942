// Replays that the server holds.
import { InputError } from '@inktrack/formats';
import { type Replay, ReplayError } from '@inktrack/protocol/replay';
import { ApiError, fetchMore, fetchReplay } from '../api.ts';
import { text } from '../text.ts';

const POLL_MS = 1000;
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, POLL_MS));
/** The server saves a match's first seconds well within this many polls. */
const POLLS_FOR_A_START = 7;

export const isMissing = (error: unknown): boolean => error instanceof ApiError && error.problem === 'noSuchMatch';

export function explain(error: unknown): string {
  if (error instanceof ReplayError) return text.watching.faults[error.fault](text.watching.thisReplay);
  return text.problems[error instanceof ApiError ? error.problem : 'offline'];
}

/** Turns a failed request into an error that can be shown. */
export function inWords<Answer>(request: Promise<Answer>): Promise<Answer> {
  return request.catch((error) => {
    throw new InputError(explain(error));
  });
}

/** For a match that is known to be on, and so may have nothing saved yet. */
export async function fetchOnceBegun(id: string, stop: AbortSignal): Promise<Replay> {
  for (let polls = 0; ; polls++) {
    try {
      return await fetchReplay(id);
    } catch (error) {
      const isEarly = isMissing(error) || (error instanceof ReplayError && error.fault === 'cutOff');
      if (!isEarly || stop.aborted || polls === POLLS_FOR_A_START) throw error;
    }
    await pause();
  }
}

/** Extends the replay of a running match until that ends, or until `stop`. `onPoll` is told why nothing came, if so. */
export async function keepUp(
  id: string,
  replay: Replay,
  stop: AbortSignal,
  onPoll: (problem: string) => void,
): Promise<void> {
  while (!replay.outcome) {
    await pause();
    if (stop.aborted) return;
    // What a failed request missed comes with the next.
    const problem = await fetchMore(id, replay).then(() => '', explain);
    if (!stop.aborted) onPoll(problem);
  }
}
