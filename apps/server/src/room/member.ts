import { randomBytes } from 'node:crypto';
import { Allowance } from '../allowance.ts';
import type { Seat } from './roster.ts';
import type { Connection } from './services.ts';

/** A device in a room. Its token gets it the same role and seat on a new connection. */
export class Member {
  readonly token = randomBytes(24).toString('base64url');
  /** For requests that cost real work: compiling a program, or starting a match. */
  readonly effort = new Allowance(10, 0.5);
  seat: Seat | undefined;
  connection: Connection | undefined;

  constructor(readonly isHost: boolean) {}
}

export type Player = Member & { seat: Seat };
