import type { Start } from '@inktrack/formats';
import type { Mode, Rule } from '../mode.ts';
import { endAtTimeLimit, outWhenFallen } from './common-rules.ts';

const ROW = 8;
const SPACING_MM = 300;

/** The first robot at the centre, the next ones to its right, and further rows behind. A small arena gets shorter rows. */
function rows(count: number, { size }: { size: [number, number] }): Start[] {
  const perRow = Math.max(1, Math.min(ROW, Math.floor(size[0] / 2 / SPACING_MM)));
  return Array.from({ length: count }, (_, i) => ({
    x: SPACING_MM * (i % perRow),
    y: 0 - SPACING_MM * Math.floor(i / perRow),
    heading: 0,
  }));
}

/** There is nothing to win, so a robot that falls off keeps its place and leaves its drawing. */
const removeFallen: Rule = {
  afterStep(match) {
    match.removeKnockedOut();
  },
};

const endWhenAllAreDone: Rule = {
  afterStep(match) {
    if (match.playing.every((seat) => seat.finished && seat.robot.atRest)) match.end();
  },
};

export const practice: Mode = {
  arena: 'blank',
  seconds: 60,
  needsPen: false,
  starts: rows,
  handSpeed: (forward) => 300 * forward,
  rules: () => [outWhenFallen, removeFallen, endWhenAllAreDone, endAtTimeLimit],
};
