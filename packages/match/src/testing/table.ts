import { practiceSeason, scoreOf, standardRobot, wearing, withStockAttachments } from '@inktrack/formats';
import { driving, openMatch } from './index.ts';

export const fllRobot = (...worn) => wearing(withStockAttachments(standardRobot()), worn);

/** A program that knows where it starts, and has `go(x, y)`, `face(heading)` and `arm`. */
export const navigating = ({ x, y, heading }, source) =>
  driving(`import math
arm = Motor(Port.F)
robot.use_gyro(True)
robot.settings(straight_speed=300, turn_rate=200)
here = [${x}, ${y}]
def face(heading):
    robot.turn((heading - ${heading} - robot.angle() + 180) % 360 - 180)
def go(x, y):
    face(math.degrees(math.atan2(x - here[0], y - here[1])))
    robot.straight(math.sqrt((x - here[0]) ** 2 + (y - here[1]) ** 2))
    here[:] = [x, y]
${source}`);

export const LEFT = { x: -900, y: -440, heading: 0 };
export const RIGHT = { x: 890, y: -440, heading: 0 };

export function openTable(entrant = {}, setup = {}) {
  return openMatch([{ robot: fllRobot('Frame'), ...entrant }], { mode: 'fll', arena: practiceSeason(), ...setup });
}

/** Each mission's points, by its id. */
export function pointsOf(match) {
  const { missions } = scoreOf(match.arena.game.sheet, match.table.state);
  return Object.fromEntries(missions.map(({ mission, points }) => [mission.id, points]));
}
