import { clamp } from '@inktrack/geometry';
import { TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Match } from '../match.ts';
import type { Rule } from '../mode.ts';
import type { Seat } from '../seat.ts';

const FALLEN_MM = -500;

function isOneTeam(seats: Seat[]): boolean {
  for (const seat of seats) if (seat.team !== seats[0].team) return false;
  return true;
}

/** The boundary keeps its radius until the first of these seconds, and has shrunk to nothing at the second. */
export function closeBoundary(radiusMm: number, { from, to }: { from: number; to: number }): Rule {
  const close = (match: Match): void => {
    const open = clamp((to - match.tick / TICKS_PER_SECOND) / (to - from), 0, 1);
    // A radius of 0 would mean that there is no boundary.
    match.world.boundaryMm = Math.max(0.1, open * radiusMm);
  };
  return { begin: close, afterStep: close };
}

export const outWhenFallen: Rule = {
  afterStep(match) {
    for (const seat of match.playing) if (seat.robot.position[2] < FALLEN_MM) seat.knockOut('fell');
  },
};

/** It waits for a whole second, so that programs which all fail as they start share a place. */
export const outOnError: Rule = {
  afterStep(match) {
    if (!match.setup.outOnError || match.tick % TICKS_PER_SECOND !== 0) return;
    for (const seat of match.playing) if (seat.status === 'error') seat.knockOut('error');
  },
};

/**
 * A robot leaves with its ink, and a team is beaten with its last robot. Teams beaten on the same tick share a place.
 * Every robot of a team has the team's place, and scores a point for each team that this outlasts.
 */
export const leaveAndRank: Rule = {
  afterStep(match) {
    let anyOut = false;
    for (const seat of match.playing) if (seat.out) anyOut = true;
    if (!anyOut) return;
    const staying = new Set(match.playing.filter(({ out }) => !out).map(({ team }) => team));
    const beaten = new Set(match.playing.map(({ team }) => team).filter((team) => !staying.has(team)));
    for (const seat of match.seats) {
      if (beaten.has(seat.team)) seat.place = staying.size + 1;
      if (staying.has(seat.team)) seat.score += beaten.size;
    }
    for (const seat of match.removeKnockedOut()) match.world.ink.erase(seat.index);
  },
};

/** A robot or a team that plays alone goes on until it is out. */
export const lastTeamWins: Rule = {
  afterStep(match) {
    if (match.playing.length === 0 || (isOneTeam(match.playing) && !isOneTeam(match.seats))) match.end();
  },
};

export const endAtTimeLimit: Rule = {
  afterStep(match) {
    if (match.tick >= Math.round(match.seconds * TICKS_PER_SECOND)) match.end();
  },
};
