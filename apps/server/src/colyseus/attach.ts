import { setMaxListeners } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { Encoder } from '@colyseus/schema';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { MEET_ROOM_TYPE, ROOM_TYPE } from '@inktrack/protocol';
import { matchMaker, Server } from 'colyseus';
import type { School } from '../class/school.ts';
import type { Cluster } from '../cluster/cluster.ts';
import type { Peer } from '../cluster/elsewhere.ts';
import { forwardSocket } from '../cluster/forwarding.ts';
import type { GuardedApp } from '../http/app.ts';
import type { GameRoom } from '../room/game-room.ts';
import type { Services } from '../room/services.ts';
import { type Creation, defineArenaRoom, type OpenRooms } from './arena-room.ts';
import { addMatchmakingRoutes } from './matchmaking.ts';
import { MeetRoom } from './meet-room.ts';
import { LARGEST_MESSAGE_BYTES } from './socket.ts';

/** Colyseus's own routes take requests of any size and rate, and would let anyone into a room without its code. */
class ServerWithoutRoutes extends Server {
  protected override attachMatchMakingRoutes(): void {}
}

/** Colyseus logs a stack trace for every refused join and garbled message. Rooms log real faults themselves. */
const SILENT = Object.fromEntries(['debug', 'error', 'info', 'trace', 'warn'].map((level) => [level, () => {}]));

export interface AttachedRooms {
  /** The name by which sockets ask for this process. */
  processId: string;
  games: ReadonlySet<GameRoom>;
  close(): Promise<void>;
}

/** A room that the server itself runs. `adopt` has it before anyone can enter. */
export async function createRoom(adopt: (room: GameRoom) => void): Promise<void> {
  await matchMaker.handleCreateRoom(ROOM_TYPE, { adopt } satisfies Creation);
}

/** A socket's path is `/PROCESS/ROOM`. */
async function peerFor(request: IncomingMessage, { membership }: Cluster): Promise<Peer | undefined> {
  const [, processId] = /^\/([\w-]+)\/[\w-]+(\?|$)/.exec(request.url ?? '') ?? [];
  return processId ? membership.find(processId).catch(() => undefined) : undefined;
}

/** Adds rooms to an HTTP server that is not yet listening. */
export async function attachRooms(
  { app, mayUpgrade, addressOf }: GuardedApp,
  services: Services,
  school: School,
  cluster: Cluster | undefined,
): Promise<AttachedRooms> {
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  Encoder.BUFFER_SIZE = 64 * 1024;
  const transport = new WebSocketTransport({
    server: app.server,
    maxPayload: LARGEST_MESSAGE_BYTES,
    pingMaxRetries: 4,
    async verifyClient({ req }, answer) {
      if (!mayUpgrade(req)) return answer(false, 403);
      const peer = cluster && (await peerFor(req, cluster));
      if (peer) forwardSocket(req, peer, addressOf(req), stopping.signal);
      else answer(true);
    },
  });
  const directory = cluster?.directory;
  // The database says which processes are alive. Colyseus would take one for dead whenever Redis is slow.
  matchMaker.setHealthChecksEnabled(false);
  const server = new ServerWithoutRoutes({
    transport,
    presence: directory?.presence,
    driver: directory?.driver,
    greet: false,
    gracefullyShutdown: false,
    logger: SILENT,
  });
  const rooms: OpenRooms = { games: new Set(), idsByCode: new Map(), directory };
  server.define(ROOM_TYPE, defineArenaRoom(services, rooms, school.affiliate));
  server.define(MEET_ROOM_TYPE, MeetRoom);
  await matchMaker.accept();
  addMatchmakingRoutes(app, services, rooms, async (secret) => (await school.holderOf(secret)) !== undefined);
  const close = (): Promise<void> => {
    stopping.abort();
    return server.gracefullyShutdown(false);
  };
  return { processId: matchMaker.processId, games: rooms.games, close };
}
