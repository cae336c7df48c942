// The server's recorded matches.
import { API_PROBLEMS, type LibraryPage, type ServedMatch } from '@inktrack/protocol';
import type { Replay } from '@inktrack/protocol/replay';
import { credential } from './class/membership.ts';
import { download } from './files/download.ts';
import { matchFileName } from './library/file-name.ts';
import type { Problem } from './text.ts';

export class ApiError extends Error {
  constructor(readonly problem: Problem) {
    super(problem);
  }
}

const offline = (): never => {
  throw new ApiError('offline');
};

async function request(path: string, method = 'GET'): Promise<Response> {
  const headers = { authorization: `Bearer ${credential()}` };
  const response = await fetch(`/api/matches${path}`, { method, headers }).catch(offline);
  if (response.ok) return response;
  // A proxy may answer in the server's place.
  const { error } = await response.json().catch(offline);
  throw new ApiError(API_PROBLEMS.find((problem) => problem === error) ?? 'offline');
}

const pathOf = (id: string): string => `/${encodeURIComponent(id)}`;
const json = async <Value>(path: string): Promise<Value> => (await request(path)).json().catch(offline);
const bytes = async (path: string): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await (await request(path)).arrayBuffer().catch(offline));
const loadReplayCode = () => import('@inktrack/protocol/replay').catch(offline);

/** The matches that this browser hosted or played. `before` is the `next` of the page before. */
export const listMatches = (before?: string, purpose?: ServedMatch['purpose']): Promise<LibraryPage> =>
  json(`?${new URLSearchParams({ ...(before && { before }), ...(purpose && { purpose }) })}`);

export const fetchMatch = (id: string): Promise<ServedMatch> => json(pathOf(id));

export const thumbnailUrl = (id: string): string => `/api/matches${pathOf(id)}/thumbnail.svg`;

/** That of a running match has no outcome yet. */
export async function fetchReplay(id: string): Promise<Replay> {
  const [{ Replay }, content] = await Promise.all([loadReplayCode(), bytes(`${pathOf(id)}/replay`)]);
  return Replay.readSoFar(content, id);
}

/** Adds what has been recorded since. */
export async function fetchMore(id: string, replay: Replay): Promise<void> {
  const { lastTick } = replay;
  if (replay.outcome) return;
  const more = await bytes(`${pathOf(id)}/replay?after=${lastTick}`);
  // Another call may have got there first.
  if (replay.lastTick === lastTick && !replay.outcome) replay.extend(more);
}

async function save(id: string, route: string, suffix: string): Promise<void> {
  const [{ REPLAY_EXTENSION }, match] = await Promise.all([loadReplayCode(), fetchMatch(id)]);
  if (!match.ending) throw new ApiError('stillRunning');
  const name = `${matchFileName(match.mode, match.startedAt)}${suffix}${REPLAY_EXTENSION}`;
  download(name, await bytes(`${pathOf(id)}/${route}`), 'application/octet-stream');
}

export const downloadReplay = (id: string): Promise<void> => save(id, 'replay', '');

/** For the host alone, since it holds the programs. */
export const downloadExport = (id: string): Promise<void> => save(id, 'export', '-with-programs');

export async function deleteMatch(id: string): Promise<void> {
  await request(pathOf(id), 'DELETE');
}
