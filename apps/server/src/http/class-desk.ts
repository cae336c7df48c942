// The host's routes for the class itself.
import { Readable } from 'node:stream';
import { type Arena, decodeText, parseArena, parseRobot } from '@inktrack/formats';
import { CLASS_EXTENSION, CLASS_LIMITS } from '@inktrack/protocol';
import * as z from 'zod';
import type { Change } from '../class/classroom.ts';
import { Declined } from '../class/declined.ts';
import { exportClass } from '../class/exporting.ts';
import { tidyProgram } from '../class/hand-ins.ts';
import { newKey } from '../class/keys.ts';
import { changeContest, remove, rename } from '../class/organising.ts';
import type { Porter } from '../class/porter.ts';
import { className, contestRules, FILES, listOf, programSchema, shortId } from '../class/records.ts';
import { addRoster, issueRecovery, renamePlayer, renamePupil } from '../class/register.ts';
import { readRoster } from '../class/roster-file.ts';
import type { School } from '../class/school.ts';
import { hashOf } from '../secrets.ts';
import { asDownload, bodyOf, type Call, fileOf, PROGRAM_BODY_BYTES, type Route, sendNews } from './class-routing.ts';

const anyId = z.string().max(300);
const named = z.object({ name: z.string().max(200) });
const settings = z.strictObject({ name: z.string(), isLocked: z.boolean(), isFrozen: z.boolean() }).partial();
const contestChange = z.strictObject({ ...contestRules.shape, arena: anyId.nullable(), robot: z.null() }).partial();
const handouts = z
  .strictObject({
    starter: named.extend({ program: programSchema }).nullable(),
    lesson: anyId.nullable(),
    arena: anyId.nullable(),
  })
  .partial();

function serversArena({ classroom }: Call, id: string | null): Arena | null {
  const arena = id === null ? null : classroom.premises.services.arenas.get(id);
  if (arena === undefined) throw new Declined('noSuchArena');
  return arena;
}

const sentArena = ({ request }: Call): Arena => parseArena(decodeText(fileOf(request), 'The arena'), 'The arena');

function handOutArena(change: Change, arena: Arena | null): void {
  change.arena = arena;
  change.record.handouts.arena = arena?.name ?? null;
}

function handOut(call: Call): Promise<void> {
  const { starter, lesson, arena } = bodyOf(call.request, handouts);
  return call.classroom.change((change) => {
    const { record, files } = change;
    if (starter !== undefined) {
      files[FILES.starter] = starter && tidyProgram(starter.program);
      record.handouts.starter = starter && { name: starter.name, at: Date.now() };
    }
    if (lesson !== undefined) {
      const found = lesson === null ? null : call.classroom.premises.lessons.find(({ id }) => id === lesson);
      if (found === undefined) throw new Declined('noSuchLesson');
      record.handouts.lesson = found && { id: found.id, title: found.title };
    }
    if (arena !== undefined) handOutArena(change, serversArena(call, arena));
  });
}

export function deskRoutes(school: School, porter: Porter): Route[] {
  const route = (
    method: Route['method'],
    path: string,
    handle: (call: Call) => unknown,
    bodyLimit?: number,
  ): Route => ({
    for: 'host',
    ...{ method, path, handle, bodyLimit },
  });
  const { arenaBytes, rosterBytes } = CLASS_LIMITS;
  return [
    route('PATCH', '/', ({ classroom, request }) => {
      const change = bodyOf(request, settings);
      const name = className.safeParse(change.name ?? classroom.record.name).data;
      if (name === undefined) throw new Declined('badClassName');
      return classroom.change(({ record }) => void Object.assign(record, change, { name }));
    }),
    route('DELETE', '/', ({ classroom }) => school.delete(classroom)),
    route('POST', '/key', ({ classroom }) =>
      classroom.change(({ record }) => {
        const key = newKey(record.id);
        record.hostKeyHash = hashOf(key);
        return { key };
      }),
    ),
    route('POST', '/code', async ({ classroom }) => {
      const code = await school.freeCode();
      await classroom.change(({ record }) => (record.code = code));
      return { code };
    }),
    route('GET', '/export', ({ classroom, reply }) =>
      asDownload(reply, `class${CLASS_EXTENSION}`, 'application/zip').send(
        Readable.from(exportClass(classroom), { objectMode: false }),
      ),
    ),

    route(
      'POST',
      '/roster/preview',
      ({ classroom, request }) => addRoster(structuredClone(classroom.record), readRoster(fileOf(request))),
      rosterBytes,
    ),
    route(
      'POST',
      '/roster',
      ({ classroom, request }) => classroom.change(({ record }) => addRoster(record, readRoster(fileOf(request)))),
      rosterBytes,
    ),
    route('POST', '/recovery-codes', async ({ classroom, request }) => {
      const { pupils } = bodyOf(request, z.object({ pupils: listOf(shortId, CLASS_LIMITS.pupils) }));
      const codes = await classroom.change(({ record }) => pupils.map((id) => [id, issueRecovery(record, id)]));
      porter.noteIssue(classroom);
      return { codes: Object.fromEntries(codes) };
    }),
    route('PATCH', '/pupils/:id', ({ classroom, request }) =>
      rename(classroom, (record) => renamePupil(record, request.params.id, bodyOf(request, named).name)),
    ),
    route('DELETE', '/pupils/:id', ({ classroom, request }) => remove(classroom, request.params.id)),
    route('PATCH', '/players/:id', ({ classroom, request }) =>
      rename(classroom, (record) => renamePlayer(record, request.params.id, bodyOf(request, named).name)),
    ),
    route('GET', '/players/:id/code', async (call) =>
      sendNews(call, await call.classroom.handIns.codeOf(call.request.params.id)),
    ),

    route('PATCH', '/handouts', handOut, PROGRAM_BODY_BYTES),
    route(
      'PUT',
      '/handouts/arena',
      (call) => call.classroom.change((change) => handOutArena(change, sentArena(call))),
      arenaBytes,
    ),
    route('PATCH', '/contest', (call) => {
      const { arena, ...rules } = bodyOf(call.request, contestChange);
      return changeContest(
        call.classroom,
        arena === undefined ? rules : { ...rules, arena: serversArena(call, arena) },
      );
    }),
    route('PUT', '/contest/arena', (call) => changeContest(call.classroom, { arena: sentArena(call) }), arenaBytes),
    route(
      'PUT',
      '/contest/robot',
      ({ classroom, request }) =>
        changeContest(classroom, { robot: parseRobot(decodeText(fileOf(request), 'The robot'), 'The robot') }),
      arenaBytes,
    ),
  ];
}
