import type { MeetDoor } from '@inktrack/protocol';
import { fll, type MeetProblem } from '../text/fll.ts';

/** A dead connection may never answer. */
const PATIENCE_MS = 20_000;

const isProblem = (word: string): word is MeetProblem => Object.hasOwn(fll.problems, word);

/** The server gives its reasons as errors' messages. */
export const meetProblemOf = (error: unknown): MeetProblem =>
  error instanceof Error && isProblem(error.message) ? error.message : 'offline';

async function post(path: string, body: object): Promise<MeetDoor> {
  const response = await fetch(`/api/meets${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

export const createMeet = (meet: { name: string; teams: string[]; password?: string }): Promise<MeetDoor> =>
  post('', meet);

export const findMeet = (door: string): Promise<MeetDoor> => post('/find', { door });
