import { createHash, randomBytes } from 'node:crypto';

/** For links that must not be guessed. It has only letters and digits, so a chat program leaves it whole. */
export const randomId = (): string => randomBytes(10).toString('hex');

/** A browser's secret is random and long, so a quick hash protects it. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('base64url');
