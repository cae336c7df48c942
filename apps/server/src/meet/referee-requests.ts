// What referees ask of a meet's teams and season.
import { InputError, parseSeason, practiceSeason, type Season, standardRobot, tidyText } from '@inktrack/formats';
import { MEET_LIMITS, type MeetMessages, TEAM_CODE_LENGTH, TICK_SECONDS } from '@inktrack/protocol';
import { randomCode, randomId } from '../secrets.ts';
import type { MeetStore } from '../storage/meets.ts';
import { type Meet, standardRobotFile, starterProject } from './meet.ts';
import { Declined, type Person } from './person.ts';
import { FILES, ownerOf, type TeamRecord, UNTOUCHED } from './record.ts';
import { endScrimmage } from './rounds.ts';
import { Team } from './team.ts';
import { changeTeam } from './team-requests.ts';
import { isInScrimmage } from './views.ts';

async function freeCode(store: MeetStore): Promise<string> {
  const code = randomCode(TEAM_CODE_LENGTH);
  return (await store.idBehind(code)) ? freeCode(store) : code;
}

export async function newTeamRecord(store: MeetStore, name: string): Promise<TeamRecord> {
  return {
    id: randomId(),
    name,
    code: await freeCode(store),
    results: [],
    positions: [],
    setUp: UNTOUCHED,
    noise: null,
  };
}

function checkName(meet: Meet, name: string, own?: Team): void {
  if (meet.teams.some((team) => team !== own && team.record.name.toLowerCase() === name.toLowerCase()))
    throw new Declined('nameTaken');
}

/** Whoever had no table to look at gets the first. */
function findTables(meet: Meet): void {
  for (const person of meet.present()) if (!person.looksAt) meet.look(person, meet.teams.at(0));
}

export async function addTeam(meet: Meet, name: string): Promise<void> {
  if (meet.teams.length >= MEET_LIMITS.teams) throw new Declined('tooManyTeams');
  checkName(meet, name);
  const record = await newTeamRecord(meet.store, name);
  await meet.change(({ teams }) => teams.push(record));
  meet.teams.push(new Team(meet, record.id, starterProject(), standardRobotFile()));
  findTables(meet);
}

export async function renameTeam(meet: Meet, team: Team, name: string): Promise<void> {
  checkName(meet, name, team);
  await changeTeam({ meet, team }, (record) => (record.name = name));
}

export async function removeTeam(meet: Meet, team: Team): Promise<void> {
  if (isInScrimmage(meet, team)) throw new Declined('inScrimmage');
  await meet.change(
    (record) => (record.teams = record.teams.filter(({ id }) => id !== team.id)),
    { [FILES.project(team.id)]: null, [FILES.robot(team.id)]: null },
    () => meet.retire(team),
  );
  findTables(meet);
}

export async function newCode(meet: Meet, team: Team): Promise<void> {
  const code = await freeCode(meet.store);
  await changeTeam({ meet, team }, (record) => (record.code = code));
  meet.sendAway(team);
}

/** Only playing it shows whether its picture can be read, and whether a robot has anywhere to start. */
async function playable({ services }: Meet, { name, text }: { name: string; text: string }): Promise<Season> {
  const arena = parseSeason(tidyText(text), name);
  const entrants = [{ name: 'The standard robot', robot: standardRobot() }];
  const { result } = await services.checks
    .play({ mode: 'fll', seed: 1, seconds: TICK_SECONDS, arena, entrants })
    .catch((error: Error) => {
      throw error.message.startsWith('InputError: ')
        ? new InputError(error.message.replace('InputError: ', ''))
        : error;
    });
  if (!result.table?.isHome)
    throw new InputError(`${name} has no launch area, inside a home, with room for the standard robot.`);
  return arena;
}

export async function chooseSeason(meet: Meet, person: Person, { file }: MeetMessages['season']): Promise<void> {
  if (meet.hasRoundToLose) throw new Declined('roundUnderWay');
  const season = await (file ? playable(meet, file) : Promise.resolve(practiceSeason())).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    person.send('rejected', { what: 'season', error: error.message });
  });
  if (!season) return;
  await meet.change(
    ({ teams }) => {
      for (const team of teams) team.setUp = UNTOUCHED;
    },
    { [FILES.season]: file && season },
    () => {
      if (meet.scrimmage?.hasStarted) endScrimmage(meet);
      for (const team of meet.teams) {
        team.trials?.drop();
        team.trials = undefined;
        team.clear();
      }
    },
  );
  meet.setSeason(season);
}

export async function deleteMeet(meet: Meet): Promise<void> {
  const { id } = meet.record;
  await meet.close(false);
  try {
    await meet.services.archive.settle([ownerOf(id)]);
    await meet.store.delete(id);
  } finally {
    meet.dismiss();
  }
}
