// The routes for a class's tournaments. Pupils may only look.
import { BOT_LEVELS, CLASS_LIMITS, HEATS, SHOWINGS } from '@inktrack/protocol';
import { matchesCsv, standingsCsv } from '@inktrack/tournament';
import * as z from 'zod';
import { Declined } from '../class/declined.ts';
import { deleteTournament, startTournament } from '../class/organising.ts';
import { entrantId, listOf, shortId, tournamentRules } from '../class/records.ts';
import { summaryOf, tournamentView } from '../class/views.ts';
import { asDownload, bodyOf, type Call, type Route, sendNews, tournamentOf } from './class-routing.ts';

const { format, seed, heatSize, legs } = tournamentRules.shape;
const shown = z.enum(SHOWINGS);
const tournamentRequest = z.strictObject({
  format,
  seed: seed.optional(),
  heatSize: heatSize.default(HEATS.size),
  legs: legs.default(HEATS.legs),
  players: listOf(shortId, CLASS_LIMITS.pupils).optional(),
  bots: listOf(z.enum(BOT_LEVELS), CLASS_LIMITS.bots).default([]),
  shown: shown.default('none'),
});

async function sendCsv(call: Call, table: 'standings' | 'matches'): Promise<unknown> {
  const { classroom, request, reply } = call;
  const run = tournamentOf(call);
  const { tournament } = await run.open();
  const nameOf = (entrant: string): string => run.nameOf(entrant) ?? '(removed)';
  const origin = classroom.premises.services.publicUrl ?? `${request.protocol}://${request.host}`;
  const csv =
    table === 'standings'
      ? standingsCsv(tournament, nameOf)
      : matchesCsv(tournament, nameOf, (id) => `${origin}/replay/${id}`);
  return asDownload(reply, `tournament-${run.record.number}-${table}.csv`, 'text/csv; charset=utf-8').send(csv);
}

async function withdraw(call: Call): Promise<void> {
  const run = tournamentOf(call);
  const { entrant } = bodyOf(call.request, z.object({ entrant: entrantId }));
  if (!(await run.withdraw(entrant))) throw new Declined(run.hasEnded ? 'tournamentOver' : 'noSuchPupil');
}

const ofHost = (method: Route['method'], path: string, handle: (call: Call) => unknown): Route => ({
  for: 'host',
  ...{ method, path: `/tournaments${path}`, handle },
});

export const TOURNAMENT_ROUTES: Route[] = [
  {
    for: 'both',
    method: 'GET',
    path: '/tournaments/:id',
    handle: async (call) => sendNews(call, await tournamentView(tournamentOf(call), call.enrolment?.player.id)),
  },
  ofHost('POST', '', async ({ classroom, request }) =>
    summaryOf(await startTournament(classroom, bodyOf(request, tournamentRequest))),
  ),
  ofHost('PATCH', '/:id', (call) => tournamentOf(call).show(bodyOf(call.request, z.object({ shown })).shown)),
  ofHost('POST', '/:id/pause', (call) => tournamentOf(call).pause()),
  ofHost('POST', '/:id/resume', (call) => tournamentOf(call).resume()),
  ofHost('POST', '/:id/stop', (call) => tournamentOf(call).stop()),
  ofHost('POST', '/:id/withdraw', withdraw),
  ofHost('DELETE', '/:id', (call) => deleteTournament(call.classroom, tournamentOf(call))),
  ofHost('GET', '/:id/standings.csv', (call) => sendCsv(call, 'standings')),
  ofHost('GET', '/:id/matches.csv', (call) => sendCsv(call, 'matches')),
];
