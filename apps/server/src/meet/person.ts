import { randomBytes } from 'node:crypto';
import type { MeetRefusal, MeetServerMessages } from '@inktrack/protocol';
import { Allowance } from '../allowance.ts';
import type { Connection } from '../room/services.ts';
import { randomId } from '../secrets.ts';
import type { Team } from './team.ts';

/** What can be done without is not sent to a page that is this far behind. */
const BUSY_BYTES = 128_000;

export type Role = 'referee' | 'member' | 'spectator';

/** A request that the meet turns down. The page is told why, and nothing else happens. */
export class Declined extends Error {
  constructor(readonly reason: MeetRefusal) {
    super(reason);
  }
}

/** A page in a meet. Its token gets it the same place on a new connection. */
export class Person {
  readonly id = randomId();
  readonly token = randomBytes(24).toString('base64url');
  /** For what opens a match, tries a program or stores a record, and for what is done by hand at the table. */
  readonly effort = new Allowance(40, 2);
  readonly handiwork = new Allowance(40, 10);
  connection: Connection<MeetServerMessages> | undefined;
  /** The hash of its browser's secret. */
  device: string | undefined;
  team: Team | undefined;
  looksAt: Team | undefined;
  /** Its requests that wait for their turn. */
  waiting = 0;
  isSentAway = false;
  lastView = '';

  constructor(
    readonly role: Role,
    public name: string,
    readonly colorIndex: number,
  ) {}

  get isBusy(): boolean {
    return (this.connection?.backlogBytes() ?? 0) > BUSY_BYTES;
  }

  send<Type extends keyof MeetServerMessages>(type: Type, message: MeetServerMessages[Type]): void {
    this.connection?.send(type, message);
  }
}
