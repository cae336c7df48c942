import { deviceSecret } from '@inktrack/protocol';
import type { FastifyRequest } from 'fastify';

/** Names whoever a secret stands for, as the owner of matches and saved work. Undefined for a key that is no longer valid. */
export type OwnerOf = (secret: string) => Promise<string | undefined>;

/** A browser's own secret, or a key to a class. */
export const secretOf = ({ headers }: FastifyRequest): string | undefined =>
  deviceSecret.safeParse(headers.authorization?.replace(/^Bearer /i, '')).data;

export async function deviceOf(request: FastifyRequest, ownerOf: OwnerOf): Promise<string | undefined> {
  const secret = secretOf(request);
  return secret && ownerOf(secret);
}
