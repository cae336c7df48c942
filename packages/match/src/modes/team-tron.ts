import type { Mode, Rule } from '../mode.ts';
import { tron } from './tron.ts';

/** What a team says reaches no other team. */
const privateRadio: Rule = {
  equip({ robot, team, member }) {
    robot.radio.keepToTeam(team, member);
  },
};

/** Tron's rules already count in teams, of one robot each. A team-mate's ink is as deadly as any. */
export const teamTron: Mode = { ...tron, rules: (match) => [privateRadio, ...tron.rules(match)] };
