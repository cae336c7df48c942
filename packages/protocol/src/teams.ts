// Who plays with whom. No two teams have one colour, so whatever knows the robots' colours also knows their teams.
import type { MatchSetup, ModeName } from './match.ts';

/** How many robots one entrant of a tournament fields. */
export const ROBOTS_PER_SIDE: Record<ModeName, number> = { tron: 1, 'team-tron': 2, sumo: 1, practice: 1, fll: 1 };

export const hasTeams = (mode: ModeName): boolean => ROBOTS_PER_SIDE[mode] > 1;

/** Seats 0 and 1 are a team, 2 and 3 the next, and so on. An odd one at the end is a team by itself. */
export const usualTeam = (mode: ModeName, seat: number): number => Math.floor(seat / ROBOTS_PER_SIDE[mode]);

export interface TeamPlace {
  team: number;
  /** Which of the team's robots it is, counted from 0. */
  member: number;
  colorIndex: number;
}

/** Where each seat belongs. In a mode without teams, each robot is a team of one. */
export function lineUp({ mode, entrants }: Pick<MatchSetup, 'mode' | 'entrants'>): TeamPlace[] {
  const teams = entrants.map(({ team }, seat) => (hasTeams(mode) ? team : undefined) ?? usualTeam(mode, seat));
  return teams.map((team, seat) => ({
    team,
    member: teams.slice(0, seat).filter((earlier) => earlier === team).length,
    colorIndex: entrants[teams.indexOf(team)]?.colorIndex ?? team,
  }));
}

/** Gathers team-mates, in the order of their first seats. In a mode without teams, each robot is a side of its own. */
export function sidesOf<Member>(mode: ModeName, members: Member[], colorOf: (member: Member) => unknown): Member[][] {
  if (!hasTeams(mode)) return members.map((member) => [member]);
  return [...new Set(members.map(colorOf))].map((color) => members.filter((member) => colorOf(member) === color));
}

/** Team-mates who share a name are told apart by their numbers in the team, as in "Ada 1" and "Ada 2". */
export function nameInTeam<Member extends { name: string }>(member: Member, team: Member[]): string {
  const isShared = team.some((mate) => mate !== member && mate.name === member.name);
  return isShared ? `${member.name} ${team.indexOf(member) + 1}` : member.name;
}

/** Each name once. */
export const namesOf = (team: { name: string }[]): string[] => [...new Set(team.map(({ name }) => name))];
