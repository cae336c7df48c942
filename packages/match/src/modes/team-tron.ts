import type { Mode, Rule } from '../mode.ts';
import { tron } from './tron.ts';

/** What a team says on its channel reaches no other, and nothing from another gets in. */
const privateRadio: Rule = {
  equip({ robot, team }) {
    robot.radio.channel = team;
  },
};

/** Tron's rules already count in teams, of one robot each. A team-mate's ink is as deadly as any. */
export const teamTron: Mode = { ...tron, rules: (match) => [privateRadio, ...tron.rules(match)] };
