import { createHash, randomBytes, randomInt } from 'node:crypto';
import { CODE_LETTERS } from '@inktrack/protocol';

/** For links that must not be guessed. It has only letters and digits, so a chat program leaves it whole. */
export const randomId = (): string => randomBytes(10).toString('hex');

/** A browser's secret is random and long, so a quick hash protects it. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('base64url');

/** For people to read out and type. */
export const randomCode = (length: number): string =>
  Array.from({ length }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');
