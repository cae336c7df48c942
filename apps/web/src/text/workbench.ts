// The words for the workbench, its inspector, and programs that run in the browser.

import type { Start } from '@inktrack/formats';
import type { Quantity } from '@inktrack/protocol';
import { list } from './phrases.ts';

export const workbench = {
  title: 'Workbench',
  open: 'Write a program',
  reconnecting: 'The server cannot be reached. You can keep writing, and Run comes back with the connection.',
  controls: 'Run controls',
  run: 'Run',
  runHint: 'Run your program from the start (Ctrl+Enter)',
  stop: 'Stop',
  reset: 'Reset',
  resetHint: 'Put the robot back at its start',
  pause: 'Pause',
  resume: 'Carry on',
  step: 'Step by a twentieth of a second',
  keepInk: 'Keep ink',
  keepInkHint: 'Leave the ink of earlier runs, faintly, to compare with. Sensors do not see it.',
  clearInk: 'Clear ink',

  ready: 'Ready. Press Run.',
  unanswered: 'Waiting for the server. Is the network working?',
  paused: 'Paused',
  finished: 'Finished',
  stopped: 'Stopped',
  rejected: 'Your program has a mistake, so it did not start.',
  fell: 'Your robot fell off.',
  won: 'You won!',
  draw: 'A draw.',

  setup: 'Set-up',
  rivals: 'Rivals',
  addRival: (level: string) => `Add: ${level}`,
  rivalList: (levels: string[]) =>
    levels.length > 0 ? `Bots in the arena: ${list(levels)}.` : 'Your robot has the arena to itself.',
  newSeed: 'Change the luck',
  seedHint: (seed: number) =>
    `The same program gives the same run every time. This changes random numbers and the starts in Tron and sumo (seed ${seed}).`,
  start: 'Start',
  usualStart: 'Use the arena’s start',
  startHint: 'Between runs, drag the robot to move its start, and drag the round arrow to turn it.',
  startAt: ({ x, y, heading }: Start) => `x ${x} mm, y ${y} mm, heading ${heading}°`,
  moveStart: 'Move the start: drag, or use the arrow keys',
  turnStart: 'Turn the start: drag, or use the arrow keys',
};

export const inspector = {
  title: 'Inspector',
  waiting: 'Press Run or Reset to see the values.',
  robot: 'Robot',
  seconds: 'Seconds',
  quantities: {
    x: 'x',
    y: 'y',
    heading: 'heading',
    ink: 'ink',
    scanner: 'scanner',
    angle: 'angle',
    speed: 'speed',
    load: 'load',
    reflection: 'reflection',
    color: 'colour',
    distance: 'distance',
    force: 'force',
  } satisfies Record<Quantity, string>,
  units: {
    x: 'mm',
    y: 'mm',
    heading: '°',
    ink: 'mm',
    scanner: 'mm',
    angle: '°',
    speed: '°/s',
    load: 'mNm',
    reflection: '%',
    color: '',
    distance: 'mm',
    force: 'N',
  } satisfies Record<Quantity, string>,
  beams: 'Show rays',
  plotHint: 'Choose up to four values to plot them over time.',
  plotOf: (names: string[]) => `A plot of ${list(names)} over time`,
  saveCsv: 'Save as CSV',
  fileName: 'values.csv',
};

export const local = {
  title: 'Run on this computer',
  allow: 'Let programs run on players’ own computers',
  seesInk: 'Sensors see ink',
  hint: 'The colour sensors read this page’s picture, and the camera works. Most other calls wait for the server, so lag makes the robot react late, and no two runs are quite the same. Keep this tab in front: while it is hidden, the sensors hardly update.',
  status: (lagMs: number | undefined) =>
    lagMs === undefined ? 'Runs on this computer' : `Runs on this computer · lag ${lagMs} ms`,
  slow: (lagMs: number) => `Lag of ${lagMs} ms: your robot reacts late. Drive more slowly, or run on the server.`,
  wasHidden: 'This tab was hidden, so the sensors may have missed something.',
  picture: 'What the camera saw last',
  broken: 'This browser could not start Python. Check your connection, or turn off “Run on this computer”.',
};

const degrees = (value: number): string => `${Math.round(value)}°`;

export const measure = {
  tools: { ruler: 'Ruler', protractor: 'Protractor' },
  unit: 'Unit for measuring',
  units: { mm: 'mm', cm: 'cm', in: 'in' },
  strokeHint: 'Without a tool, click a stroke of ink to measure it.',
  prompts: {
    ruler: ['Click where to measure from.', 'Now click where to measure to.'],
    protractor: ['Click a point on the first line.', 'Now click the corner.', 'Now click a point on the second line.'],
  },
  snaps: { ink: 'on a line', robot: 'on the middle of the axle', wall: 'on a wall', floor: '' },
  keyPointer: 'Measuring point: move it with the arrow keys, and press Enter',
  degrees,
  turn: (right: number) =>
    Math.round(right) === 0 ? 'straight on' : `${degrees(Math.abs(right))} ${right > 0 ? 'right' : 'left'}`,
  distance: (length: string) => `Distance: ${length}`,
  angle: (angle: string) => `Angle: ${angle}`,
  stroke: (length: string, turn: string | undefined) => `Stroke: ${length}${turn ? `, then ${turn}` : ''}`,
  clear: 'Remove measurements',
};
