// Classes over HTTP. docs/class-api.md lists the routes.
import { InputError } from '@inktrack/formats';
import type { ClassProblem } from '@inktrack/protocol';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { AllowanceByAddress } from '../allowance.ts';
import { Declined } from '../class/declined.ts';
import { Porter } from '../class/porter.ts';
import type { Keyholder, School } from '../class/school.ts';
import { Elsewhere } from '../cluster/elsewhere.ts';
import { forward } from '../cluster/forwarding.ts';
import type { Password } from '../password.ts';
import { causeOf } from '../storage/faults.ts';
import { deskRoutes } from './class-desk.ts';
import { addDoorRoutes } from './class-door.ts';
import { pupilRoutes } from './class-pupil.ts';
import type { Call, Route } from './class-routing.ts';
import { TOURNAMENT_ROUTES } from './class-tournaments.ts';
import { secretOf } from './device.ts';

/** Any other is a conflict with how the class stands. */
const STATUSES: [status: number, ClassProblem[]][] = [
  [400, ['badMessage', 'badName', 'badClassName', 'badFile']],
  [401, ['badKey']],
  [403, ['hostOnly', 'pupilsOnly', 'wrongPassword', 'wrongPass', 'needsTeamPass', 'classLocked', 'frozen']],
  [404, ['noSuchClass', 'noSuchPupil', 'noSuchTournament', 'noSuchLesson', 'noSuchArena']],
  [413, ['handInTooLarge', 'fileTooLarge']],
  [429, ['tooFast', 'tooManyGuesses']],
  [503, ['storageFailed', 'serverFull', 'restarting']],
];

function asDeclined(error: unknown, { url }: FastifyRequest): Declined {
  if (error instanceof Declined) return error;
  if (error instanceof InputError) return new Declined('badFile', error.message);
  if (!(error instanceof Error && 'statusCode' in error)) return new Declined('storageFailed');
  if (error.statusCode !== 413) return new Declined('badMessage');
  return new Declined(/\/(hand-in|handouts)$/.test(url) ? 'handInTooLarge' : 'fileTooLarge');
}

export const keyedRoutes = (school: School, porter: Porter): Route[] => [
  ...pupilRoutes(),
  ...deskRoutes(school, porter),
  ...TOURNAMENT_ROUTES,
];

function addKeyedRoutes(api: FastifyInstance, school: School, porter: Porter): void {
  // By key, since a whole class may share an address.
  const requests = new AllowanceByAddress(200, 20);
  const strangers = new AllowanceByAddress(1000, 50);

  async function holderFor(route: Route, request: FastifyRequest): Promise<Keyholder> {
    const holder = await school.holderOf(secretOf(request));
    if (!holder) throw new Declined(strangers.spend(request.ip) ? 'badKey' : 'tooFast');
    if (route.for === (holder.enrolment ? 'host' : 'pupil'))
      throw new Declined(holder.enrolment ? 'hostOnly' : 'pupilsOnly');
    return holder;
  }

  for (const route of keyedRoutes(school, porter))
    api.route<{ Params: Record<string, string> }>({
      method: route.method,
      url: route.path,
      bodyLimit: route.bodyLimit,
      // Before any body is read.
      async onRequest(request) {
        const { classroom, enrolment } = await holderFor(route, request);
        if (!requests.spend(enrolment?.pupil.keyHash ?? classroom.record.hostKeyHash)) throw new Declined('tooFast');
        porter.recognise(request.ip, classroom.record.code);
        if (enrolment) classroom.see(enrolment.pupil.id);
      },
      async handler(request, reply) {
        // Asked again, since the key may have been replaced while the body came.
        const call: Call = { ...(await holderFor(route, request)), request, reply };
        const { enrolment } = call;
        const answer = await (route.for === 'pupil'
          ? enrolment && route.handle({ ...call, enrolment })
          : route.handle(call));
        return reply.sent ? reply : (answer ?? reply.code(204).send());
      },
    });
}

export async function serveClasses(app: FastifyInstance, school: School, password: Password): Promise<void> {
  const porter = new Porter(school, password);
  await app.register(async (api) => {
    api.addContentTypeParser(
      ['application/octet-stream', 'application/zip', 'text/csv'],
      { parseAs: 'buffer' },
      async (_: unknown, body: Buffer) => body,
    );
    api.addHook('onRequest', async (_request, reply) => {
      reply.header('cache-control', 'no-store');
    });
    api.setErrorHandler((error, request, reply) => {
      if (error instanceof Elsewhere) return forward(request, reply, error.peer);
      const { problem, detail } = asDeclined(error, request);
      if (problem === 'storageFailed')
        school.premises.services.log(`A class cannot be read or changed: ${causeOf(error)}.`);
      const [status] = STATUSES.find(([, problems]) => problems.includes(problem)) ?? [409];
      return reply.code(status).type('application/json').send({ error: problem, detail });
    });
    await api.register(async (door) => addDoorRoutes(door, school, porter), { prefix: '/api/classes' });
    await api.register(async (inside) => addKeyedRoutes(inside, school, porter), { prefix: '/api/class' });
  });
}
