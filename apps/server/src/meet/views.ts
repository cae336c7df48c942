// What each page is told of a meet.
import { scoreOf } from '@inktrack/formats';
import { type MeetView, type PersonView, ranksOf, type TableView, type TeamView } from '@inktrack/protocol';
import type { Meet } from './meet.ts';
import type { Person } from './person.ts';
import type { Team } from './team.ts';

export const isInScrimmage = (meet: Meet, team: Team): boolean => meet.scrimmage?.teams.includes(team) ?? false;

export function mayRule(meet: Meet, person: Person, team: Team): boolean {
  if (person.role === 'referee') return true;
  const isWatched = team.onlookers.some((each) => each.role === 'referee' && each.team !== team);
  return person.team === team && !isWatched && !isInScrimmage(meet, team);
}

function personView({ id, name, colorIndex, role, team, looksAt }: Person): PersonView {
  return { id, name, colorIndex, isReferee: role === 'referee', team: team?.id ?? null, looksAt: looksAt?.id ?? null };
}

function teamViews(meet: Meet): TeamView[] {
  const { sheet, opponent } = meet.season.game;
  const ranks = ranksOf(meet.teams.map(({ record }) => record.results.map(({ score }) => score)));
  return meet.teams.map((team, i) => {
    const { id, name, results } = team.record;
    const state = team.clock && team.table?.state;
    const score = state ? scoreOf(sheet, state, opponent).total : null;
    return {
      id,
      name,
      code: null,
      phase: team.phase,
      score,
      results,
      rank: ranks[i],
      inScrimmage: isInScrimmage(meet, team),
      isArmed: team.dueToLaunch !== null,
    };
  });
}

function tableView(meet: Meet, person: Person, team: Team): TableView {
  const { table, clock, control, record } = team;
  const isInside = person.team === team || person.role === 'referee';
  const nextNoise = isInScrimmage(meet, team) ? meet.scrimmage?.noise : record.noise;
  return {
    team: team.id,
    phase: team.phase,
    countdown: clock?.countdown ?? 0,
    isSkipping: clock?.isSkipping ?? false,
    state: table?.state ?? null,
    notes: table?.notes ?? [],
    matchId: table?.matchId ?? null,
    control: control ? { id: control.id, name: control.name } : null,
    askers: team.askers.map(({ id }) => id),
    armed: isInside ? team.dueToLaunch : null,
    noise: (clock ? table?.setup.noise : nextNoise) ?? null,
    mayRule: mayRule(meet, person, team),
    positions: isInside ? record.positions : [],
  };
}

function scrimmageView({ scrimmage }: Meet): MeetView['scrimmage'] {
  if (!scrimmage) return null;
  const isDone = scrimmage.teams.every(({ phase }) => phase === 'confirmed' || phase === 'ready');
  const { round, hasStarted, noise } = scrimmage;
  return { round, phase: hasStarted ? (isDone ? 'done' : 'playing') : 'called', noise };
}

/** Sends each page its view, if that has changed. Returns false if one that is behind is still owed its own. */
export function showViews(meet: Meet): boolean {
  const present = meet.present();
  const people = present.filter(({ role }) => role !== 'spectator').map(personView);
  const teams = teamViews(meet);
  const { id, name } = meet.record;
  const common = { id, name, people, spectators: present.length - people.length, scrimmage: scrimmageView(meet) };
  const viewFor = (person: Person): { view: MeetView; text: string } => {
    const view: MeetView = {
      ...common,
      me: person.role === 'spectator' ? null : personView(person),
      teams: teams.map((each, i) =>
        person.role === 'referee' || person.team?.id === each.id ? { ...each, code: meet.teams[i].record.code } : each,
      ),
      table: person.looksAt ? tableView(meet, person, person.looksAt) : null,
      publicUrl: meet.services.publicUrl,
    };
    return { view, text: JSON.stringify(view) };
  };
  const ofSpectators = new Map<Team | undefined, ReturnType<typeof viewFor>>();
  for (const person of present.filter(({ isBusy }) => !isBusy)) {
    const shown = (person.role === 'spectator' && ofSpectators.get(person.looksAt)) || viewFor(person);
    if (person.role === 'spectator') ofSpectators.set(person.looksAt, shown);
    if (shown.text !== person.lastView) person.send('view', shown.view);
    person.lastView = shown.text;
  }
  return !present.some(({ isBusy }) => isBusy);
}
