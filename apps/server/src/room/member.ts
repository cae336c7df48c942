import { randomBytes } from 'node:crypto';
import { Allowance } from '../allowance.ts';
import type { Seat } from './roster.ts';
import type { Affiliation, Connection } from './services.ts';

/** A device in a room. Its token gets it the same role and seat on a new connection. */
export class Member {
  readonly token = randomBytes(24).toString('base64url');
  /** For requests that cost real work: compiling a program, or starting a match. */
  readonly effort = new Allowance(10, 0.5);
  seat: Seat | undefined;
  connection: Connection | undefined;
  /** The hash of its browser's secret. */
  device: string | undefined;
  affiliation: Affiliation | undefined;

  constructor(
    readonly isHost: boolean,
    /** Whether it came with the room's code, and so may take a seat. */
    readonly isInvited: boolean,
  ) {}
}

export type Player = Member & { seat: Seat };
