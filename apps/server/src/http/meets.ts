// The way into FLL meets. docs/cli.md lists the routes.
import { MEET_ROOM_TYPE, type MeetRefusal, meetOptions, newMeet, nickname } from '@inktrack/protocol';
import type { FastifyInstance } from 'fastify';
import { AllowanceByAddress } from '../allowance.ts';
import { Elsewhere } from '../cluster/elsewhere.ts';
import { forward } from '../cluster/forwarding.ts';
import { Doors } from '../meet/doors.ts';
import type { Arrival, MeetServices } from '../meet/meet.ts';
import { Declined } from '../meet/person.ts';
import type { Password } from '../password.ts';
import { causeOf } from '../storage/faults.ts';

const STATUSES: Partial<Record<MeetRefusal, number>> = {
  noSuchMeet: 404,
  nameTaken: 409,
  tooFast: 429,
  roomFull: 503,
  serverFull: 503,
  notSaved: 503,
  restarting: 503,
};

/** Reserves a place in the meet's room, as colyseus.js expects. */
export type Reserve = (meetId: string, arrival: Arrival) => Promise<unknown>;

export async function serveMeets(
  app: FastifyInstance,
  { store, log }: MeetServices,
  password: Password,
  reserve: Reserve,
): Promise<void> {
  const doors = new Doors(store);
  const foundings = new AllowanceByAddress(60, 1 / 60);
  const visits = new AllowanceByAddress(1000, 30);

  await app.register(async (api) => {
    api.addHook('onRequest', async (request, reply) => {
      reply.header('cache-control', 'no-store');
      if (!visits.spend(request.ip)) throw new Declined('tooFast');
    });
    api.setErrorHandler((error, request, reply) => {
      if (error instanceof Elsewhere) return forward(request, reply, error.peer);
      const isOfRequest = error instanceof Error && 'statusCode' in error;
      const reason = error instanceof Declined ? error.reason : isOfRequest ? 'badMessage' : 'notSaved';
      if (reason === 'notSaved') log(`A meet cannot be read or stored: ${causeOf(error)}.`);
      return reply.code(STATUSES[reason] ?? 400).send({ error: reason });
    });

    api.post('/api/meets', async (request, reply) => {
      const { data, error } = newMeet.safeParse(request.body);
      if (!data) throw new Declined(error.issues.some(({ code }) => code === 'custom') ? 'badName' : 'badMessage');
      const fault = password.faultOf(request.ip, data.password ?? '');
      if (fault === 'wrongPassword') return reply.code(403).send({ error: 'badPassword' });
      if (fault || !foundings.spend(request.ip)) throw new Declined('tooFast');
      return doors.found(data.name, data.teams);
    });

    api.post('/api/meets/find', async (request) => {
      const options = meetOptions.safeParse(request.body).data;
      if (!options) throw new Declined('badMessage');
      return (await doors.open(request.ip, options.door)).door;
    });

    api.post(`/matchmake/joinOrCreate/${MEET_ROOM_TYPE}`, async (request) => {
      const options = meetOptions.safeParse(request.body).data;
      if (!options) throw new Declined('badMessage');
      const { name, token, device } = options;
      const { door, code } = await doors.open(request.ip, options.door);
      if (door.role !== 'spectator' && !token && !nickname.safeParse(name).success) throw new Declined('badName');
      return reserve(door.id, {
        role: door.role,
        code: door.role === 'member' ? code : undefined,
        name,
        token,
        device,
      });
    });
  });
}
