import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import { isPython } from '@inktrack/formats';
import type { Draft, Revision, RevisionSummary, SaveRequest, WorkProblem } from '@inktrack/protocol';
import type { Database } from './database.ts';
import { thinnedOut } from './thinning.ts';

const DAY_MS = 24 * 60 * 60_000;
/** What a row costs beyond its content, so that many tiny ones count too. */
const ROW_BYTES = 400;
export const WORK_LIMITS = { slots: 300, deviceBytes: 25_000_000, serverBytes: 2_000_000_000, idleDays: 400 };

export class NotSaved extends Error {
  constructor(readonly problem: WorkProblem) {
    super(problem);
  }
}

/** `device` is the hash of a browser's secret. */
export interface Place {
  device: string;
  slot: string;
}

const sumOf = (rows: { bytes: number }[]): number => rows.reduce((sum, { bytes }) => sum + bytes, 0);
const linesOf = ({ program }: Draft): number =>
  Object.entries(program.files).reduce(
    (sum, [path, source]) => sum + (isPython(path) && source.trim() ? source.trimEnd().split('\n').length : 0),
    0,
  );

/** Pupils' saved work. */
export class Revisions {
  /** Counted afresh at each expiry, and kept up in between. */
  private serverBytes = 0;

  constructor(
    private readonly db: Database,
    private readonly limits = WORK_LIMITS,
  ) {}

  /** The newest first. */
  list(place: Place): Promise<RevisionSummary[]> {
    return this.newestFirst(place).select(['id', 'saved_at as savedAt', 'lines']).execute();
  }

  /** Without an id, the latest. */
  async find(place: Place, id?: string): Promise<Revision | undefined> {
    const query = this.newestFirst(place).select(['id', 'saved_at as savedAt', 'lines', 'content']).limit(1);
    const row = await (id === undefined ? query : query.where('id', '=', id)).executeTakeFirst();
    if (!row) return undefined;
    const { content, ...summary } = row;
    return { ...summary, ...JSON.parse(String(await promisify(inflateRaw)(content))) };
  }

  /** The slots that hold work, the one saved last first. */
  async slotsOf(device: string): Promise<string[]> {
    const slots = this.db.selectFrom('revisions').select('slot').where('device', '=', device).groupBy('slot');
    return (await slots.orderBy(({ fn }) => fn.max('saved_at'), 'desc').execute()).map(({ slot }) => slot);
  }

  /** Gives the id of the revision that now holds the draft. `mayGrow` is asked for any bytes that the save adds. */
  async save(
    place: Place,
    { version, id, after, isFreshStart, draft }: SaveRequest,
    { mayGrow = (_bytes: number): boolean => true, now = Date.now() } = {},
  ): Promise<string> {
    const content = await promisify(deflateRaw)(JSON.stringify({ version, draft }));
    const rows = await this.newestFirst(place).select(['number', 'id', 'saved_at', 'bytes', 'spared']).execute();
    const latest = rows.at(0);
    if (latest && (await this.holds(place, latest.number, content))) return latest.id;
    if (latest && !after.includes(latest.id)) throw new NotSaved('changedElsewhere');
    if (rows.some((row) => row.id === id)) throw new NotSaved('badMessage');

    const added = { number: (latest?.number ?? 0) + 1, saved_at: now, bytes: content.length + ROW_BYTES, spared: 0 };
    const spared = isFreshStart ? latest : undefined;
    const gone = thinnedOut(
      [added, ...rows].map((row) => ({ ...row, savedAt: row.saved_at, isSpared: row.spared === 1 || row === spared })),
      now,
    );
    const growth = added.bytes - sumOf(gone);
    if (growth > 0) await this.checkRoom(place, growth, mayGrow);

    // These need no transaction: whichever comes last before a crash, no work is lost.
    if (spared)
      await this.db
        .updateTable('revisions')
        .set({ spared: 1 })
        .where((eb) => eb.and({ ...place, number: spared.number }))
        .execute();
    const { numInsertedOrUpdatedRows } = await this.db
      .insertInto('revisions')
      .values({ ...place, ...added, id, lines: linesOf(draft), content })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirst();
    // Another tab took this number meanwhile.
    if (!numInsertedOrUpdatedRows) throw new NotSaved('changedElsewhere');
    const numbers = gone.map(({ number }) => number);
    if (numbers.length > 0)
      await this.db
        .deleteFrom('revisions')
        .where((eb) => eb.and({ ...place }))
        .where('number', 'in', numbers)
        .execute();
    this.serverBytes += growth;
    return id;
  }

  /** Deletes the work of browsers that have saved nothing for a long time. */
  async expire(now = Date.now()): Promise<void> {
    const idle = this.db
      .selectFrom('revisions')
      .select('device')
      // A class keeps its pupils' work for as long as it lasts.
      .where('device', 'not like', '%:%')
      .groupBy('device')
      .having(({ fn }) => fn.max('saved_at'), '<', now - this.limits.idleDays * DAY_MS);
    await this.db.deleteFrom('revisions').where('device', 'in', idle).execute();
    const all = await this.db
      .selectFrom('revisions')
      .select(({ fn }) => fn.sum('bytes').as('bytes'))
      .executeTakeFirst();
    this.serverBytes = Number(all?.bytes ?? 0);
  }

  private newestFirst({ device, slot }: Place) {
    return this.db
      .selectFrom('revisions')
      .where((eb) => eb.and({ device, slot }))
      .orderBy('number', 'desc');
  }

  private async holds(place: Place, number: number, content: Buffer): Promise<boolean> {
    const row = await this.newestFirst(place).select('content').where('number', '=', number).executeTakeFirst();
    return row !== undefined && content.equals(new Uint8Array(row.content));
  }

  private async checkRoom({ device, slot }: Place, growth: number, mayGrow: (bytes: number) => boolean): Promise<void> {
    const slots = await this.db
      .selectFrom('revisions')
      .select(({ fn }) => ['slot', fn.sum('bytes').as('bytes')])
      .where('device', '=', device)
      .groupBy('slot')
      .execute();
    const others = slots.filter((each) => each.slot !== slot).length;
    const bytes = slots.reduce((sum, each) => sum + Number(each.bytes), growth);
    if (others >= this.limits.slots || bytes > this.limits.deviceBytes) throw new NotSaved('deviceFull');
    if (this.serverBytes + growth > this.limits.serverBytes) throw new NotSaved('diskFull');
    if (!mayGrow(growth)) throw new NotSaved('tooFast');
  }
}
