import type { Figure } from './figure.ts';
import { checkStillFollowing, openFollowers } from './followers.ts';

const MINUTE = 6000;
const SLICE = 200;

function cpuMicroseconds(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

/** Three copies of the scene take turns in short slices, so that the machine's noise falls on all of them alike. */
export async function benchTick(): Promise<Figure[]> {
  const [bare, early, late] = [await openFollowers(), await openFollowers(), await openFollowers()];
  // From here on only Havok steps this copy. Its motors keep their last speeds, so its robots drive on.
  bare.play(100);
  early.play(MINUTE);
  late.play(9 * MINUTE);
  const stepBare = () => {
    for (let i = 0; i < SLICE; i++) bare.match.world.physics.stepBare();
  };
  const spent = { bare: 0, early: 0, late: 0 };
  for (let tick = 0; tick < MINUTE; tick += SLICE) {
    spent.bare += cpuMicroseconds(stepBare);
    spent.early += cpuMicroseconds(() => early.play(SLICE));
    spent.late += cpuMicroseconds(() => late.play(SLICE));
  }
  checkStillFollowing(late.match);
  return [
    { name: 'Bare Havok step', value: spent.bare / MINUTE, unit: 'µs' },
    { name: 'Whole tick, second minute', value: spent.early / MINUTE, unit: 'µs' },
    { name: 'Whole tick over bare step', value: spent.early / spent.bare, unit: 'times', atMost: 4 },
    { name: 'Tenth minute over second', value: spent.late / spent.early, unit: 'times', atMost: 1.15 },
  ];
}
