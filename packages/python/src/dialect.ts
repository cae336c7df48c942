import { type Dialect, type Program, reachableSources } from '@inktrack/formats';

const importing = (names: string): RegExp =>
  new RegExp(`^[ \\t]*(?:from {1,8}|import {1,8}(?:\\w[\\w ]{0,40}, {0,8}){0,20})(${names})\\b`, 'm');

/** The first of these that a file shows is its dialect. */
const SIGNS: [Dialect, RegExp][] = [
  ['pybricks', importing('pybricks\\.pupdevices|pybricks\\.hubs +import +(?:Prime|Inventor)Hub')],
  ['pybricksEv3', importing('pybricks\\b.{0,80}\\b(?:ev3devices|nxtdevices|ev3dev|ev3brick|EV3Brick)')],
  ['ev3dev2', importing('ev3dev2')],
  ['spike2', importing('spike|mindstorms')],
  ['spike3', importing('runloop|motor_pair|color_sensor|distance_sensor|force_sensor')],
];
/** A project may well have files of its own with these names. */
const WEAK_SPIKE3_SIGN = importing('hub|motor|app|color');

/** The library that a program is written for. One that uses none counts as Pybricks. */
export function dialectOf(program: Program): Dialect {
  const sources = reachableSources(program);
  const ownNames = new Set(Object.keys(program.files).flatMap((path) => path.split(/\/|\.py$/)));
  const code = sources.join('\n');
  const usesPybricks = importing('pybricks').test(code);
  // Files nearer the entry speak first, since a project may hold last year's programs too.
  for (const source of sources) {
    const dialect = SIGNS.find(([each, sign]) => sign.test(source) && !(usesPybricks && each.startsWith('spike')))?.[0];
    if (dialect) return dialect;
  }
  const name = WEAK_SPIKE3_SIGN.exec(code)?.[1];
  return name && !ownNames.has(name) && !usesPybricks ? 'spike3' : 'pybricks';
}

/** Whether a program means to carry on after its hub's stop button, as Pybricks allows. A catch-all `except` does not count. */
export function catchesStopButton(program: Program): boolean {
  const catches = (source: string): boolean => /\bexcept\b[^:\n]{0,200}\bSystemExit\b/.test(source);
  return dialectOf(program).startsWith('pybricks') && reachableSources(program).some(catches);
}
