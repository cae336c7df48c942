import { fileURLToPath } from 'node:url';
import { standardRobot } from '@inktrack/formats';
import { builtinProgram, loadProgram, MatchPool } from '@inktrack/runner';
import type { Figure } from './figure.ts';

const CLASS_SIZE = 32;
const TEAMS = ['pybricks', 'spike3', 'spike2', 'pybricks-ev3', 'ev3dev2'];

/** A class drops its projects all at once, while a match plays on the one thread that there is. */
export async function benchFit(): Promise<Figure[]> {
  const programs = TEAMS.map(
    (name) => loadProgram(fileURLToPath(new URL(`../teams/${name}`, import.meta.url))).program,
  );
  const pool = new MatchPool(1);
  const frameTimes: number[] = [];
  const entrants = Array.from({ length: 8 }, (_, i) => ({
    name: `${i}`,
    robot: standardRobot(),
    program: builtinProgram('easy'),
  }));
  await new Promise((playing) => {
    pool
      .open(
        { mode: 'practice', seed: 1, seconds: 600, entrants },
        () => frameTimes.push(performance.now()) > 20 && playing(undefined),
      )
      ?.start();
  });
  const first = frameTimes.length - 1;
  const start = performance.now();
  await Promise.all(Array.from({ length: CLASS_SIZE }, (_, i) => pool.fit(programs[i % programs.length])));
  const seconds = (performance.now() - start) / 1000;
  const times = [...frameTimes.slice(first), performance.now()];
  await pool.stop();
  return [
    { name: `Fitting ${CLASS_SIZE} projects at once`, value: seconds, unit: 's', atMost: 20 },
    {
      name: 'Longest wait for a frame meanwhile',
      value: Math.max(...times.slice(1).map((time, i) => time - times[i])),
      unit: 'ms',
      atMost: 250,
    },
  ];
}
