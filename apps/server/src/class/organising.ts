// What a host does that reaches across a class's register, files, matches and tournaments.
import { randomInt } from 'node:crypto';
import { InputError, LIMITS } from '@inktrack/formats';
import {
  type BotLevel,
  CLASS_LIMITS,
  type Contest,
  ROBOTS_PER_SIDE,
  type Showing,
  type TournamentPlan,
} from '@inktrack/protocol';
import { checkSetup, starterProgram } from '@inktrack/runner';
import { boutSetup, Tournament } from '@inktrack/tournament';
import { randomId } from '../secrets.ts';
import type { FileChanges } from '../storage/classes.ts';
import { deleteMatches, deleteOwned, renameInMatches } from '../storage/whole-matches.ts';
import type { Classroom } from './classroom.ts';
import { Declined } from './declined.ts';
import { CLASS_VERSION, type ClassRecord, FILES, type PlayerRecord, type TournamentRecord } from './records.ts';
import { hasJoined, playerWithId, pupilWithId, removePupil } from './register.ts';
import { TournamentRun } from './tournament-run.ts';
import { contestView } from './views.ts';

const REMOVED = 'Removed';

export function checkPlayable(contest: Contest, sides = 2): void {
  const program = starterProgram(contest.mode);
  const entrants = Array.from({ length: sides }, (_, i) => ({ name: `Robot ${i + 1}`, program }));
  try {
    checkSetup(boutSetup(contest, entrants, 1));
  } catch (error) {
    throw error instanceof InputError ? new Declined('unplayable', error.message) : error;
  }
}

/** Every hand-in is tried again, since it may fail by the new rules. */
export async function changeContest(classroom: Classroom, part: Partial<Contest>): Promise<void> {
  await classroom.change((change) => {
    change.contest = { ...classroom.contest, ...part };
    checkPlayable(change.contest);
    for (const { handIn } of change.record.players) if (handIn) handIn.verdict = null;
  });
  classroom.handIns.tryWaiting();
}

/** The old name also leaves the replays, since it may have been a rude one. */
export async function rename(classroom: Classroom, edit: (record: ClassRecord) => PlayerRecord): Promise<void> {
  const { id, name } = await classroom.change((change) => {
    const player = edit(change.record);
    if (player.name !== playerWithId(classroom.record, player.id).name)
      change.also = ({ db }) => renameInMatches(db, classroom.ownerOf(player.id), player.name);
    return player;
  });
  classroom.stage.rename(classroom.ownerOf(id), name);
  const bench = classroom.benchOf(id);
  bench?.rename(bench.roster.seats[0], name);
}

/** With a player's last pupil go its programs, its saved work, and its name. Its tournament matches stay. */
export async function remove(classroom: Classroom, pupilId: string): Promise<void> {
  const { player } = pupilWithId(classroom.record, pupilId);
  const owner = classroom.ownerOf(player.id);
  if (player.pupils.length === 1) {
    for (const run of [...classroom.tournaments]) if (!run.hasEnded) await run.withdraw(player.id);
    classroom.stage.rename(owner, REMOVED);
  }
  await classroom.change((change) => {
    if (removePupil(change.record, pupilId).pupils.length > 0) return;
    change.files[FILES.handIn(player.id)] = null;
    for (const { record } of classroom.tournaments) change.files[FILES.entry(record.id, player.id)] = null;
    change.also = async ({ db }) => {
      await renameInMatches(db, owner, REMOVED);
      await deleteOwned(db, [owner]);
    };
  });
}

export interface TournamentRequest extends Omit<TournamentPlan, 'entrants' | 'seed'> {
  /** Without one, a random one. */
  seed?: number;
  /** Without them, all who have handed in. */
  players?: string[];
  bots: BotLevel[];
  shown: Showing;
}

export function checkPlan(plan: TournamentPlan, contest: Contest): void {
  if (plan.entrants.length < 2 && plan.format !== 'ladder') throw new Declined('needEntrants');
  const tournament = new Tournament(plan);
  if (tournament.progress.total > CLASS_LIMITS.matches) throw new Declined('tooManyMatches');
  // A final can be larger than any heat before it.
  if (plan.format === 'heats') checkPlayable(contest, Math.min(plan.heatSize, plan.entrants.length));
  checkPlayable(contest);
}

export async function startTournament(classroom: Classroom, request: TournamentRequest): Promise<TournamentRun> {
  const { players: chosen, bots, shown, seed = randomInt(0xffff_ffff), ...rules } = request;
  const run = await classroom.inTurn(async () => {
    const { contest, record, tournaments } = classroom;
    if (tournaments.length >= CLASS_LIMITS.tournaments) throw new Declined('tooManyTournaments');
    // Sorted by name, so that the seed alone decides the draw, and not the order of joining.
    const players = record.players
      .filter((player) => (chosen ? chosen.includes(player.id) && hasJoined(player) : player.handIn))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ id }) => id);
    const heatSize = Math.min(rules.heatSize, LIMITS.robots / ROBOTS_PER_SIDE[contest.mode]);
    const plan = { ...rules, heatSize, seed, entrants: [...players, ...bots.map((_, i) => `bot${i + 1}`)] };
    checkPlan(plan, contest);
    const started: TournamentRecord = {
      version: CLASS_VERSION,
      id: randomId(),
      number: (tournaments.at(-1)?.record.number ?? 0) + 1,
      startedAt: Date.now(),
      plan,
      bots,
      contest: contestView(contest),
      shown,
      state: 'running',
      ending: null,
    };
    const files: FileChanges = { [FILES.rulesOf(started.id)]: contest };
    for (const id of players) files[FILES.entry(started.id, id)] = await classroom.handIns.programOf(id);
    await classroom.store(async (store) => {
      await store.saveTournament(classroom.id, started);
      await store.saveFiles(classroom.id, files);
    });
    const run = new TournamentRun(classroom, started);
    await run.open();
    tournaments.push(run);
    return run;
  });
  if (run.isLive) await run.pause();
  run.drive();
  return run;
}

/** With its replays. */
export async function deleteTournament(classroom: Classroom, run: TournamentRun): Promise<void> {
  if (!run.hasEnded) await run.stop();
  const { tournament } = await run.open();
  const { id } = run.record;
  const names = [FILES.rulesOf(id), ...tournament.entrants.map((entrant) => FILES.entry(id, entrant))];
  await classroom.inTurn(async () => {
    await classroom.store(async (store) => {
      await deleteMatches(
        store.db,
        tournament.bouts.flatMap(({ result }) => result?.matchId ?? []),
      );
      await store.saveFiles(classroom.id, Object.fromEntries(names.map((name) => [name, null])));
      await store.deleteTournament(id);
    });
    if (classroom.tournaments.includes(run)) classroom.tournaments.splice(classroom.tournaments.indexOf(run), 1);
  });
}
