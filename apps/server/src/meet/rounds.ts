// Starting and steering rounds: a team's practice, or a scrimmage.
import { randomInt } from 'node:crypto';
import { MEET_LIMITS, type Noise, type Ruling } from '@inktrack/protocol';
import { Lockstep } from './lockstep.ts';
import type { Meet } from './meet.ts';
import { Declined, type Person } from './person.ts';
import type { Table } from './table.ts';
import type { Team } from './team.ts';
import { isInScrimmage } from './views.ts';

export const freshSeed = (): number => randomInt(2 ** 31);

/** All the tables get one seed, so the noise favours none. */
export async function startRound(meet: Meet, teams: Team[], noise: Noise | null): Promise<void> {
  const { scrimmage } = meet;
  const isScrimmage = isInScrimmage(meet, teams[0]);
  if (teams.some(({ phase }) => phase !== 'ready') || (isScrimmage && scrimmage?.hasStarted))
    throw new Declined('wrongPhase');
  if (meet.services.isDraining) throw new Declined('draining');
  const seed = freshSeed();
  const tables: Table[] = [];
  try {
    for (const team of teams) {
      team.keepSetUp();
      tables.push(team.open(team.setupWith(seed, noise), isScrimmage ? scrimmage?.round : undefined));
    }
    if (isScrimmage) await meet.change((record) => record.rounds++);
  } catch (error) {
    for (const table of tables) table.close();
    throw error;
  }
  if (isScrimmage && scrimmage) scrimmage.hasStarted = true;
  const clock = new Lockstep(tables, () => meet.changed());
  for (const [i, team] of teams.entries()) team.lay(tables[i], clock);
  void clock.run(() => {
    for (const [i, team] of teams.entries()) {
      if (team.table !== tables[i]) continue;
      tables[i].start(team.recording(isScrimmage ? 'contest' : 'practice'));
      if (team.armed !== null && Object.hasOwn(team.project.program.files, team.armed))
        tables[i].send({ kind: 'launch', seat: 0, program: team.programFrom(team.armed) });
      team.armed = null;
    }
  });
}

/** A pause holds every table that shares the clock, on the same tick. */
export async function rule(meet: Meet, { name: by }: Person, team: Team, ruling: Ruling): Promise<void> {
  const { clock, phase } = team;
  if (!clock || phase === 'countdown' || phase === 'confirmed') throw new Declined('wrongPhase');
  const isOfClock = ruling.act === 'pause' || ruling.act === 'resume';
  if (isOfClock && (!team.table?.isInPlay || clock.isPaused === (ruling.act === 'pause')))
    throw new Declined('wrongPhase');
  if (ruling.act === 'confirm' && phase !== 'review') throw new Declined('wrongPhase');
  const mayEnd = ruling.act === 'resume' || ruling.act === 'confirm';
  if (!mayEnd && (team.table?.rulings ?? 0) >= MEET_LIMITS.rulings) throw new Declined('tooManyRulings');
  if (ruling.act === 'pause') clock.pause();
  const affected = isOfClock ? meet.teams.filter((each) => each.clock === clock) : [team];
  await Promise.all(affected.map((each) => each.apply({ kind: 'rule', seat: 0, by, ruling })));
  if (ruling.act === 'resume') clock.resume();
}

export function endScrimmage(meet: Meet): void {
  const teams = meet.scrimmage?.teams ?? [];
  meet.scrimmage = undefined;
  for (const team of teams) team.armed = null;
  for (const team of teams.filter(({ clock }) => clock)) team.clear();
}

export function callScrimmage(meet: Meet, teams: Team[], noise: Noise | null): void {
  if (meet.scrimmage?.teams.some(({ phase }) => phase !== 'ready' && phase !== 'confirmed'))
    throw new Declined('wrongPhase');
  endScrimmage(meet);
  for (const team of teams.filter(({ clock }) => clock)) team.clear();
  meet.scrimmage = { round: meet.record.rounds + 1, teams, noise, hasStarted: false };
}
