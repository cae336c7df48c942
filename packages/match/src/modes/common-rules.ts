import { TICKS_PER_SECOND } from '@inktrack/protocol';
import type { Rule } from '../mode.ts';

const FALLEN_MM = -500;

export const outWhenFallen: Rule = {
  afterStep(match) {
    for (const seat of match.playing) if (seat.robot.position[2] < FALLEN_MM) seat.knockOut('fell');
  },
};

export const endAtTimeLimit: Rule = {
  afterStep(match) {
    if (match.tick >= Math.round(match.seconds * TICKS_PER_SECOND)) match.end();
  },
};
