import { readingNanoseconds } from './cache.ts';
import { MINUTE, race } from './cpu-time.ts';
import type { Figure } from './figure.ts';
import { checkStillFollowing, openFollowers } from './followers.ts';

export async function benchTick(): Promise<Figure[]> {
  const [bare, early, late] = [await openFollowers(), await openFollowers(), await openFollowers()];
  // From here on only Havok steps this copy. Its motors keep their last speeds, so its robots drive on in circles.
  bare.play(100);
  const stepBare = (ticks) => {
    for (let i = 0; i < ticks; i++) bare.match.world.physics.stepBare();
  };
  early.play(MINUTE);
  late.play(MINUTE);
  const minutes = Array.from({ length: 8 }, () => [...race([stepBare, late.play]), readingNanoseconds(2)]);
  const [second, tenth] = race([early.play, late.play]);
  checkStillFollowing(late.match);
  bare.match.world.physics.step();
  if (bare.match.seats.some(({ robot }) => Math.abs(robot.track()[2]) > 1))
    throw new Error('A robot of the bare scene has left the floor.');

  // Others who use the machine's caches only ever add time, and more to the whole tick, which touches more memory.
  const [step, tick, read] = minutes.toSorted((a, b) => a[0] + a[1] - b[0] - b[1])[0];
  const total = (side) => minutes.reduce((sum, minute) => sum + minute[side], 0);
  return [
    { name: 'Bare Havok step, in the quietest minute', value: step, unit: 'µs' },
    { name: 'Whole tick, in that minute', value: tick, unit: 'µs' },
    { name: 'Whole tick over bare step, in that minute', value: tick / step, unit: 'times', atMost: 2.5 },
    { name: 'A random read from 2 MB, after that minute', value: read, unit: 'ns' },
    { name: 'Whole tick over bare step, in minutes 2 to 9 together', value: total(1) / total(0), unit: 'times' },
    { name: 'Tenth minute over second', value: tenth / second, unit: 'times', atMost: 1.15 },
  ];
}
