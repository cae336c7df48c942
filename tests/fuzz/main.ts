// `npm run fuzz -- [TARGET...] [--seconds N] [--seed N]`. docs/development.md explains it.
import { randomInt } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import type { Target } from './target.ts';
import { TARGETS } from './targets/index.ts';
import { inputOf, type Outcome, tryInput } from './trial.ts';

const FOUND = fileURLToPath(new URL('found', import.meta.url));
/** What one input may cost, on all threads. The fixed part covers starting a match or a server. */
const MOST = { cpuMs: 4000, cpuMsPerByte: 0.005, memoryMb: 300, memoryMbPerByte: 1e-4 };
const PATIENCE_MS = 90_000;

function readArguments(): { names: string[]; seconds: number; firstSeed: number } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seconds: { type: 'string', default: '10' }, seed: { type: 'string', default: `${randomInt(1e9)}` } },
  });
  const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
  const [seconds, firstSeed] = [Number(values.seconds), Number(values.seed)];
  if (!names.every((name) => Object.hasOwn(TARGETS, name)))
    throw new Error(`The targets are: ${Object.keys(TARGETS).join(', ')}.`);
  if (!(seconds >= 0 && Number.isInteger(firstSeed))) throw new Error('--seconds and --seed each take a number.');
  return { names, seconds, firstSeed };
}

async function tryWithinMeans(target: Target, input: Buffer): Promise<Outcome> {
  const before = process.resourceUsage();
  const outcome = await tryInput(target, input);
  const after = process.resourceUsage();
  const cpuMs = (after.userCPUTime - before.userCPUTime) / 1000;
  const memoryMb = (after.maxRSS - before.maxRSS) / 1000;
  const isDear =
    cpuMs > MOST.cpuMs + MOST.cpuMsPerByte * input.length ||
    memoryMb > MOST.memoryMb + MOST.memoryMbPerByte * input.length;
  if (!isDear || outcome.kind === 'failed') return outcome;
  const cost = `${Math.round(cpuMs)} ms and ${Math.round(memoryMb)} MB`;
  return { kind: 'failed', error: new Error(`${input.length} bytes took ${cost}`) };
}

/** Errors that differ only in paths, names and numbers are of one kind. */
const kindOf = (error: unknown): string =>
  String(error)
    .replace(/\S*[\\/]\S*|".*"|[-+.e]*\d+/gs, '')
    .slice(0, 80);

/** A failure is reported once for each place that it comes from. */
const placeOf = (error: unknown): string => /^ +at .*:\d+/m.exec(Object(error).stack)?.[0] ?? kindOf(error);

async function fuzz(name: string, seconds: number, firstSeed: number, watchdog: Worker): Promise<void> {
  const target = await TARGETS[name].open();
  // It is saved before it is tried, in case the process does not survive it.
  const latest = join(FOUND, `${name}-latest`);
  const counts = { accepted: 0, refused: 0, failed: 0 };
  const kinds = { refused: new Set<string>(), failed: new Set<string>() };
  const deadline = performance.now() + 1000 * seconds;
  let seed = firstSeed;
  do {
    const again = `npm run fuzz -- ${name} --seed ${seed} --seconds 0`;
    watchdog.postMessage(`FAILED: ${again}\nIt did not end. Its input is ${latest}.`);
    const input = inputOf(target, seed);
    writeFileSync(latest, input);
    const outcome = await tryWithinMeans(target, input);
    counts[outcome.kind]++;
    if (outcome.kind === 'failed' && !kinds.failed.has(placeOf(outcome.error))) {
      const saved = join(FOUND, `${name}-${seed}`);
      renameSync(latest, saved);
      const { stack = String(outcome.error) } = Object(outcome.error);
      console.log(`FAILED: ${again}\nIts input is ${saved}.\n${stack.slice(0, 900)}\n`);
      process.exitCode = 1;
    }
    if (outcome.kind !== 'accepted')
      kinds[outcome.kind].add((outcome.kind === 'failed' ? placeOf : kindOf)(outcome.error));
    seed++;
  } while (performance.now() < deadline);
  rmSync(latest, { force: true });
  await target.close?.();
  const refused = `${counts.refused} refused in ${kinds.refused.size} ways`;
  console.log(
    `${name}: ${seed - firstSeed} inputs from seed ${firstSeed}, ${counts.accepted} accepted, ${refused}, ${counts.failed} failed`,
  );
}

function argumentsOrExit(): ReturnType<typeof readArguments> {
  try {
    return readArguments();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(2);
  }
}

const { names, seconds, firstSeed } = argumentsOrExit();
mkdirSync(FOUND, { recursive: true });
const watchdog = new Worker(new URL('watchdog.js', import.meta.url), { workerData: { patienceMs: PATIENCE_MS } });
for (const name of names) await fuzz(name, seconds, firstSeed, watchdog);
await watchdog.terminate();
