import { LIMITS } from '@inktrack/formats';
import { CloseCode } from '@inktrack/protocol';
import type { Client, Room } from 'colyseus';
import { Bench } from '../room/bench.ts';
import { type Arrival, GameRoom } from '../room/game-room.ts';
import type { Member } from '../room/member.ts';
import { handleRequest } from '../room/requests.ts';
import { type Affiliation, Refused, type Services } from '../room/services.ts';
import type { Directory } from './directory.ts';
import { GuardedRoom } from './guarded-room.ts';
import { Socket } from './socket.ts';
import { mirror, RoomState } from './state.ts';

/** How long an empty room waits for its people: through a break or a network fault, but not if it was never entered. A workbench's page just makes another. */
const EMPTY_MS = { afterUse: 30 * 60_000, neverEntered: 30_000, bench: 30_000 };

/** The server itself makes a stage, and `adopt` hands it over. */
export type Creation = { code: string } | { isBench: true } | { adopt(room: GameRoom): void };

/** Those of this process. */
export interface OpenRooms {
  games: Set<GameRoom>;
  idsByCode: Map<string, string>;
  /** Only in a cluster. */
  directory: Directory | undefined;
}

export type Affiliate = (secret: string | undefined) => Promise<Affiliation | undefined>;

/** Carries a `GameRoom` over Colyseus. Every client sees the room's id, so that is its spectators' link and not its code. */
export function defineArenaRoom(
  services: Services,
  { games, idsByCode, directory }: OpenRooms,
  affiliate: Affiliate,
): new () => Room<RoomState> {
  return class ArenaRoom extends GuardedRoom<RoomState> {
    override state = new RoomState({ joins: 0 });
    // Spare places let a player back in while their dead connection still counts.
    override maxClients = LIMITS.spectators + 4 * LIMITS.robots;
    private stale = true;
    private emptyTimer: NodeJS.Timeout | undefined;
    private readonly visitors = new Map<Client, { socket: Socket; member: Member }>();
    private readonly game = new GameRoom(
      services,
      () => {
        this.stale = true;
      },
      () => void this.disconnect(CloseCode.removed),
    );

    override async onCreate(creation: Creation): Promise<void> {
      this.roomId = this.game.watchId;
      if ('adopt' in creation) creation.adopt(this.game);
      else if ('isBench' in creation) this.game.bench = new Bench(this.game);
      else this.game.code = creation.code;
      games.add(this.game);
      this.closeAfter(EMPTY_MS.neverEntered);
      this.guardDecoding((client) => this.visitors.get(client)?.socket);
      this.onMessage('*', (client, type, payload) => {
        const visitor = this.visitors.get(client);
        if (visitor && visitor.member.connection === visitor.socket)
          void handleRequest(this.game, visitor.member, type, payload);
      });
      if (!this.game.code) return;
      idsByCode.set(this.game.code, this.roomId);
      await directory?.add(this.game.code);
    }

    override async onAuth(_client: Client, { device }: Arrival): Promise<{ affiliation?: Affiliation }> {
      return { affiliation: await affiliate(device) };
    }

    override onJoin(client: Client, arrival: Arrival, { affiliation }: { affiliation?: Affiliation }): void {
      const socket = new Socket(client, services);
      this.visitors.set(client, { socket, member: this.game.enter(socket, arrival, affiliation) });
      clearTimeout(this.emptyTimer);
      this.awaitConfirmation(client);
      this.state.joins++;
      this.onBeforePatch();
    }

    override onLeave(client: Client): void {
      const visitor = this.visitors.get(client);
      if (!visitor) return;
      this.visitors.delete(client);
      this.game.leave(visitor.member, visitor.socket);
      if (this.visitors.size === 0) this.closeAfter(this.game.bench ? EMPTY_MS.bench : EMPTY_MS.afterUse);
    }

    override onBeforePatch(): void {
      if (this.stale) mirror(this.state, this.game.view());
      this.stale = false;
    }

    override onDispose(): void {
      clearTimeout(this.emptyTimer);
      games.delete(this.game);
      if (idsByCode.delete(this.game.code)) directory?.remove(this.game.code);
      this.game.close();
    }

    /** Without this, an exception in any hook ends the whole process. */
    override onUncaughtException(error: Error, hook: string): void {
      if (!(error.cause instanceof Refused)) services.log(`A room's ${hook} failed: ${error.cause}`);
    }

    private closeAfter(ms: number): void {
      clearTimeout(this.emptyTimer);
      // A tournament plays on with nobody watching.
      if (!this.game.stage) this.emptyTimer = setTimeout(() => this.disconnect(), ms).unref();
    }
  };
}
