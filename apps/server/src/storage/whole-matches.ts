// Matches that are stored, renamed or deleted in one go, as part of a larger transaction.
import type { Stage } from '@inktrack/protocol';
import { type Outcome, readHead } from '@inktrack/protocol/replay';
import type { Recorded } from '@inktrack/runner';
import type { Database } from './database.ts';
import type { Person } from './recording.ts';
import { packHead } from './replay-head.ts';
import type { Sketch } from './sketch.ts';

export interface WholeMatch {
  id: string;
  startedAt: number;
  stage: Stage;
  recorded: Recorded;
  outcome: Outcome;
  people: Person[];
}

const seatList = ({ seats }: Stage): string => JSON.stringify(seats.map(({ name, color }) => ({ name, color })));

export async function storeMatch(db: Database, match: WholeMatch): Promise<void> {
  const { id, startedAt, stage, recorded, outcome, people } = match;
  const sketch: Sketch = { floor: stage.arena.floor, trails: recorded.trails };
  await db
    .insertInto('matches')
    .values({
      id,
      mode: stage.mode,
      purpose: 'contest',
      arena: JSON.stringify(stage.arena.name),
      started_at: startedAt,
      last_tick: recorded.lastTick,
      ending: outcome.ending,
      outcome: JSON.stringify(outcome),
      seats: seatList(stage),
      sketch: JSON.stringify(sketch),
    })
    .execute();
  await db
    .insertInto('chunks')
    .values([
      { match_id: id, last_tick: -1, shared: await packHead({ stage, startedAt }), proof: new Uint8Array(0) },
      { match_id: id, last_tick: recorded.lastTick, shared: recorded.block, proof: recorded.proof },
    ])
    .execute();
  await db
    .insertInto('people')
    .values(people.map((person) => ({ ...person, match_id: id })))
    .execute();
}

/** Gives an owner's robots another name, in every match that they played. */
export async function renameInMatches(db: Database, owner: string, name: string): Promise<void> {
  const matches = await db.selectFrom('people').select(['match_id', 'seat']).where('device', '=', owner).execute();
  for (const { match_id, seat } of matches) {
    const start = { match_id, last_tick: -1 };
    const row = await db
      .selectFrom('chunks')
      .select('shared')
      .where((eb) => eb.and(start))
      .executeTakeFirst();
    if (!row || seat === null) continue;
    const head = readHead(new Uint8Array(row.shared), match_id);
    // The robots of a side share its colour.
    const color = head.stage.seats[seat]?.color;
    const stage = {
      ...head.stage,
      seats: head.stage.seats.map((each) => (each.color === color ? { ...each, name } : each)),
    };
    await db
      .updateTable('chunks')
      .set({ shared: await packHead({ ...head, stage }) })
      .where((eb) => eb.and(start))
      .execute();
    await db
      .updateTable('matches')
      .set({ seats: seatList(stage) })
      .where('id', '=', match_id)
      .execute();
  }
}

/** Deletes the matches that these owners host, and their saved work. */
export async function deleteOwned(db: Database, owners: string[]): Promise<void> {
  const hosted = db.selectFrom('people').select('match_id').where('device', 'in', owners).where('role', '=', 'host');
  await db.deleteFrom('matches').where('id', 'in', hosted).execute();
  await db.deleteFrom('people').where('device', 'in', owners).execute();
  await db.deleteFrom('revisions').where('device', 'in', owners).execute();
}

export async function deleteMatches(db: Database, ids: string[]): Promise<void> {
  if (ids.length > 0) await db.deleteFrom('matches').where('id', 'in', ids).execute();
}
