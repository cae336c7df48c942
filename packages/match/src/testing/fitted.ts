import { makeArena, plannedRobot } from '@inktrack/formats';
import { python } from '@inktrack/python/testing';
import { expect } from 'vitest';
import { fitRobot } from '../index.ts';
import { openMatch } from './index.ts';

/** How far the usual 56 mm wheel rolls in one turn. */
export const TURN_MM = 56 * Math.PI;

export const programOf = (source, files = {}) => ({ entry: 'main.py', files: { 'main.py': source, ...files } });
export const fitOf = (source, files) => fitRobot(python, programOf(source, files));

/** Matches a robot within 3 mm and half a degree. */
export const at = (x, y, heading) => ({
  error: null,
  x: expect.closeTo(x, -0.78),
  y: expect.closeTo(y, -0.78),
  heading: expect.closeTo(heading, 0),
});

/** An arena with a wall across it, whose face is this far ahead of the start. */
export const wallAt = (y) =>
  makeArena({
    name: 'Wall',
    size: [6000, 6000],
    objects: [{ type: 'box', position: [0, y + 50, 0], size: [2000, 100, 300] }],
  });

export const floorOf = (floor) => makeArena({ name: 'Floor', size: [6000, 6000], floor });

/**
 * Runs a program on the robot fitted to it. A press is a button, its time and how long it is held. `hubs` has every view
 * of the hub, each with its time.
 */
export async function runFitted(source, { files, presses = [], robot, ...setup } = {}) {
  const program = programOf(source, files);
  const match = await openMatch([{ program, robot: robot ?? plannedRobot(fitRobot(python, program).plan) }], setup);
  const hubs = [];
  while (!match.over) {
    for (const [button, seconds, held = 0.2] of presses) {
      if (match.tick === Math.round(100 * seconds)) match.apply({ kind: 'button', seat: 0, button, down: true });
      if (match.tick === Math.round(100 * (seconds + held)))
        match.apply({ kind: 'button', seat: 0, button, down: false });
    }
    match.step();
    for (const { view } of match.takeHubs()) hubs.push({ ...view, seconds: match.tick / 100 });
  }
  const { seconds, hash, robots } = match.result();
  const output = match
    .takePrintouts()
    .flatMap(({ kind, text }) => (kind === 'print' ? text : []))
    .join('');
  const numbers = (output.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  return { ...robots[0], seconds, hash, output, numbers, hubs };
}
