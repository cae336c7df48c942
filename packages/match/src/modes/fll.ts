import type { Mode, Rule } from '../mode.ts';

const followTheTable: Rule = { afterStep: (match) => match.table?.afterStep() };

/** Its rules are many and share much, so they are in `../fll`. */
export const fll: Mode = {
  arena: 'tidewatch',
  seconds: 150,
  needsPen: false,
  starts: () => [{ x: 0, y: 0, heading: 0 }],
  handSpeed: () => 0,
  rules: () => [followTheTable],
};
