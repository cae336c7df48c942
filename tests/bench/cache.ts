import { seededRandom } from '@inktrack/geometry';
import { cpuMicroseconds } from './cpu-time.ts';

const LINE_WORDS = 16;
const LAPS = 10;

/** How long a read takes, in ns, when this much memory is read over and over in an order that cannot be foreseen. */
export function readingNanoseconds(megabytes: number): number {
  const next = new Int32Array(megabytes * 2 ** 18);
  const lines = next.length / LINE_WORDS;
  const random = seededRandom(1);
  // Each line joins the ring behind one that is already in it.
  for (let line = 1; line < lines; line++) {
    const before = LINE_WORDS * Math.floor(random() * line);
    next[LINE_WORDS * line] = next[before];
    next[before] = LINE_WORDS * line;
  }
  const start = cpuMicroseconds();
  let at = 0;
  for (let read = 0; read < LAPS * lines; read++) at = next[at];
  if (at !== 0) throw new Error('The ring is broken.');
  return (1000 * (cpuMicroseconds() - start)) / (LAPS * lines);
}
