import { expect, test } from 'vitest';
import { Director } from './director.ts';

const STEP = 1 / 50;

/** The shots over some seconds, while the robots are where `robotsAt` says. */
function film(director, seconds, robotsAt, isContest = true) {
  return Array.from({ length: seconds / STEP }, (_, i) =>
    director.update(STEP, { robots: robotsAt(i * STEP), reachMm: 4000, isContest }),
  );
}
const shows = ({ x, y, reachMm }, point) => Math.max(Math.abs(point[0] - x), Math.abs(point[1] - y)) < reachMm;
const at = (x, y) => [x, y, 0];

test('it frames the robots that are still in, and no more of the arena than they need', () => {
  const robots = [at(1000, 1000), undefined, at(3000, 2000)];
  const shot = film(new Director(), 10, () => robots).at(-1);
  expect([shot.x, shot.y, shows(shot, robots[0]), shows(shot, robots[2])]).toEqual([2000, 1500, true, true]);
  expect(shot.reachMm).toBeLessThan(2000);
});

test('in a contest it moves in on two robots that meet, and then shows everyone again', () => {
  const robots = [at(2000, 0), at(2300, 0), at(-2000, 0)];
  const seesThird = (isContest) =>
    film(new Director(), 14, () => robots, isContest)
      .map((shot) => shows(shot, robots[2]))
      .filter((sees, i, all) => sees !== all[i - 1]);
  expect([seesThird(true), seesThird(false)]).toEqual([[true, false, true], [true]]);
});

test('it moves in on a crash', () => {
  const director = new Director();
  const robots = [at(2000, 0), undefined, at(-2000, 0)];
  film(director, 3, () => robots);
  director.noteCrash(1, at(0, 1500));
  const shot = film(director, 2, () => robots).at(-1);
  expect([shows(shot, at(0, 1500)), shows(shot, robots[0])]).toEqual([true, false]);
});

test('a pair that keeps meeting and parting does not make it jitter', () => {
  const shots = film(new Director(), 30, (t) => [at(2000, 0), at(2450 + 100 * Math.sin(20 * t), 0), at(-2000, 0)]);
  const isClose = shots.map(({ reachMm }) => reachMm < 1600);
  const switches = isClose.flatMap((close, i) => (i > 0 && close !== isClose[i - 1] ? [i * STEP] : []));
  expect(switches.length).toBeGreaterThan(2);
  expect(Math.min(...switches.slice(1).map((time, i) => time - switches[i]))).toBeGreaterThan(2);
});
