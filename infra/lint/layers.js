// Imports point down. pnpm lets a package import only what it depends on, so checking the dependencies is enough.
import { readdirSync, readFileSync } from 'node:fs';

const DATA = ['geometry', 'formats', 'protocol'];
/** @type {Record<string, string[]>} */
const MAY_USE = {
  geometry: [],
  formats: ['geometry', 'zod', 'fflate', 'yaml', 'fast-png', 'jpeg-js'],
  importers: ['geometry', 'formats', 'zod', 'jpeg-js', 'manifold-3d', 'meshoptimizer'],
  protocol: ['geometry', 'formats', 'zod'],
  sim: [...DATA, '@babylonjs/havok'],
  python: DATA,
  match: [...DATA, 'sim', 'python'],
  tournament: [...DATA, 'openskill', 'papaparse'],
  runner: [...DATA, 'importers', 'sim', 'python', 'match', '@babylonjs/havok'],
  scene: [...DATA, '@babylonjs/core'],
};

for (const name of readdirSync('packages')) {
  const manifest = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  const faults = Object.keys(manifest.dependencies ?? {})
    .filter((dependency) => !MAY_USE[name]?.includes(dependency.replace('@inktrack/', '')))
    .map((dependency) => `may not depend on ${dependency}`);
  if (!manifest.private) faults.push('must be private');
  for (const fault of faults) console.error(`packages/${name} ${fault}. See docs/architecture.md.`);
  if (faults.length > 0) process.exitCode = 1;
}
