export const MINUTE = 6000;
const SLICE = 200;

/** The whole process's, so it includes the threads that compile and collect garbage. */
export function cpuMicroseconds(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Gives each job these ticks in short turns, so that the machine's noise falls on all alike. Returns µs a tick. */
export function race(jobs: ((ticks: number) => void)[], ticks = MINUTE): number[] {
  const spent = jobs.map(() => 0);
  for (let tick = 0; tick < ticks; tick += SLICE) {
    for (const [i, job] of jobs.entries()) {
      const before = cpuMicroseconds();
      job(SLICE);
      spent[i] += (cpuMicroseconds() - before) / ticks;
    }
  }
  return spent;
}
