// What a match costs apart from the shared scene's tick: a small one over its whole length, setting one up, and runaways.
import { setImmediate } from 'node:timers/promises';
import { standardRobot } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { TICKS_PER_SECOND } from '@inktrack/protocol';
import { builtinProgram, loadEngine } from '@inktrack/runner';
import { cpuMicroseconds, MINUTE, race } from './cpu-time.ts';
import type { Figure } from './figure.ts';
import { checkStillFollowing, followersFor, openFollowers, playing } from './followers.ts';
import { collectGarbage } from './garbage.ts';

const DUELS = 200;
const POLLING = `from pybricks.parameters import Port
from pybricks.pupdevices import ColorSensor
eye = ColorSensor(Port.C)
while True: eye.reflection()`;

async function fourFollowers(): Promise<Figure[]> {
  const [early, late] = [await openFollowers(4), await openFollowers(4)];
  const [first] = race([late.play], 29 * MINUTE);
  early.play(MINUTE);
  const [second, last] = race([early.play, late.play]);
  checkStillFollowing(late.match);
  const tick = (29 * first + last) / 30;
  return [
    {
      name: 'Four followers: simulated seconds for each CPU second',
      value: 1e6 / tick / TICKS_PER_SECOND,
      unit: '',
      atLeast: 100,
    },
    { name: 'Their thirtieth minute over their second', value: last / second, unit: 'times', atMost: 1.15 },
  ];
}

/** Memory outside JavaScript's heap, which is where all WebAssembly's lies, once garbage has been collected. */
async function megabytesOutside(): Promise<number> {
  await collectGarbage();
  return process.memoryUsage().external / 1e6;
}

async function beginDuel(seed: number): Promise<Match> {
  const entrants = ['medium', 'hard'].map((name) => ({ name, robot: standardRobot(), program: builtinProgram(name) }));
  return Match.create(loadEngine(), { mode: 'tron', seed, entrants });
}

async function settingUp(): Promise<Figure[]> {
  const before = await megabytesOutside();
  const kept = [await beginDuel(0)];
  const held = (await megabytesOutside()) - before;
  kept.pop();
  const start = cpuMicroseconds();
  for (let seed = 1; seed <= DUELS; seed++) {
    (await beginDuel(seed)).step();
    await setImmediate();
  }
  const left = (await megabytesOutside()) - before;
  return [
    {
      name: 'Setting up a duel, its first tick, and dropping it',
      value: (cpuMicroseconds() - start) / DUELS / 1000,
      unit: 'ms',
    },
    { name: "A duel's WebAssembly memory", value: held, unit: 'MB' },
    { name: `What is left of that after ${DUELS} duels`, value: Math.max(0, left), unit: 'MB', atMost: 0.5 },
  ];
}

async function runaways(): Promise<Figure[]> {
  const games = [];
  for (const source of ['while True: pass', POLLING]) {
    const scene = followersFor(60);
    const program = { entry: 'main.py', files: { 'main.py': source } };
    const entrants = scene.entrants.map((entrant) => ({ ...entrant, program }));
    games.push(playing(await Match.create(loadEngine(), { ...scene, entrants })));
  }
  for (const { play } of games) play(400);
  const [spinning, polling] = race(
    games.map(({ play }) => play),
    2000,
  );
  if (games.some(({ match }) => match.seats.some(({ finished }) => finished))) throw new Error('A runaway has ended.');
  return [
    { name: 'A tick of 32 programs in `while True: pass`', value: spinning / 1000, unit: 'ms', atMost: 5 },
    { name: 'A tick of 32 that read a sensor without waiting', value: polling / 1000, unit: 'ms', atMost: 5 },
  ];
}

export async function benchMatches(): Promise<Figure[]> {
  return [...(await fourFollowers()), ...(await runaways()), ...(await settingUp())];
}
