import type { IncomingMessage } from 'node:http';
import { Encoder } from '@colyseus/schema';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { joinOptions, MEET_ROOM_TYPE, type Refusal, ROOM_TYPE, tidyCode } from '@inktrack/protocol';
import { matchMaker, Server } from 'colyseus';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { AllowanceByAddress } from '../allowance.ts';
import type { Arrival, GameRoom } from '../room/game-room.ts';
import type { Services } from '../room/services.ts';
import { type Affiliate, type Creation, defineArenaRoom } from './arena-room.ts';
import { MeetRoom } from './meet-room.ts';
import { LARGEST_MESSAGE_BYTES } from './socket.ts';

const MAX_ROOMS = 1000;

/** Colyseus's own routes take requests of any size and rate, and would let anyone into a room without its code. */
class ServerWithoutRoutes extends Server {
  protected override attachMatchMakingRoutes(): void {}
}

/** Colyseus logs a stack trace for every refused join and garbled message. Rooms log real faults themselves. */
const SILENT = Object.fromEntries(['debug', 'error', 'info', 'trace', 'warn'].map((level) => [level, () => {}]));

function refuse(reply: FastifyReply, status: number, error: Refusal): FastifyReply {
  return reply.code(status).send({ error });
}

/** A room that the server itself runs. `adopt` has it before anyone can enter. */
export async function createRoom(adopt: (room: GameRoom) => void): Promise<void> {
  await matchMaker.createRoom(ROOM_TYPE, { adopt } satisfies Creation);
}

/** The two requests that colyseus.js makes before it opens a socket. */
function addMatchmakingRoutes(app: FastifyInstance, idsByCode: Map<string, string>): void {
  const creations = new AllowanceByAddress(120, 0.2);
  // Every pupil makes one with every visit.
  const benches = new AllowanceByAddress(600, 2);
  const joins = new AllowanceByAddress(1000, 30);

  app.post(`/matchmake/create/${ROOM_TYPE}`, async (request, reply) => {
    const options = joinOptions.safeParse(request.body).data;
    if (!options || (options.bench && options.name === undefined)) return refuse(reply, 400, 'badMessage');
    if (!(options.bench ? benches : creations).spend(request.ip)) return refuse(reply, 429, 'tooFast');
    if (matchMaker.stats.local.roomCount >= MAX_ROOMS) return refuse(reply, 503, 'serverFull');
    return matchMaker.create(ROOM_TYPE, { ...options, hasCode: true } satisfies Arrival);
  });

  app.post<{ Params: { code: string } }>('/matchmake/joinById/:code', async (request, reply) => {
    const options = joinOptions.safeParse(request.body).data;
    if (!options) return refuse(reply, 400, 'badMessage');
    if (!joins.spend(request.ip)) return refuse(reply, 429, 'tooFast');
    const byCode = idsByCode.get(tidyCode(request.params.code));
    const id = byCode ?? request.params.code.toLowerCase();
    if (!/^[0-9a-f]+$/.test(id) || matchMaker.getLocalRoomById(id)?.roomName !== ROOM_TYPE)
      return refuse(reply, 404, 'noSuchRoom');
    const arrival: Arrival = { ...options, hasCode: byCode !== undefined };
    return matchMaker.joinById(id, arrival).catch(() => refuse(reply, 503, 'roomFull'));
  });
}

/** Adds rooms to an HTTP server that is not yet listening. Returns a function that closes them all. */
export async function attachRooms(
  app: FastifyInstance,
  services: Services,
  affiliate: Affiliate,
  mayUpgrade: (request: IncomingMessage) => boolean,
): Promise<() => Promise<void>> {
  Encoder.BUFFER_SIZE = 64 * 1024;
  const transport = new WebSocketTransport({
    server: app.server,
    maxPayload: LARGEST_MESSAGE_BYTES,
    pingMaxRetries: 4,
    verifyClient: ({ req }: { req: IncomingMessage }) => mayUpgrade(req),
  });
  const server = new ServerWithoutRoutes({ transport, greet: false, gracefullyShutdown: false, logger: SILENT });
  const idsByCode = new Map<string, string>();
  server.define(ROOM_TYPE, defineArenaRoom(services, idsByCode, affiliate));
  server.define(MEET_ROOM_TYPE, MeetRoom);
  await matchMaker.accept();
  addMatchmakingRoutes(app, idsByCode);
  return () => server.gracefullyShutdown(false);
}
