// A whole class as one zip. docs/class-api.md has the layout. It holds no key, and no hash of one.
import { joined, REPLAY_EXTENSION } from '@inktrack/protocol/replay';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import type { Classroom } from './classroom.ts';
import { type ClassRecord, FILES } from './records.ts';

export const CLASS_FORMAT = 'inktrack-class';

export const PATHS = {
  index: 'class.json',
  file: (name: string) => `files/${name}.json`,
  work: (playerId: string) => `work/${playerId}.json`,
  thumbnail: (id: string) => `thumbnails/${id}.json`,
  match: (id: string) => `matches/${id}${REPLAY_EXTENSION}`,
};

export function withoutSecrets(record: ClassRecord): ClassRecord {
  const players = record.players.map((player) => ({
    ...player,
    invitation: null,
    pupils: player.pupils.map((pupil) => ({ ...pupil, keyHash: null, recovery: null })),
  }));
  return { ...record, hostKeyHash: '', players };
}

async function* entriesOf(classroom: Classroom): AsyncGenerator<[path: string, content: object]> {
  const { store, revisions, services } = classroom.premises;
  // Taken in one turn, so that the parts agree even while a tournament runs.
  const { record, tournaments } = await classroom.inTurn(async () => ({
    record: withoutSecrets(classroom.record),
    tournaments: await Promise.all(
      classroom.tournaments.map(async ({ record }) => ({ record, events: await store.events(record.id) })),
    ),
  }));
  yield [PATHS.index, { format: CLASS_FORMAT, version: record.version, record, tournaments }];

  const names = [
    ...[FILES.contest, FILES.starter, FILES.arena],
    ...record.players.map(({ id }) => FILES.handIn(id)),
    ...tournaments.flatMap(({ record: { id } }) => [
      FILES.rulesOf(id),
      ...record.players.map((player) => FILES.entry(id, player.id)),
    ]),
  ];
  for (const name of names) {
    const content = await classroom.file<object>(name);
    if (content) yield [PATHS.file(name), content];
  }
  for (const { id } of record.players) {
    const device = classroom.ownerOf(id);
    const work = [];
    for (const slot of await revisions.slotsOf(device))
      work.push({ slot, ...(await revisions.find({ device, slot })) });
    if (work.length > 0) yield [PATHS.work(id), work];
  }
  for (const event of tournaments.flatMap(({ events }) => events)) {
    const match = event.kind === 'result' && event.matchId && (await services.archive.find(event.matchId, undefined));
    if (!match) continue;
    const parts = [];
    for await (const part of services.archive.replay(match, { withProof: true })) parts.push(part);
    yield [PATHS.match(match.summary.id), joined(parts)];
    yield [PATHS.thumbnail(match.summary.id), await services.archive.trails(match)];
  }
}

/** Piece by piece, so that a large class costs little memory. */
export async function* exportClass(classroom: Classroom): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    ready.push(piece);
  });
  for await (const [path, content] of entriesOf(classroom)) {
    const isPacked = content instanceof Uint8Array;
    const entry = isPacked ? new ZipPassThrough(path) : new ZipDeflate(path);
    zip.add(entry);
    entry.push(isPacked ? content : Buffer.from(JSON.stringify(content)), true);
    yield* ready.splice(0);
    await new Promise(setImmediate);
  }
  zip.end();
  yield* ready;
}
