// The routes that a pupil may use. None takes a pupil's id, so none can reach another's work.
import * as z from 'zod';
import { AllowanceByAddress } from '../allowance.ts';
import { Declined } from '../class/declined.ts';
import { programSchema } from '../class/records.ts';
import { issueInvitation } from '../class/register.ts';
import { deskView, pupilsView } from '../class/views.ts';
import { bodyOf, PROGRAM_BODY_BYTES, type Route, sendNews } from './class-routing.ts';

export function pupilRoutes(): Route[] {
  const efforts = new AllowanceByAddress(10, 1 / 5);
  const spendEffort = (owner: string): void => {
    if (!efforts.spend(owner)) throw new Declined('tooFast');
  };
  return [
    {
      for: 'both',
      method: 'GET',
      path: '/',
      handle: (call) =>
        sendNews(call, call.enrolment ? pupilsView(call.classroom, call.enrolment) : deskView(call.classroom)),
    },
    {
      for: 'both',
      method: 'GET',
      path: '/starter',
      handle: async ({ classroom }) => ({ program: await classroom.handIns.starter() }),
    },
    {
      for: 'pupil',
      method: 'GET',
      path: '/hand-in',
      handle: ({ classroom, enrolment }) => classroom.handIns.codeOf(enrolment.player.id),
    },
    {
      for: 'pupil',
      method: 'PUT',
      path: '/hand-in',
      bodyLimit: PROGRAM_BODY_BYTES,
      handle({ classroom, enrolment: { player }, request }) {
        spendEffort(classroom.ownerOf(player.id));
        return classroom.handIns.take(player.id, bodyOf(request, z.object({ program: programSchema })).program);
      },
    },
    {
      for: 'pupil',
      method: 'POST',
      path: '/invitation',
      async handle({ classroom, enrolment: { player } }) {
        spendEffort(classroom.ownerOf(player.id));
        return { pass: await classroom.change(({ record }) => issueInvitation(record, player.id)) };
      },
    },
  ];
}
