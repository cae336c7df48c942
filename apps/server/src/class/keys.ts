// A class's secrets. Each is shown once, and only its hash is kept.
import { randomBytes } from 'node:crypto';
import { KEY_PREFIX, PASS_LENGTH, tidyCode } from '@inktrack/protocol';
import { hashOf, randomCode } from '../secrets.ts';
import type { Pass } from './records.ts';

const KEY = new RegExp(`^${KEY_PREFIX}([0-9a-f]{20})[0-9a-f]{32}$`);

export const newShortId = (): string => randomBytes(5).toString('hex');

/** A key names its class, so no request can point at another. */
export const newKey = (classId: string): string => `${KEY_PREFIX}${classId}${randomBytes(16).toString('hex')}`;
export const classIdIn = (key: string): string | undefined => KEY.exec(key)?.[1];

export function newPass(classId: string, lifeMs: number): { code: string; pass: Pass } {
  const code = randomCode(PASS_LENGTH);
  return { code, pass: { hash: hashOf(classId + code), expiresAt: Date.now() + lifeMs } };
}

export function opens(pass: Pass, classId: string, typed: string): boolean {
  return pass !== null && pass.expiresAt > Date.now() && pass.hash === hashOf(classId + tidyCode(typed));
}
