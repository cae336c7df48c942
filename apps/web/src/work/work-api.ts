// The server's revisions of this browser's work.
import {
  type Revision,
  type RevisionSummary,
  type SaveRequest,
  WORK_PROBLEMS,
  type WorkProblem,
} from '@inktrack/protocol';

/** Where work is kept: a slot, of whoever has this secret. */
export interface Shelf {
  slot: string;
  secret: string;
}

export type WorkFault = WorkProblem | 'offline';

/** A dead connection may never answer. The extra time lets a large project through at 20 kB a second. */
const PATIENCE = { readMs: 30_000, saveMs: 10_000, charactersPerMs: 20 };
/** Browsers finish a request of up to 64 kB after its page has closed. */
const KEEPALIVE_CHARACTERS = 20_000;

class Declined extends Error {
  constructor(readonly problem: WorkFault) {
    super(problem);
  }
}

export const faultOf = (error: unknown): WorkFault => (error instanceof Declined ? error.problem : 'offline');

async function request<Answer>(path: string, { slot, secret }: Shelf, save?: SaveRequest): Promise<Answer> {
  const body = save && JSON.stringify(save);
  const response = await fetch(`/api/work${path}?slot=${encodeURIComponent(slot)}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${secret}`, ...(body && { 'content-type': 'application/json' }) },
    body,
    keepalive: body !== undefined && body.length < KEEPALIVE_CHARACTERS,
    signal: AbortSignal.timeout(
      body ? PATIENCE.saveMs + Math.ceil(body.length / PATIENCE.charactersPerMs) : PATIENCE.readMs,
    ),
  });
  const answer = await response.json();
  if (response.ok) return answer;
  // A proxy may answer in the server's place.
  throw new Declined(WORK_PROBLEMS.find((problem) => problem === answer.error) ?? 'offline');
}

export const fetchLatest = async (shelf: Shelf): Promise<Revision | null> =>
  (await request<{ revision: Revision | null }>('', shelf)).revision;

export const fetchRevision = async (shelf: Shelf, id: string): Promise<Revision> =>
  (await request<{ revision: Revision }>(`/revisions/${id}`, shelf)).revision;

/** The newest first. */
export const listRevisions = async (shelf: Shelf): Promise<RevisionSummary[]> =>
  (await request<{ revisions: RevisionSummary[] }>('/revisions', shelf)).revisions;

/** Gives the id of the revision that holds the draft. */
export const saveRevision = async (shelf: Shelf, save: SaveRequest): Promise<string> =>
  (await request<{ id: string }>('', shelf, save)).id;
