import { LIBRARY_PAGE, type LibraryPage, type MatchSummary, MODE_NAMES, TICKS_PER_SECOND } from '@inktrack/protocol';
import { type Outcome, replayEnd } from '@inktrack/protocol/replay';
import { UNSHARED } from '../cluster/claims.ts';
import type { Database } from './database.ts';
import { patiently } from './patience.ts';
import { type Occasion, Recording } from './recording.ts';
import { thumbnailSvg } from './sketch.ts';

const DAY_MS = 24 * 60 * 60_000;
/** A replay is read a little at a time, so that a long one holds up no room and a slow reader costs little memory. */
const CHUNKS_PER_READ = 10;
const EXPIRIES_PER_DELETE = 10;

/** A match as it stood when it was looked up. Its replay ends there, however much is recorded meanwhile. */
export interface StoredMatch {
  summary: MatchSummary;
  lastTick: number;
  /** Undefined while it runs. */
  outcome: Outcome | undefined;
}

/** Every recorded match. */
export class Archive {
  /** The matches that are being recorded, each with a promise of its end. */
  private readonly running = new Map<string, { recording: Recording; end: Promise<void> }>();

  constructor(
    private readonly db: Database,
    private readonly keepPracticeDays: number,
    private readonly claims = UNSHARED,
    /** After it, no recording waits for the database. */
    private readonly stopping?: AbortSignal,
  ) {}

  record(occasion: Occasion, failed: (cause: string) => void): Recording {
    let resolve = (): void => {};
    const ended = (): void => {
      this.running.delete(recording.id);
      claiming.then((claim) => claim.release()).catch(() => {});
      resolve();
    };
    const mayWait = (): boolean => !this.stopping?.aborted;
    const recording = new Recording(this.db, occasion, { failed, ended, mayWait });
    const claiming = patiently(
      () => this.claims.take(recording.id),
      () => mayWait() && this.running.has(recording.id),
    );
    // Without its claim, other processes take it for interrupted until it ends.
    claiming.catch(() => {});
    this.running.set(recording.id, { recording, end: new Promise((done) => (resolve = done)) });
    return recording;
  }

  /** If this match is running, saves its latest seconds. Throws `Elsewhere` if another process must do that. */
  async catchUp(id: string): Promise<void> {
    await (this.running.get(id)?.recording.catchUp() ?? this.claims.visit(id));
  }

  /** `device` decides the summary's role. */
  async find(id: string, device: string | undefined): Promise<StoredMatch | undefined> {
    const running = new Set(this.running.keys());
    const row = await this.matchesSeenBy(device).where('id', '=', id).executeTakeFirst();
    return row && storedMatch(row, running);
  }

  /** The matches that a device hosted or played, the newest first. `before` is the last one of the previous page. */
  async list(
    device: string | undefined,
    before?: { startedAt: number; id: string },
    purpose?: MatchSummary['purpose'],
  ): Promise<LibraryPage> {
    const running = new Set(this.running.keys());
    let query = this.matchesSeenBy(device).where('people.device', '=', device ?? '');
    if (purpose) query = query.where('purpose', '=', purpose);
    if (before)
      query = query.where(({ eb, refTuple, tuple }) =>
        eb(refTuple('started_at', 'id'), '<', tuple(before.startedAt, before.id)),
      );
    const rows = await query
      .orderBy('started_at', 'desc')
      .orderBy('id', 'desc')
      .limit(LIBRARY_PAGE + 1)
      .execute();
    const matches = rows.slice(0, LIBRARY_PAGE).map((row) => storedMatch(row, running).summary);
    const last = rows.length > LIBRARY_PAGE ? matches.at(-1) : undefined;
    return { matches, next: last ? `${last.startedAt}-${last.id}` : null, keepPracticeDays: this.keepPracticeDays };
  }

  /** The bytes of a replay file, or of its part after a tick. That of a running match has no end. */
  async *replay(
    { summary, lastTick, outcome }: StoredMatch,
    { afterTick = -2, withProof = false } = {},
  ): AsyncGenerator<Uint8Array> {
    for (let sent = afterTick; sent < lastTick; ) {
      const chunks = await this.db
        .selectFrom('chunks')
        .select(['last_tick', 'shared'])
        .$if(withProof, (query) => query.select('proof'))
        .where('match_id', '=', summary.id)
        .where('last_tick', '>', sent)
        .where('last_tick', '<=', lastTick)
        .orderBy('last_tick')
        .limit(CHUNKS_PER_READ)
        .execute();
      if (chunks.length === 0) throw new Error('The match was deleted while it was being read.');
      for (const { last_tick, proof, shared } of chunks) {
        // libsql gives an ArrayBuffer.
        if (proof) yield new Uint8Array(proof);
        yield new Uint8Array(shared);
        sent = last_tick;
      }
    }
    if (outcome) yield replayEnd(outcome, lastTick);
  }

  async trails({ summary }: StoredMatch): Promise<number[][]> {
    const row = await this.db.selectFrom('matches').select('sketch').where('id', '=', summary.id).executeTakeFirst();
    return row ? JSON.parse(row.sketch).trails : [];
  }

  async thumbnail({ summary }: StoredMatch): Promise<string | undefined> {
    const row = await this.db.selectFrom('matches').select('sketch').where('id', '=', summary.id).executeTakeFirst();
    const colors = summary.seats.map(({ color }) => color);
    return row && thumbnailSvg(JSON.parse(row.sketch), colors);
  }

  async delete(id: string): Promise<void> {
    await this.db.deleteFrom('matches').where('id', '=', id).execute();
  }

  /** Deletes the practice runs that are too old to keep. */
  async expirePractice(now = Date.now()): Promise<void> {
    const old = this.db
      .selectFrom('matches')
      .select('id')
      .where('purpose', '=', 'practice')
      .where('started_at', '<', now - this.keepPracticeDays * DAY_MS)
      .limit(EXPIRIES_PER_DELETE);
    while ((await this.db.deleteFrom('matches').where('id', 'in', old).executeTakeFirst()).numDeletedRows > 0n)
      await new Promise(setImmediate);
  }

  /** Resolves once every recording has ended, or every one that these people host. */
  async settle(hosts?: string[]): Promise<void> {
    const isTheirs = ({ occasion }: Recording): boolean =>
      occasion.people.some(({ device, role }) => role === 'host' && hosts?.includes(device));
    await Promise.all([...this.running.values()].map(({ recording, end }) => (!hosts || isTheirs(recording)) && end));
  }

  private matchesSeenBy(device: string | undefined) {
    return this.db
      .selectFrom('matches')
      .leftJoin('people', (join) => join.onRef('match_id', '=', 'id').on('people.device', '=', device ?? ''))
      .select(['id', 'mode', 'purpose', 'arena', 'started_at', 'last_tick', 'seats', 'outcome', 'role', 'seat'])
      .select((eb) => eb.selectFrom('claims').select('claims.id').whereRef('claims.id', '=', 'matches.id').as('claim'));
  }
}

type Row = Awaited<ReturnType<ReturnType<Archive['matchesSeenBy']>['execute']>>[number];

/** `running` must date from before the row was read, or a match that ends in between would seem interrupted. */
function storedMatch(row: Row, running: Set<string>): StoredMatch {
  const interrupted: Outcome | undefined =
    running.has(row.id) || row.claim ? undefined : { ending: 'interrupted', standings: [] };
  const outcome: Outcome | undefined = row.outcome ? JSON.parse(row.outcome) : interrupted;
  const seats: { name: string; color: string }[] = JSON.parse(row.seats);
  const summary: MatchSummary = {
    id: row.id,
    mode: MODE_NAMES.find((mode) => mode === row.mode) ?? 'practice',
    purpose: row.purpose,
    arena: JSON.parse(row.arena),
    startedAt: row.started_at,
    seconds: row.last_tick / TICKS_PER_SECOND,
    ending: outcome?.ending ?? null,
    seats: seats.map((seat, i) => {
      const standing = outcome?.standings.at(i);
      return { ...seat, place: standing?.place ?? null, score: standing?.score ?? null };
    }),
    role: row.role,
    seat: row.seat,
  };
  return { summary, lastTick: row.last_tick, outcome };
}
