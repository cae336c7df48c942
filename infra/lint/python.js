// Lints and formats the Python with Ruff's WebAssembly build, so that no Python need be installed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ruff from '@astral-sh/ruff-wasm-nodejs';

const RULES = ['E', 'F', 'W', 'B', 'I', 'N', 'C4', 'RET'];
const FOLDERS = [
  { path: 'packages/python/lib', rules: [...RULES, 'ANN'], firstParty: ['_*', 'ev3dev2', 'pybricks', 'spike'] },
  { path: 'packages/python/programs', rules: [...RULES, 'ANN'], firstParty: [] },
  { path: 'tests/teams', rules: RULES, firstParty: ['missions', 'robot', 'runs', 'setup', 'trips'] },
  { path: 'packages/python/src/testing', rules: RULES, firstParty: ['_*'] },
  { path: 'apps/web/help', rules: RULES, firstParty: ['_*'] },
];

let faults = 0;
/** @param {string} message */
function complain(message) {
  faults++;
  console.error(message);
}

for (const { path, rules, firstParty } of FOLDERS) {
  // MicroPython never evaluates annotations, and neither does Python 3.14.
  const settings = {
    'line-length': 120,
    'target-version': 'py314',
    lint: { select: rules, isort: { 'known-first-party': firstParty } },
  };
  const workspace = new ruff.Workspace(settings, ruff.PositionEncoding.Utf16);
  // For 3.14 the formatter would drop the brackets in `except (A, B)`, which MicroPython needs.
  const formatter = new ruff.Workspace({ ...settings, 'target-version': 'py313' }, ruff.PositionEncoding.Utf16);
  for (const name of readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((each) => each.endsWith('.py'))) {
    const file = join(path, name);
    const source = readFileSync(file, 'utf8');
    const formatted = formatter.format(source);
    if (formatted !== source && process.argv.includes('--write')) writeFileSync(file, formatted);
    else if (formatted !== source) complain(`${file} is not formatted. Run "npm run format".`);
    for (const { code, message, start_location: at } of workspace.check(formatted))
      complain(`${file}:${at.row} ${code} ${message}`);
  }
}
process.exitCode = faults > 0 ? 1 : 0;
