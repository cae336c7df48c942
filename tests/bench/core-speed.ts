// Another virtual machine on the same physical core can halve its speed for seconds. This shows how much a run had of that.
import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';

const EVERY_MS = 100;

/** It times the same few sums again and again, and prints the times once its input ends. */
const PROBE = `
const table = new Int32Array(256);
const times = [];
function sums(count) {
  let a = 1, b = 2, c = 3, d = 4;
  for (let i = 0; i < count; i++) { a = (a + i) ^ table[i & 255]; b = ((b ^ i) + 7) | 0; c = (c + b) | 0; d ^= i << 2; }
  table[0] = a ^ c ^ d;
}
function time() {
  const start = performance.now();
  sums(30000);
  return performance.now() - start;
}
for (let i = 0; i < 100000; i++) sums(20);
const timer = setInterval(() => times.push(Math.min(time(), time())), ${EVERY_MS});
process.stdin.resume().on('end', () => { clearInterval(timer); console.log(JSON.stringify(times)); });`;

/** Watches the first core until the result is called. That gives its mean speed, in per cent of its best. */
export function watchCoreSpeed(): () => Promise<number> {
  const probe = spawn('taskset', [
    '--cpu-list',
    '0',
    process.execPath,
    '--no-concurrent-recompilation',
    '--eval',
    PROBE,
  ]);
  return async () => {
    probe.stdin.end();
    const times: number[] = JSON.parse(await text(probe.stdout));
    const best = Math.min(...times);
    return (100 * times.reduce((sum, time) => sum + best / time, 0)) / times.length;
  };
}
