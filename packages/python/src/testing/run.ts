import { python } from './index.ts';

/** Runs a program with no robot. */
export function run(source, { ticks = 3000, files = {}, entry = 'main.py', ...options } = {}) {
  const program = python.start({ entry, files: { [entry]: source, ...files } }, options);
  let spent = 0;
  for (; spent < ticks && program.status === 'running'; spent++) program.tick();
  return { status: program.status, error: program.error, output: program.takeOutput(), ticks: spent };
}
