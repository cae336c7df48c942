import { singleFileProgram, standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { botProgram, loadEngine } from './assets.ts';
import { PacedMatch } from './paced-match.ts';

let nowMs = 0;
beforeEach(() => {
  nowMs = 1000;
  vi.spyOn(performance, 'now').mockImplementation(() => nowMs);
});
afterEach(() => vi.restoreAllMocks());

const BOT = botProgram('tron', 'easy');
const MENU = singleFileProgram(`from pybricks.hubs import PrimeHub
from pybricks.tools import wait
hub = PrimeHub()
while not hub.buttons.pressed(): wait(10)`);

/** Its first robot has `program`. The clock moves only in `playUntil`, which gives it every turn that it would use. */
async function started({ robots = 8, isCrowded = true, program = BOT } = {}) {
  const entrants = Array.from({ length: robots }, (_, i) => ({
    name: `Robot ${i}`,
    robot: standardRobot(),
    program: i === 0 ? (program ?? undefined) : BOT,
  }));
  const match = await Match.create(loadEngine(), { mode: 'practice', seed: 1, seconds: 60, entrants });
  const frames = [];
  const scheduler = { isCrowded, add() {}, remove() {} };
  const paced = new PacedMatch(match, scheduler, (report) => report.type === 'frame' && frames.push(report));
  const startMs = nowMs;
  paced.start();
  const leadMs = () => 10 * match.tick - (nowMs - startMs);
  /** Returns the least and the most that it was ahead, in the last second. */
  const playFor = (ms) => {
    const leads = [];
    for (const endMs = nowMs + ms; nowMs < endMs; nowMs += 50) {
      if ((paced.aheadAt ?? paced.dueAt) <= nowMs) paced.work(Infinity);
      leads.push(leadMs());
    }
    return [Math.min(...leads.slice(-20)), Math.max(...leads.slice(-20))];
  };
  return { paced, frames, playFor };
}

test('on a crowded thread a match plays ahead, and its frames are the same', async () => {
  const [ahead, punctual] = [await started(), await started({ isCrowded: false })];
  expect(ahead.playFor(2000)).toEqual([650, 800]);
  nowMs = 1000;
  expect(punctual.playFor(3000)).toEqual([0, 0]);
  const bytesOf = ({ frames }) => frames.slice(0, 50).map(({ bytes }) => bytes);
  expect(bytesOf(ahead)).toEqual(bytesOf(punctual));
  expect(ahead.frames.every(({ showAtMs }) => showAtMs > 0)).toBe(true);
  expect(punctual.frames.some(({ showAtMs }) => showAtMs)).toBe(false);
});

test.each([
  ['with a robot that is driven by hand', { program: null }],
  ['with a program that reads its buttons', { program: MENU }],
  ['with few robots', { robots: 7 }],
])('a match %s keeps to its clock', async (_, options) => {
  expect((await started(options)).playFor(2000)).toEqual([0, 0]);
});

test('a workbench’s match, which can be paused, keeps to its clock', async () => {
  const { paced, playFor } = await started();
  paced.setPace({ speed: 1, paused: false });
  expect(playFor(2000)).toEqual([0, 0]);
});

test('after an input it stays only a little ahead, until it has been left alone for half a minute', async () => {
  const { paced, playFor } = await started();
  playFor(500);
  paced.queue({ kind: 'erase', seat: 0 });
  expect(playFor(3000)).toEqual([100, 250]);
  expect(playFor(29_000)).toEqual([650, 800]);
});

test.each([
  ['takes the wheel', { kind: 'steer', seat: 0, forward: 1, turn: 0, pen: true }],
  ['runs a program in the browser', { kind: 'remote', seat: 0, program: BOT }],
])('it lets its clock catch up when a player %s', async (_, input) => {
  const { paced, playFor } = await started();
  playFor(500);
  paced.queue(input);
  expect(playFor(2500)).toEqual([0, 0]);
});
