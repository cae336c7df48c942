// The recorded matches over HTTP. docs/replays.md lists the routes.
import { Readable } from 'node:stream';
import type { ApiProblem, ServedMatch } from '@inktrack/protocol';
import { REPLAY_EXTENSION } from '@inktrack/protocol/replay';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { AllowanceByAddress } from '../allowance.ts';
import { Elsewhere } from '../cluster/elsewhere.ts';
import { forward } from '../cluster/forwarding.ts';
import type { Services } from '../room/services.ts';
import type { StoredMatch } from '../storage/archive.ts';
import { causeOf } from '../storage/faults.ts';
import { deviceOf, type OwnerOf } from './device.ts';

const STATUSES: Record<ApiProblem, number> = {
  badMessage: 400,
  hostOnly: 403,
  noSuchMatch: 404,
  stillRunning: 409,
  tooFast: 429,
  storageFailed: 503,
  restarting: 503,
};

class Declined extends Error {
  constructor(readonly problem: ApiProblem) {
    super(problem);
  }
}

const matchParams = z.object({ id: z.string().regex(/^[0-9a-f]{20}$/i) });
const replayQuery = z.object({ after: z.coerce.number().int().min(0).max(1e9).optional() });
const listQuery = z.object({
  purpose: z.enum(['practice', 'contest']).optional(),
  before: z
    .string()
    .regex(/^\d{1,15}-[0-9a-f]{20}$/)
    .transform((cursor) => ({ startedAt: Number(cursor.split('-')[0]), id: cursor.split('-')[1] }))
    .optional(),
});

function parsed<Value>(schema: z.ZodType<Value>, input: unknown, problem: ApiProblem = 'badMessage'): Value {
  const result = schema.safeParse(input);
  if (!result.success) throw new Declined(problem);
  return result.data;
}

function sendReplay(reply: FastifyReply, name: string, bytes: AsyncIterable<Uint8Array>): FastifyReply {
  return reply
    .type('application/octet-stream')
    .header('content-disposition', `attachment; filename="${name}${REPLAY_EXTENSION}"`)
    .send(Readable.from(bytes, { objectMode: false }));
}

const idOf = ({ params }: FastifyRequest): string => parsed(matchParams, params, 'noSuchMatch').id.toLowerCase();

function addRoutes(api: FastifyInstance, services: Services, ownerOf: OwnerOf): void {
  const { archive } = services;

  async function matchOf(request: FastifyRequest): Promise<StoredMatch> {
    const match = await archive.find(idOf(request), await deviceOf(request, ownerOf));
    if (!match) throw new Declined('noSuchMatch');
    return match;
  }

  async function endedMatchOfHost(request: FastifyRequest): Promise<StoredMatch> {
    const match = await matchOf(request);
    if (match.summary.role !== 'host') throw new Declined('hostOnly');
    if (!match.outcome) throw new Declined('stillRunning');
    return match;
  }

  api.get('/', async (request) => {
    const { before, purpose } = parsed(listQuery, request.query);
    return archive.list(await deviceOf(request, ownerOf), before, purpose);
  });

  api.get('/:id', async (request): Promise<ServedMatch> => {
    const { summary } = await matchOf(request);
    return { ...summary, publicUrl: services.publicUrl };
  });

  api.get('/:id/replay', async (request, reply) => {
    await archive.catchUp(idOf(request));
    const match = await matchOf(request);
    const afterTick = parsed(replayQuery, request.query).after;
    return sendReplay(reply, match.summary.id, archive.replay(match, { afterTick }));
  });

  api.get('/:id/export', async (request, reply) => {
    const match = await endedMatchOfHost(request);
    return sendReplay(reply, `${match.summary.id}-export`, archive.replay(match, { withProof: true }));
  });

  api.get('/:id/thumbnail.svg', async (request, reply) => {
    const match = await matchOf(request);
    const svg = await archive.thumbnail(match);
    if (!svg) throw new Declined('noSuchMatch');
    if (match.outcome) reply.header('cache-control', 'private, max-age=86400');
    return reply.type('image/svg+xml').send(svg);
  });

  api.delete('/:id', async (request, reply) => {
    await archive.delete((await endedMatchOfHost(request)).summary.id);
    return reply.code(204).send();
  });
}

export async function serveMatches(app: FastifyInstance, services: Services, ownerOf: OwnerOf): Promise<void> {
  const requests = new AllowanceByAddress(3000, 200);
  const plugin = async (api: FastifyInstance): Promise<void> => {
    api.addHook('onRequest', async (request, reply) => {
      reply.header('cache-control', 'no-store');
      if (!requests.spend(request.ip)) throw new Declined('tooFast');
    });
    api.setErrorHandler((error, request, reply) => {
      if (error instanceof Elsewhere) return forward(request, reply, error.peer);
      const isClientsFault = error instanceof Error && 'statusCode' in error;
      const problem = error instanceof Declined ? error.problem : isClientsFault ? 'badMessage' : 'storageFailed';
      if (problem === 'storageFailed') services.log(`The database failed: ${causeOf(error)}.`);
      return reply.code(STATUSES[problem]).type('application/json').send({ error: problem });
    });
    addRoutes(api, services, ownerOf);
  };
  await app.register(plugin, { prefix: '/api/matches' });
}
