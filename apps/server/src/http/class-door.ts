// The routes that need no key: founding a class, and getting into one.
import { type Admission, CLASS_LIMITS, type Doorplate } from '@inktrack/protocol';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { AllowanceByAddress } from '../allowance.ts';
import type { Classroom } from '../class/classroom.ts';
import { Declined } from '../class/declined.ts';
import type { Porter } from '../class/porter.ts';
import { className } from '../class/records.ts';
import { enrolments, join, recover } from '../class/register.ts';
import { restoreClass } from '../class/restoring.ts';
import type { School } from '../class/school.ts';
import { bodyOf, fileOf } from './class-routing.ts';

const typed = z.string().max(200);
const withCode = z.object({ code: typed });

/** A header holds only ASCII, so the password comes as in a URL. */
function passwordOf({ headers }: FastifyRequest): string {
  const given = String(headers['x-inktrack-password'] ?? '');
  try {
    return decodeURIComponent(given);
  } catch {
    return given;
  }
}

export function addDoorRoutes(api: FastifyInstance, school: School, porter: Porter): void {
  const foundings = new AllowanceByAddress(60, 1 / 60);
  const onRequest = async (request: FastifyRequest): Promise<void> => {
    porter.checkPassword(request.ip, passwordOf(request));
    if (!foundings.spend(request.ip)) throw new Declined('tooFast');
  };
  const admission = ({ record }: Classroom, admitted: Pick<Admission, 'key' | 'pupilName'>): Admission => ({
    classId: record.id,
    className: record.name,
    ...admitted,
  });

  api.get('/', async () => ({ needsPassword: porter.needsPassword }));

  api.post('/', { onRequest }, async (request) => {
    const name = className.safeParse(bodyOf(request, z.object({ name: z.string() })).name).data;
    if (name === undefined) throw new Declined('badClassName');
    return school.found({ name });
  });

  // A class file is held in memory, so only one at a time.
  let isRestoring = false;
  api.post(
    '/restore',
    {
      bodyLimit: CLASS_LIMITS.fileBytes,
      async onRequest(request, reply) {
        await onRequest(request);
        if (isRestoring) throw new Declined('serverFull');
        isRestoring = true;
        reply.raw.once('close', () => (isRestoring = false));
      },
    },
    (request) => restoreClass(school, fileOf(request)),
  );

  api.post('/find', async (request): Promise<Doorplate> => {
    const { record } = await porter.find(request.ip, bodyOf(request, withCode).code);
    const waiting = enrolments(record).flatMap(({ pupil }) => (pupil.hasJoined || record.isLocked ? [] : pupil.name));
    return { id: record.id, name: record.name, isLocked: record.isLocked, waiting };
  });

  api.post('/join', async (request) => {
    const { code, ...joiner } = bodyOf(
      request,
      withCode.extend({ name: typed, team: typed.optional(), pass: typed.optional() }),
    );
    const classroom = await porter.find(request.ip, code);
    const enter = () => classroom.change(({ record }) => join(record, joiner));
    return admission(classroom, await (joiner.pass ? porter.tryPass(request.ip, classroom, enter) : enter()));
  });

  api.post('/recover', async (request) => {
    const { code, pass } = bodyOf(request, withCode.extend({ pass: typed }));
    const classroom = await porter.find(request.ip, code);
    const enter = () => classroom.change(({ record }) => recover(record, pass));
    return admission(classroom, await porter.tryPass(request.ip, classroom, enter));
  });
}
