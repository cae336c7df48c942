// Pupils' saved work over HTTP. docs/editor.md lists the routes.
import { MOST_FORERUNNERS, type SaveRequest, WORK_VERSION, type WorkProblem } from '@inktrack/protocol';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { AllowanceByAddress } from '../allowance.ts';
import { draftSchema, hasSoundPaths, isOversized, slotName } from '../drafts.ts';
import { causeOf, isDiskFull } from '../storage/faults.ts';
import { NotSaved, type Place, type Revisions } from '../storage/revisions.ts';
import { deviceOf, type OwnerOf } from './device.ts';

const BODY_BYTES = 6_000_000;

const STATUSES: Record<WorkProblem, number> = {
  badMessage: 400,
  noSuchRevision: 404,
  changedElsewhere: 409,
  tooLarge: 413,
  tooFast: 429,
  storageFailed: 503,
  deviceFull: 507,
  diskFull: 507,
};

const id = z.string().regex(/^[0-9a-f]{16}$/);
const slotQuery = z.object({ slot: slotName });
const saveRequest: z.ZodType<SaveRequest> = z.object({
  version: z.literal(WORK_VERSION),
  id,
  after: z.array(z.unknown()).max(MOST_FORERUNNERS).pipe(z.array(id)),
  isFreshStart: z.boolean(),
  draft: draftSchema,
});

function parsed<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (!result.success) throw new NotSaved('badMessage');
  return result.data;
}

async function placeOf(request: FastifyRequest, ownerOf: OwnerOf): Promise<Place> {
  const device = await deviceOf(request, ownerOf);
  if (!device) throw new NotSaved('badMessage');
  return { device, slot: parsed(slotQuery, request.query).slot };
}

function checkedSave(body: unknown): SaveRequest {
  const save = parsed(saveRequest, body);
  if (isOversized(save.draft)) throw new NotSaved('tooLarge');
  if (!hasSoundPaths(save.draft.program)) throw new NotSaved('badMessage');
  return save;
}

function problemOf(error: unknown): WorkProblem {
  if (error instanceof NotSaved) return error.problem;
  if (error instanceof Error && 'statusCode' in error) return error.statusCode === 413 ? 'tooLarge' : 'badMessage';
  return isDiskFull(error) ? 'diskFull' : 'storageFailed';
}

export async function serveWork(
  app: FastifyInstance,
  revisions: Revisions,
  ownerOf: OwnerOf,
  log: (line: string) => void,
): Promise<void> {
  const allowed = {
    requests: new AllowanceByAddress(3000, 200),
    traffic: new AllowanceByAddress(200_000_000, 2_000_000),
    growth: new AllowanceByAddress(100_000_000, 2000),
    savesOfDevice: new AllowanceByAddress(60, 1),
    // Every page retries, so a fault would otherwise fill the log.
    logLines: new AllowanceByAddress(1, 1 / 60),
  };
  const plugin = async (api: FastifyInstance): Promise<void> => {
    api.addHook('onRequest', async (request, reply) => {
      reply.header('cache-control', 'no-store');
      if (!allowed.requests.spend(request.ip)) throw new NotSaved('tooFast');
      const { device } = await placeOf(request, ownerOf);
      if (request.method !== 'POST') return;
      const bytes = Math.min(Number(request.headers['content-length'] ?? BODY_BYTES), BODY_BYTES);
      if (!allowed.savesOfDevice.spend(device) || !allowed.traffic.spend(request.ip, bytes))
        throw new NotSaved('tooFast');
    });
    api.setErrorHandler((error, _request, reply) => {
      const problem = problemOf(error);
      if ((problem === 'storageFailed' || problem === 'diskFull') && allowed.logLines.spend(problem))
        log(
          `Pupils' work cannot be saved: ${error instanceof NotSaved ? 'it fills its share of the disk' : causeOf(error)}.`,
        );
      return reply.code(STATUSES[problem]).type('application/json').send({ error: problem });
    });

    async function read(request: FastifyRequest, wanted?: string): Promise<string | undefined> {
      const revision = await revisions.find(await placeOf(request, ownerOf), wanted);
      const json = revision && JSON.stringify({ revision });
      if (json && !allowed.traffic.spend(request.ip, json.length)) throw new NotSaved('tooFast');
      return json;
    }

    api.get('/', async (request, reply) =>
      reply.type('application/json').send((await read(request)) ?? { revision: null }),
    );

    api.get('/revisions', async (request) => ({ revisions: await revisions.list(await placeOf(request, ownerOf)) }));

    api.get('/revisions/:id', async (request, reply) => {
      const json = await read(request, parsed(z.object({ id }), request.params).id);
      if (!json) throw new NotSaved('noSuchRevision');
      return reply.type('application/json').send(json);
    });

    api.post('/', { bodyLimit: BODY_BYTES }, async (request) => {
      const mayGrow = (bytes: number): boolean => allowed.growth.spend(request.ip, bytes);
      return { id: await revisions.save(await placeOf(request, ownerOf), checkedSave(request.body), { mayGrow }) };
    });
  };
  await app.register(plugin, { prefix: '/api/work' });
}
