import { LIMITS } from '@inktrack/formats';
import { CloseCode, MEET_LIMITS, type MeetServerMessages } from '@inktrack/protocol';
import type { Client } from 'colyseus';
import type { Arrival, Meet } from '../meet/meet.ts';
import { Declined, type Person } from '../meet/person.ts';
import { handleMeetRequest } from '../meet/requests.ts';
import { GuardedRoom } from './guarded-room.ts';
import { Socket } from './socket.ts';

/** An empty meet is put away, and loaded again for whoever comes next. A round that is under way waits longer for them. */
const EMPTY_MS = { idle: 60_000, busy: 30 * 60_000 };

export interface Creation {
  meet: Meet;
  closed(): Promise<void>;
}

/** Carries a `Meet` over Colyseus. Each page sees it differently, so it has no shared state. */
export class MeetRoom extends GuardedRoom {
  override maxClients = LIMITS.spectators + 2 * MEET_LIMITS.teams * MEET_LIMITS.peopleInTeam;
  private creation: Creation | undefined;
  private emptyTimer: NodeJS.Timeout | undefined;
  private readonly visitors = new Map<Client, { socket: Socket<MeetServerMessages>; person: Person }>();

  override onCreate(creation: Creation): void {
    const { meet } = creation;
    this.creation = creation;
    meet.dismiss = () => void this.disconnect(CloseCode.removed);
    this.closeWhenEmpty();
    this.guardDecoding((client) => this.visitors.get(client)?.socket);
    this.onMessage('*', (client, type, payload) => {
      const visitor = this.visitors.get(client);
      if (visitor && visitor.person.connection === visitor.socket)
        void handleMeetRequest(meet, visitor.person, type, payload);
    });
  }

  override onJoin(client: Client, arrival: Arrival): void {
    const meet = this.creation?.meet;
    if (!meet || meet.isClosed) throw new Declined('noSuchMeet');
    const socket = new Socket<MeetServerMessages>(client, meet.services);
    this.visitors.set(client, { socket, person: meet.enter(socket, arrival) });
    clearTimeout(this.emptyTimer);
    this.awaitConfirmation(client);
  }

  override onLeave(client: Client): void {
    const visitor = this.visitors.get(client);
    this.visitors.delete(client);
    if (visitor) this.creation?.meet.leave(visitor.person, visitor.socket);
    if (visitor && this.visitors.size === 0) this.closeWhenEmpty();
  }

  override async onDispose(): Promise<void> {
    clearTimeout(this.emptyTimer);
    await this.creation?.meet.close(true);
    await this.creation?.closed();
  }

  /** Without this, an exception in any hook ends the whole process. */
  override onUncaughtException(error: Error, hook: string): void {
    if (!(error.cause instanceof Declined)) this.creation?.meet.services.log(`A meet's ${hook} failed: ${error.cause}`);
  }

  private closeWhenEmpty(): void {
    const meet = this.creation?.meet;
    const isBusy = meet?.hasRoundUnderWay || meet?.teams.some(({ trials }) => trials?.view.state === 'running');
    clearTimeout(this.emptyTimer);
    this.emptyTimer = setTimeout(() => this.disconnect(), isBusy ? EMPTY_MS.busy : EMPTY_MS.idle).unref();
  }
}
