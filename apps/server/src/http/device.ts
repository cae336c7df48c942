import { deviceSecret } from '@inktrack/protocol';
import type { FastifyRequest } from 'fastify';
import { hashOf } from '../secrets.ts';

/** The hash of the secret by which the asking browser names itself. */
export function deviceOf({ headers }: FastifyRequest): string | undefined {
  const secret = deviceSecret.safeParse(headers.authorization?.replace(/^Bearer /i, '')).data;
  return secret && hashOf(secret);
}
