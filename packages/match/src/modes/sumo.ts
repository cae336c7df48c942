import { type Arena, BOUNDARY_BAND, type Start, SUMO_FLOOR } from '@inktrack/formats';
import { cosDeg, length2, reflection, rgbFromHex, sinDeg, wrapDeg } from '@inktrack/geometry';
import type { Mode, Rule, Timing } from '../mode.ts';
import {
  closeBoundary,
  endAtTimeLimit,
  lastTeamWins,
  leaveAndRank,
  outOnError,
  outWhenFallen,
} from './common-rules.ts';

/** Robots start on a circle, side-on to the middle, so that each has to look for its rivals. */
const START = { ring: { duel: 0.5, crowd: 0.8 }, jitterMm: 20, jitterDeg: 30 };
/** On a floor that reflects more, a colour sensor could mistake it for the border. */
const BRIGHTEST_FLOOR = 30;

/** The ring stays whole for a third of the match, and is gone at the time limit. */
const closing = ({ seconds, setup: { closedAt = seconds } }: Timing) => ({ from: closedAt / 3, to: closedAt });

/** The radius inside the border. An arena without a boundary of its own gets the largest ring that fits on its floor. */
function ringOf(arena: Arena): number {
  return arena.boundary ?? Math.min(...arena.size) / 2 - BOUNDARY_BAND.widthMm;
}

/** Any arena will do, once its floor is dark and nobody starts outside the ring. */
function adapt(arena: Arena): Arena {
  return {
    ...arena,
    floor: reflection(rgbFromHex(arena.floor)) > BRIGHTEST_FLOOR ? SUMO_FLOOR : arena.floor,
    starts: arena.starts.filter(({ x, y }) => length2(x, y) < ringOf(arena)),
  };
}

function circle(count: number, arena: Arena, random: () => number): Start[] {
  const jitter = (amount: number): number => amount * (2 * random() - 1);
  const radius = (count > 4 ? START.ring.crowd : START.ring.duel) * ringOf(arena);
  return Array.from({ length: count }, (_, i) => {
    const bearing = 180 + (360 * i) / count;
    return {
      x: radius * sinDeg(bearing) + jitter(START.jitterMm),
      y: radius * cosDeg(bearing) + jitter(START.jitterMm),
      heading: wrapDeg(bearing + 90 + jitter(START.jitterDeg)),
    };
  });
}

/** White ink would pass for the border. */
const lockPensUp: Rule = {
  equip({ robot }) {
    for (const pen of robot.pens) {
      pen.down = false;
      pen.locked = true;
    }
  },
};

/** The border is part of the ring, and the middle of the axle is what counts. */
const outOfRing: Rule = {
  afterStep(match) {
    const edgeMm = match.world.boundaryMm + BOUNDARY_BAND.widthMm;
    for (const seat of match.playing) {
      const { position } = seat.robot;
      if (length2(position[0], position[1]) > edgeMm) seat.knockOut('ring');
    }
  },
};

export const sumo: Mode = {
  arena: 'sumo',
  seconds: 60,
  closing,
  needsPen: false,
  drawsBuildOrder: true,
  adapt,
  starts: circle,
  handSpeed: (forward) => 400 * forward,
  rules: (match) => [
    lockPensUp,
    closeBoundary(ringOf(match.arena), closing(match)),
    outOfRing,
    outWhenFallen,
    outOnError,
    leaveAndRank,
    lastTeamWins,
    endAtTimeLimit,
  ],
};
