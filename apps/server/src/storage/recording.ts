import type { Stage } from '@inktrack/protocol';
import type { Outcome } from '@inktrack/protocol/replay';
import type { Recorded } from '@inktrack/runner';
import { randomId } from '../secrets.ts';
import type { Database } from './database.ts';
import { causeOf } from './faults.ts';
import { patiently } from './patience.ts';
import { packHead } from './replay-head.ts';
import type { Sketch } from './sketch.ts';
import type { Tables } from './tables.ts';

/** What cannot be saved waits in memory, up to this much, in case the database recovers. */
const MOST_UNSAVED_BYTES = 20_000_000;
/** How long an ended match waits for a database that is away. Its result is shown only then. */
const END_PATIENCE_MS = 120_000;
const ROWS_PER_INSERT = 100;
/** Short blocks pack less well, so readers may cut one short only so often. None waits long for a busy match. */
const CATCH_UP = { everyMs: 900, patienceMs: 500 };

export type Person = Omit<Tables['people'], 'match_id'>;

export interface Occasion {
  people: Person[];
  purpose: Tables['matches']['purpose'];
}

export interface RecordingListener {
  /** Called for the first failure to save, and no other. */
  failed(cause: string): void;
  ended(): void;
  /** Whether its end may wait for a database that is away. */
  mayWait(): boolean;
}

/** Saves one match as it runs. Each save is a transaction, so what is stored is always a whole start of the match. */
export class Recording {
  readonly id = randomId();
  private readonly startedAt = Date.now();
  private readonly names = new Map<number, string>();
  private stage: Stage | undefined;
  private latest: Recorded | undefined;
  private unsaved: Recorded[] = [];
  private outcome: Outcome | undefined;
  private isStored = false;
  private hasNewNames = false;
  private hasFailed = false;
  private hasGivenUp = false;
  private saving = Promise.resolve();
  private isQueued = false;
  private requestMore: (() => void) | undefined;
  private onMore: (() => void) | undefined;
  private caughtUp = Promise.resolve();
  private requestedAtMs = -Infinity;
  private patientUntilMs = -Infinity;

  constructor(
    private readonly db: Database,
    readonly occasion: Occasion,
    private readonly listener: RecordingListener,
  ) {}

  /** `requestMore` asks the match for its latest frames, which then come to `add`. */
  begin(stage: Stage, requestMore?: () => void): void {
    this.stage = stage;
    this.requestMore = requestMore;
  }

  /** Saves the match as far as it has been played, for someone who is about to read it. */
  catchUp(): Promise<void> {
    const now = performance.now();
    if (!this.requestMore || now - this.requestedAtMs < CATCH_UP.everyMs) return this.caughtUp;
    this.requestedAtMs = now;
    this.caughtUp = new Promise((resolve) => {
      this.onMore = resolve;
      setTimeout(resolve, CATCH_UP.patienceMs).unref();
    });
    this.requestMore();
    return this.caughtUp;
  }

  add(recorded: Recorded): void {
    const bytes = this.unsaved.reduce((sum, { block, proof }) => sum + block.length + proof.length, 0);
    this.hasGivenUp ||= this.hasFailed && bytes > MOST_UNSAVED_BYTES;
    if (this.hasGivenUp) return;
    this.latest = recorded;
    this.unsaved.push(recorded);
    void this.save().then(this.onMore);
  }

  /** Replaces a seat's name, also after the end. */
  rename(seat: number, name: string): Promise<void> {
    this.names.set(seat, name);
    this.hasNewNames = true;
    return this.save();
  }

  /** Resolves once all is saved, or has failed to be. Without an outcome, the match counts as interrupted. */
  async end(outcome?: Outcome): Promise<void> {
    if (!this.hasGivenUp) this.outcome = outcome;
    this.patientUntilMs = performance.now() + END_PATIENCE_MS;
    await this.save();
    this.listener.ended();
  }

  /** Saves never overlap, and at most one waits, since it takes all that has gathered. */
  private save(): Promise<void> {
    if (this.isQueued) return this.saving;
    this.isQueued = true;
    this.saving = this.saving
      .then(() => {
        this.isQueued = false;
        return patiently(
          () => this.write().catch((error) => this.noteFailure(error)),
          () => performance.now() < this.patientUntilMs && this.listener.mayWait(),
        );
      })
      .catch(() => {});
    return this.saving;
  }

  private noteFailure(error: unknown): never {
    if (!this.hasFailed) this.listener.failed(causeOf(error));
    this.hasFailed = true;
    throw error;
  }

  /** It can be repeated, because a commit may have taken effect though its answer was lost. */
  private async write(): Promise<void> {
    const { id, stage, latest, outcome, startedAt } = this;
    if (!stage || !latest) return;
    const seats = stage.seats.map((seat, i) => ({ ...seat, name: this.names.get(i) ?? seat.name }));
    const sketch: Sketch = { floor: stage.arena.floor, trails: latest.trails };
    const progress = {
      last_tick: latest.lastTick,
      ending: outcome?.ending ?? null,
      outcome: outcome ? JSON.stringify(outcome) : null,
      seats: JSON.stringify(seats.map(({ name, color }) => ({ name, color }))),
      sketch: JSON.stringify(sketch),
    };
    const saved = this.unsaved.length;
    const chunks = this.unsaved.map(({ lastTick, block, proof }) => ({ last_tick: lastTick, shared: block, proof }));
    if (!this.isStored || this.hasNewNames) {
      const shared = await packHead({ stage: { ...stage, seats }, startedAt });
      chunks.push({ last_tick: -1, shared, proof: new Uint8Array(0) });
    }

    await this.db.transaction().execute(async (db) => {
      if (!this.isStored) await this.insertMatch(db, stage, progress);
      const { numUpdatedRows } = await db.updateTable('matches').set(progress).where('id', '=', id).executeTakeFirst();
      // The host may have deleted it since its end.
      if (numUpdatedRows === 0n) return;
      for (let at = 0; at < chunks.length; at += ROWS_PER_INSERT)
        await db
          .insertInto('chunks')
          .values(chunks.slice(at, at + ROWS_PER_INSERT).map((chunk) => ({ ...chunk, match_id: id })))
          .onConflict((clash) =>
            clash.columns(['match_id', 'last_tick']).doUpdateSet({ shared: (row) => row.ref('excluded.shared') }),
          )
          .execute();
    });
    this.isStored = true;
    this.unsaved.splice(0, saved);
    this.hasNewNames = seats.some(({ name }, i) => name !== (this.names.get(i) ?? name));
  }

  private async insertMatch(
    db: Database,
    { mode, arena }: Stage,
    progress: Omit<Tables['matches'], 'id' | 'mode' | 'purpose' | 'arena' | 'started_at'>,
  ): Promise<void> {
    const { people, purpose } = this.occasion;
    await db
      .insertInto('matches')
      // PostgreSQL's text cannot hold a NUL, and JSON escapes it.
      .values({
        id: this.id,
        mode,
        purpose,
        arena: JSON.stringify(arena.name),
        started_at: this.startedAt,
        ...progress,
      })
      .onConflict((clash) => clash.doNothing())
      .execute();
    if (people.length === 0) return;
    await db
      .insertInto('people')
      .values(people.map((person) => ({ ...person, match_id: this.id })))
      .onConflict((clash) => clash.doNothing())
      .execute();
  }
}
