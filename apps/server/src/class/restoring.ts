// Makes a new class from an exported one. Its tournaments and matches get new ids, so the original can stay beside it.
import {
  arenaSchema,
  conforming,
  decodeText,
  InputError,
  LIMITS,
  looksLikeZip,
  PackedJson,
  readZip,
  type StoredFile,
} from '@inktrack/formats';
import {
  type Admission,
  CLASS_CODE_LENGTH,
  CLASS_EXTENSION,
  CLASS_LIMITS,
  CODE_LETTERS,
  type SaveRequest,
  WORK_VERSION,
} from '@inktrack/protocol';
import { Replay, replayBody } from '@inktrack/protocol/replay';
import { Tournament } from '@inktrack/tournament';
import * as z from 'zod';
import { draftSchema, isSound, slotName } from '../drafts.ts';
import { randomId } from '../secrets.ts';
import type { ClassStore, FileChanges } from '../storage/classes.ts';
import type { Person } from '../storage/recording.ts';
import { Revisions, WORK_LIMITS } from '../storage/revisions.ts';
import { storeMatch } from '../storage/whole-matches.ts';
import { CLASS_FORMAT, PATHS, withoutSecrets } from './exporting.ts';
import { tidyProgram } from './hand-ins.ts';
import { peopleIn } from './meeting.ts';
import { checkPlan, checkPlayable } from './organising.ts';
import {
  CLASS_VERSION,
  classRecord,
  contestSchema,
  FILES,
  listOf,
  playerOwner,
  programSchema,
  tournamentEvent,
  tournamentRecord,
} from './records.ts';
import { enrolments } from './register.ts';
import type { School } from './school.ts';

const NAME = 'The class file';
const CODE = new RegExp(`^[${CODE_LETTERS}]{${CLASS_CODE_LENGTH}}$`);

const header = z.object({ format: z.literal(CLASS_FORMAT), version: z.int() });
const index = z.object({
  record: classRecord,
  tournaments: listOf(
    z.object({ record: tournamentRecord, events: listOf(tournamentEvent, 2 * CLASS_LIMITS.ladderMatches) }),
    CLASS_LIMITS.tournaments,
  ),
});
const savedWork = listOf(
  z.object({ slot: slotName, savedAt: z.number(), draft: draftSchema.refine(isSound) }),
  WORK_LIMITS.slots,
);
const sketched = listOf(listOf(z.number(), 5000), LIMITS.robots);
const program = programSchema.transform(tidyProgram);

/** The files of an export, even if it was unpacked and zipped again inside a folder. */
class Export {
  private readonly files = new Map<string, StoredFile>();
  private readonly values = new PackedJson();

  constructor(bytes: Uint8Array) {
    this.values.allowFor(bytes.length);
    const files = looksLikeZip(bytes) ? readZip(bytes, NAME) : [];
    const top = files.map(({ path }) => /^(.*[\\/])?class\.json$/i.exec(path)).find(Boolean);
    if (!top) throw new InputError(`That is not an exported class. Such a file ends in ${CLASS_EXTENSION}.`);
    for (const file of files)
      if (file.path.startsWith(top[1] ?? ''))
        this.files.set(file.path.slice(top[1]?.length).replaceAll('\\', '/').toLowerCase(), file);
  }

  bytes(path: string): Uint8Array | undefined {
    const file = this.files.get(path);
    const content = file?.read(LIMITS.dataFileBytes);
    if (file && !content) throw new InputError(`${NAME} has too large a ${path}.`);
    return content;
  }

  json<Value>(path: string, schema: z.ZodType<Value>): Value | undefined {
    const bytes = this.bytes(path);
    try {
      return bytes && conforming(schema, this.values.parse(decodeText(bytes, path)));
    } catch (error) {
      const where =
        error instanceof z.ZodError ? ` at ${error.issues[0].path.join('.').slice(0, 100) || 'its top'}` : '';
      throw new InputError(`${NAME} is damaged: ${path} is wrong${where}. Export the class again.`);
    }
  }

  needed<Value>(path: string, schema: z.ZodType<Value>): Value {
    const value = this.json(path, schema);
    if (value === undefined) throw new InputError(`${NAME} is damaged: ${path} is missing. Export the class again.`);
    return value;
  }
}

type Stored = z.output<typeof index>['tournaments'][number];

/** Gives its new id, or null if the match had been deleted. */
async function restoreMatch({ db }: ClassStore, from: Export, oldId: string, people: Person[]): Promise<string | null> {
  const file = from.bytes(PATHS.match(oldId));
  if (!file) return null;
  const {
    stage,
    lastTick,
    startedAt = Date.now(),
    outcome,
    fileName,
  } = Replay.read(file, 'A replay in the class file');
  const id = randomId();
  const trails = (from.json(PATHS.thumbnail(oldId), sketched) ?? []).slice(0, stage.seats.length);
  const recorded = { lastTick, trails, ...replayBody(file, fileName) };
  if (outcome) await storeMatch(db, { id, startedAt, stage, outcome, people, recorded });
  return id;
}

async function restoreTournament(
  store: ClassStore,
  classId: string,
  from: Export,
  { record, events }: Stored,
): Promise<void> {
  const id = randomId();
  const contest = from.needed(PATHS.file(FILES.rulesOf(record.id)), contestSchema);
  checkPlan(record.plan, contest);
  const files: FileChanges = { [FILES.rulesOf(id)]: contest };
  await store.saveTournament(classId, { ...record, id, state: record.state === 'running' ? 'paused' : record.state });

  const tournament = new Tournament(record.plan);
  for (const [number, event] of events.entries()) {
    if (!tournament.apply(event) || tournament.bouts.length > 2 * CLASS_LIMITS.ladderMatches)
      throw new InputError(`${NAME} is damaged: the results of tournament ${record.number} do not fit its schedule.`);
    if (event.kind === 'result') {
      const bout = tournament.bouts.find(({ key }) => key === event.bout);
      event.matchId &&= bout
        ? await restoreMatch(store, from, event.matchId, peopleIn(classId, contest, bout.sides))
        : null;
    }
    await store.addEvent(id, number, event);
    await new Promise(setImmediate);
  }
  for (const entrant of tournament.entrants)
    files[FILES.entry(id, entrant)] = from.json(PATHS.file(FILES.entry(record.id, entrant)), program) ?? null;
  await store.saveFiles(classId, files);
}

export async function restoreClass(school: School, bytes: Uint8Array): Promise<Admission> {
  const from = new Export(bytes);
  if (from.needed(PATHS.index, header).version > CLASS_VERSION)
    throw new InputError(`${NAME} is from a newer Inktrack. Update this one, then try again.`);
  const { record, tournaments } = from.needed(PATHS.index, index);
  const { name, code, isLocked, isFrozen, handouts, players } = withoutSecrets(record);
  const ids = [...players, ...enrolments(record).map(({ pupil }) => pupil)].map(({ id }) => id);
  if (new Set(ids).size < ids.length || ids.length - players.length > CLASS_LIMITS.pupils)
    throw new InputError(`${NAME} is damaged: its list of pupils is wrong.`);
  const contest = from.json(PATHS.file(FILES.contest), contestSchema);
  if (contest) checkPlayable(contest);
  const files: FileChanges = {
    [FILES.contest]: contest ?? null,
    [FILES.starter]: handouts.starter && from.needed(PATHS.file(FILES.starter), program),
    [FILES.arena]: handouts.arena === null ? null : from.needed(PATHS.file(FILES.arena), arenaSchema),
  };
  for (const { id, handIn } of players)
    files[FILES.handIn(id)] = handIn && from.needed(PATHS.file(FILES.handIn(id)), program);

  const fill = async (store: ClassStore, classId: string): Promise<void> => {
    await store.saveFiles(classId, files);
    const revisions = new Revisions(store.db);
    for (const { id } of players)
      for (const { slot, savedAt, draft } of from.json(PATHS.work(id), savedWork) ?? []) {
        const save: SaveRequest = {
          version: WORK_VERSION,
          id: randomId().slice(0, 16),
          after: [],
          isFreshStart: false,
          draft,
        };
        await revisions.save({ device: playerOwner(classId, id), slot }, save, { now: savedAt });
      }
    for (const each of tournaments) await restoreTournament(store, classId, from, each);
  };
  return school.found({ name, isLocked, isFrozen, handouts, players, fill, code: CODE.test(code) ? code : undefined });
}
