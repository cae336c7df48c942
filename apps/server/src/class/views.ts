// What each role may see of a class. Nothing else leaves the server, so no record is ever spread into a view.
import type {
  Contest,
  ContestView,
  DeskView,
  PlayerView,
  PupilsView,
  TournamentSummary,
  TournamentView,
} from '@inktrack/protocol';
import type { Classroom } from './classroom.ts';
import type { PlayerRecord } from './records.ts';
import type { Enrolment } from './register.ts';
import type { TournamentRun } from './tournament-run.ts';

const LADDER_BOUTS = 300;

export function contestView({ arena, robot, ...rules }: Contest): ContestView {
  return { ...rules, arena: arena?.name ?? null, robot: robot?.name ?? null };
}

function playerView(classroom: Classroom, { id, name, isTeam, pupils, handIn }: PlayerRecord): PlayerView {
  return {
    id,
    name,
    isTeam,
    pupils: pupils.map(({ id, name, hasJoined }) => ({ id, name, hasJoined, isHere: classroom.isHere(id) })),
    handIn,
    watchId: classroom.benchOf(id)?.watchId ?? null,
  };
}

export function summaryOf(run: TournamentRun): TournamentSummary {
  const { id, number, plan, contest, startedAt, shown, state, ending } = run.record;
  const { played = 0, total = 0 } = ending ?? run.tournament?.progress ?? {};
  const hasFault = run.hasFault && !ending;
  return {
    ...{ id, number, contest, startedAt, shown, played, total, hasFault },
    format: plan.format,
    isLive: run.isLive,
    state: hasFault ? 'paused' : state,
    champions: ending?.champions.flatMap((entrant) => run.nameOf(entrant) ?? []) ?? [],
  };
}

/** Of a ladder's bouts, it has only the latest, and the latest of the player who asks. */
export async function tournamentView(run: TournamentRun, playerId = ''): Promise<TournamentView> {
  const { entrants, standings, groups, bouts: all } = (await run.open()).tournament;
  const own = all.filter(({ sides }) => sides.includes(playerId));
  const latest = new Set([...own.slice(-LADDER_BOUTS), ...all.slice(-LADDER_BOUTS)]);
  const bouts = run.record.plan.format === 'ladder' ? all.filter((bout) => latest.has(bout)) : all;
  const names = entrants.map((entrant) => [entrant, run.nameOf(entrant)]);
  return { ...summaryOf(run), names: Object.fromEntries(names), standings, groups, bouts, playing: [...run.playing] };
}

function sharedView(classroom: Classroom, owner: string) {
  const { id, name, isLocked, isFrozen, handouts } = classroom.record;
  return {
    ...{ id, name, isLocked, isFrozen, handouts },
    contest: contestView(classroom.contest),
    tournaments: classroom.tournaments.map(summaryOf).reverse(),
    stage: classroom.stage.view(owner),
  };
}

export function deskView(classroom: Classroom): DeskView {
  const { arenas, publicUrl } = classroom.premises.services;
  return {
    ...sharedView(classroom, classroom.owner),
    role: 'host',
    code: classroom.record.code,
    players: classroom.record.players.map((player) => playerView(classroom, player)),
    arenas: [...arenas].map(([id, { name }]) => ({ id, name })),
    publicUrl,
  };
}

export function pupilsView(classroom: Classroom, { player, pupil }: Enrolment): PupilsView {
  return {
    ...sharedView(classroom, classroom.ownerOf(player.id)),
    role: 'pupil',
    pupilId: pupil.id,
    player: playerView(classroom, player),
  };
}
