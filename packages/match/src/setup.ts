import {
  type Arena,
  BUILTIN_ARENAS,
  InputError,
  isSeason,
  LIMITS,
  layOut,
  type Robot,
  type Start,
} from '@inktrack/formats';
import { length3, seededRandom } from '@inktrack/geometry';
import { hasTeams, lineUp, type MatchSetup, type ModeName, SEAT_COLORS, TICK_SECONDS } from '@inktrack/protocol';
import { MODES } from './modes/index.ts';

/** Robots that start nearer than this are inside each other. */
const LEAST_GAP_MM = 100;

export function checkRobot(mode: ModeName, robot: Robot): void {
  const hasPen = layOut(robot).some(({ parts }) => parts.some(({ part }) => part.type === 'pen'));
  if (MODES[mode].needsPen && !hasPen)
    throw new InputError(`The robot "${robot.name}" has no pen, and ${mode} needs one.`);
}

function checkTeams(setup: MatchSetup): void {
  const { entrants } = setup;
  const teamless = entrants.find(({ team }) => team === undefined);
  if (teamless && entrants.some(({ team }) => team !== undefined))
    throw new InputError(`${teamless.name} has no team. Give every robot one, or none.`);
  const seats = lineUp(setup);
  seats.forEach(({ team, colorIndex }, i) => {
    const { name } = entrants[i];
    if (!(team in SEAT_COLORS))
      throw new InputError(`${name} is in team ${team}, but teams count from 0 to ${SEAT_COLORS.length - 1}.`);
    const twin = seats.findIndex((other) => other.colorIndex === colorIndex && other.team !== team);
    if (twin >= 0) throw new InputError(`${name} and ${entrants[twin].name} are rivals, and cannot share a colour.`);
  });
}

function checkTable(robots: number, arena: Arena): void {
  if (robots > 1) throw new InputError(`An FLL table has one robot, not ${robots}.`);
  if (!isSeason(arena))
    throw new InputError(`The arena "${arena.name}" has no "game", so no FLL round can be played in it.`);
}

/** A robot's own start comes first, then the arena's if it has enough for everyone, then the mode's. */
function placeRobots({ mode, entrants, seed }: MatchSetup, arena: Arena): Start[] {
  const usual =
    arena.starts.length >= entrants.length
      ? arena.starts
      : MODES[mode].starts(entrants.length, arena, seededRandom(seed));
  const starts = entrants.map(({ start }, i) => start ?? usual[i]);
  starts.forEach(({ x, y, z = 0 }, i) => {
    const where = `${entrants[i].name} would start at ${Math.round(x)},${Math.round(y)}`;
    if (2 * Math.abs(x) > arena.size[0] || 2 * Math.abs(y) > arena.size[1]) {
      throw new InputError(`${where}, outside the arena "${arena.name}" (${arena.size.join(' by ')} mm).`);
    }
    const other = starts.findIndex((start) => length3(start.x - x, start.y - y, (start.z ?? 0) - z) < LEAST_GAP_MM);
    if (other < i) throw new InputError(`${where}, on top of ${entrants[other].name}.`);
  });
  return starts;
}

/** Fills in what a setup leaves to its mode, or says why it cannot be played. */
export function checkSetup(setup: MatchSetup): { arena: Arena; seconds: number; starts: Start[] } {
  const mode = MODES[setup.mode];
  const count = setup.entrants.length;
  if (count < 1 || count > LIMITS.robots)
    throw new InputError(`A match has 1 to ${LIMITS.robots} robots, not ${count}.`);
  const chosen = setup.arena ?? BUILTIN_ARENAS[mode.arena](count);
  if (setup.mode === 'fll') checkTable(count, chosen);
  const seconds = setup.seconds ?? (setup.mode === 'fll' ? chosen.game?.seconds : undefined) ?? mode.seconds;
  if (!(seconds >= TICK_SECONDS && seconds <= LIMITS.matchSeconds)) {
    throw new InputError(`A match lasts from ${TICK_SECONDS} to ${LIMITS.matchSeconds} seconds, not ${seconds}.`);
  }
  for (const { robot } of setup.entrants) checkRobot(setup.mode, robot);
  if (hasTeams(setup.mode)) checkTeams(setup);
  const arena = mode.adapt?.(chosen) ?? chosen;
  return { arena, seconds, starts: placeRobots(setup, arena) };
}
