// What the routes for classes have in common.
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type * as z from 'zod';
import type { Classroom } from '../class/classroom.ts';
import { Declined } from '../class/declined.ts';
import type { Enrolment } from '../class/register.ts';
import type { TournamentRun } from '../class/tournament-run.ts';

const GZIP_FROM_BYTES = 1500;
/** JSON can spell a byte in six letters. */
export const PROGRAM_BODY_BYTES = 1_500_000;

export interface Call {
  classroom: Classroom;
  /** Undefined for the host. */
  enrolment: Enrolment | undefined;
  request: FastifyRequest<{ Params: Record<string, string> }>;
  reply: FastifyReply;
}

/** A route behind a class's key. None can be declared without saying who may use it. */
export type Route = {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  bodyLimit?: number;
} & (
  | { for: 'host' | 'both'; handle(call: Call): unknown }
  | { for: 'pupil'; handle(call: Call & { enrolment: Enrolment }): unknown }
);

export function bodyOf<Value>({ body }: FastifyRequest, schema: z.ZodType<Value>): Value {
  const result = schema.safeParse(body ?? {});
  if (!result.success)
    throw new Declined('badMessage', result.error.issues[0].path.join('.').slice(0, 100) || undefined);
  return result.data;
}

/** A file comes as it was saved, so that its encoding is judged here. */
export function fileOf({ body }: FastifyRequest): Uint8Array {
  if (body instanceof Uint8Array) return body;
  throw new Declined('badMessage');
}

export function tournamentOf({ classroom, request }: Call): TournamentRun {
  const run = classroom.tournaments.find(({ record }) => record.id === request.params.id);
  if (!run) throw new Declined('noSuchTournament');
  return run;
}

/** For what pages ask for every few seconds: an answer that they already have is not sent again. */
export async function sendNews({ request, reply }: Call, view: object): Promise<FastifyReply> {
  const json = JSON.stringify(view);
  const tag = `"${createHash('sha1').update(json).digest('base64url')}"`;
  reply.header('etag', tag);
  if (request.headers['if-none-match']?.includes(tag)) return reply.code(304).send();
  reply.type('application/json');
  if (json.length < GZIP_FROM_BYTES || !request.headers['accept-encoding']?.includes('gzip')) return reply.send(json);
  return reply.header('content-encoding', 'gzip').send(await promisify(gzip)(json));
}

/** The name must hold no user's text. */
export const asDownload = (reply: FastifyReply, name: string, type: string): FastifyReply =>
  reply.type(type).header('content-disposition', `attachment; filename="${name}"`);
