// The two requests that colyseus.js makes before it opens a socket.
import { CODE_LENGTH, joinOptions, type Refusal, ROOM_TYPE, tidyCode } from '@inktrack/protocol';
import { matchMaker } from 'colyseus';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { AllowanceByAddress } from '../allowance.ts';
import { Elsewhere } from '../cluster/elsewhere.ts';
import { forward, hopsOf } from '../cluster/forwarding.ts';
import type { Arrival } from '../room/game-room.ts';
import type { Services } from '../room/services.ts';
import { randomCode } from '../secrets.ts';
import type { Creation, OpenRooms } from './arena-room.ts';

const MAX_ROOMS = 1000;

/** Whether this process holds the class that a key belongs to. Throws `Elsewhere` if another does. */
export type HoldsClass = (secret: string | undefined) => Promise<boolean>;

function refuse(reply: FastifyReply, status: number, error: Refusal): FastifyReply {
  return reply.code(status).send({ error });
}

async function freeCode(rooms: OpenRooms): Promise<string> {
  const code = randomCode(CODE_LENGTH);
  return (await rooms.directory?.isTaken(code)) || rooms.idsByCode.has(code) ? freeCode(rooms) : code;
}

export function addMatchmakingRoutes(
  app: FastifyInstance,
  services: Services,
  rooms: OpenRooms,
  holdsClass: HoldsClass,
): void {
  const creations = new AllowanceByAddress(120, 0.2);
  // Every pupil makes one with every visit.
  const benches = new AllowanceByAddress(600, 2);
  const joins = new AllowanceByAddress(1000, 30);

  app.post(`/matchmake/create/${ROOM_TYPE}`, async (request, reply) => {
    const options = joinOptions.safeParse(request.body).data;
    if (!options || (options.bench && options.name === undefined)) return refuse(reply, 400, 'badMessage');
    if (!(options.bench ? benches : creations).spend(request.ip)) return refuse(reply, 429, 'tooFast');
    // A pupil's workbench is where their class is, so that their teacher can look at it.
    const isOfClass = options.bench && (await holdsClass(options.device).catch((error: unknown) => error));
    if (isOfClass instanceof Elsewhere) return forward(request, reply, isOfClass.peer);
    if (isOfClass instanceof Error) return refuse(reply, 503, 'restarting');
    const idler = !isOfClass && (services.isDraining || hopsOf(request) === 0) && (await rooms.directory?.idlest());
    if (idler) return forward(request, reply, idler);
    if (services.isDraining && !options.bench) return refuse(reply, 503, 'restarting');
    if (matchMaker.stats.local.roomCount >= MAX_ROOMS) return refuse(reply, 503, 'serverFull');
    const creation: Creation = options.bench ? { isBench: true } : { code: await freeCode(rooms) };
    const listing = await matchMaker.handleCreateRoom(ROOM_TYPE, creation);
    return matchMaker.reserveSeatFor(listing, { ...options, hasCode: true } satisfies Arrival);
  });

  app.post<{ Params: { code: string } }>('/matchmake/joinById/:code', async (request, reply) => {
    const options = joinOptions.safeParse(request.body).data;
    if (!options) return refuse(reply, 400, 'badMessage');
    if (!joins.spend(request.ip)) return refuse(reply, 429, 'tooFast');
    const { code } = request.params;
    const byCode = rooms.idsByCode.get(tidyCode(code));
    const id = byCode ?? code.toLowerCase();
    const room = /^[0-9a-f]+$/.test(id) ? matchMaker.getLocalRoomById(id) : undefined;
    if (room?.roomName !== ROOM_TYPE) {
      const peer = await rooms.directory?.whoMayHave(code, hopsOf(request));
      return peer ? forward(request, reply, peer) : refuse(reply, 404, 'noSuchRoom');
    }
    const arrival: Arrival = { ...options, hasCode: byCode !== undefined };
    return matchMaker.reserveSeatFor(room.listing, arrival).catch(() => refuse(reply, 503, 'roomFull'));
  });
}
