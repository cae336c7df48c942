import type { Arena, Start } from '@inktrack/formats';
import { cosDeg, length2, sinDeg, wrapDeg } from '@inktrack/geometry';
import { TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Mode, Rule, Timing } from '../mode.ts';
import {
  closeBoundary,
  endAtTimeLimit,
  lastTeamWins,
  leaveAndRank,
  outOnError,
  outWhenFallen,
} from './common-rules.ts';

const SECONDS = 120;
const IDLE = { mm: 100, ticks: 5 * TICKS_PER_SECOND };
/**
 * Robots start on a ring, each facing a little past the centre so that they do not all meet there.
 * Programs, `hard.py` among them, rely on the ring and the twist to work out where they are.
 */
const START = { ring: 0.7, twistDeg: 25, jitterMm: 40, jitterDeg: 10 };

const closing = ({ setup: { closedAt = SECONDS } }: Timing) => ({ from: closedAt / 2, to: closedAt });

/** An arena without a boundary of its own gets the largest that fits on its floor. */
function boundaryOf(arena: Arena): number {
  return arena.boundary ?? Math.min(...arena.size) / 2;
}

function ring(count: number, arena: Arena, random: () => number): Start[] {
  const jitter = (amount: number): number => amount * (2 * random() - 1);
  const radius = START.ring * boundaryOf(arena);
  return Array.from({ length: count }, (_, i) => {
    const bearing = 180 + (360 * i) / count;
    return {
      x: radius * sinDeg(bearing) + jitter(START.jitterMm),
      y: radius * cosDeg(bearing) + jitter(START.jitterMm),
      heading: wrapDeg(bearing + 180 + START.twistDeg + jitter(START.jitterDeg)),
    };
  });
}

const lockPens: Rule = {
  equip({ robot }) {
    robot.pens.forEach((pen, i) => {
      pen.down = i === 0;
      pen.locked = true;
    });
  },
};

const outOnInk: Rule = {
  afterStep(match) {
    for (const seat of match.playing) {
      const owner = seat.robot.pens[0].touchedInkOf();
      if (owner !== undefined) seat.knockOut('ink', owner);
    }
  },
};

const outOnBoundary: Rule = {
  afterStep(match) {
    for (const seat of match.playing) {
      const { tip } = seat.robot.pens[0];
      if (length2(tip.hit(0), tip.hit(1)) >= match.world.boundaryMm) seat.knockOut('boundary');
    }
  },
};

function outWhenIdle(): Rule {
  let history: Float64Array[] = [];
  return {
    begin(match) {
      history = match.seats.map(() => new Float64Array(IDLE.ticks));
    },
    afterStep(match) {
      const slot = match.tick % IDLE.ticks;
      for (const seat of match.playing) {
        const travelled = history[seat.index];
        if (match.tick >= IDLE.ticks && seat.travelledMm - travelled[slot] < IDLE.mm) seat.knockOut('idle');
        travelled[slot] = seat.travelledMm;
      }
    },
  };
}

export const tron: Mode = {
  arena: 'tron',
  seconds: SECONDS,
  closing,
  needsPen: true,
  starts: ring,
  // The robot never stops, since standing still or reversing would put it out.
  handSpeed: (forward) => 180 + forward * (forward > 0 ? 160 : 110),
  rules: (match) => [
    lockPens,
    closeBoundary(boundaryOf(match.arena), closing(match)),
    outOnInk,
    outOnBoundary,
    outWhenFallen,
    outOnError,
    outWhenIdle(),
    leaveAndRank,
    lastTeamWins,
    endAtTimeLimit,
  ],
};
