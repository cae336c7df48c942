import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, type Program, scanSource } from '@inktrack/formats';
import type { Engine } from '@inktrack/match';
import type { BotLevel, ModeName } from '@inktrack/protocol';
import { PythonRuntime, type Snapshots } from '@inktrack/python';
import { snapshotFile, unpackSnapshot } from './snapshots.ts';

/** The same relative path finds them from this package's source, from the worker's bundle and from the command's. */
export const ASSETS = fileURLToPath(new URL('../dist/', import.meta.url));

const compile = (file: string): WebAssembly.Module => new WebAssembly.Module(readFileSync(join(ASSETS, file)));

function readPython(folder: string): Record<string, string> {
  const paths = readdirSync(join(ASSETS, folder), { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.py'),
  );
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll(sep, '/'), readFileSync(join(ASSETS, folder, path), 'utf8')]),
  );
}

let engine: Engine | undefined;
let programs: Record<string, string> | undefined;

export const loadPython = (snapshots?: Snapshots): PythonRuntime =>
  new PythonRuntime(compile('python.wasm'), readPython('lib'), snapshots);

const readSnapshot: Snapshots = (dialect) => unpackSnapshot(readFileSync(join(ASSETS, snapshotFile(dialect))));

export function loadEngine(): Engine {
  engine ??= { havok: compile('havok.wasm'), python: loadPython(readSnapshot) };
  return engine;
}

let fingerprint: string | undefined;

/** Changes whenever anything that could change a match does. The build works it out. */
export function engineFingerprint(): string {
  fingerprint ??= readFileSync(join(ASSETS, 'fingerprint.txt'), 'utf8');
  return fingerprint;
}

function builtinSources(): Record<string, string> {
  programs ??= readPython('programs');
  return programs;
}

function builtinProgramNames(): string[] {
  return Object.keys(builtinSources()).map((file) => file.replace(/\.py$/, ''));
}

/** It comes with any other built-in programs that it imports. */
export function builtinProgram(name: string): Program {
  const file = `${name}.py`;
  if (!Object.hasOwn(builtinSources(), file)) {
    throw new InputError(`There is no built-in program "${name}". There are: ${builtinProgramNames().join(', ')}.`);
  }
  const sources = builtinSources();
  const imported = scanSource(sources[file]).imports.map(({ names }) => `${names[0]}.py`);
  const paths = [file, ...imported.filter((path) => Object.hasOwn(sources, path))];
  return { entry: file, files: Object.fromEntries(paths.map((path) => [path, sources[path]])) };
}

/** What the names of each mode's bots begin with. */
const BOT_PREFIXES: Record<ModeName, string> = { tron: '', 'team-tron': 'team-', sumo: 'sumo-', practice: '', fll: '' };

export function botProgram(mode: ModeName, level: BotLevel): Program {
  return builtinProgram(`${BOT_PREFIXES[mode]}${level}`);
}

export function starterProgram(mode: ModeName): Program {
  return builtinProgram(mode === 'sumo' || mode === 'fll' ? `${mode}-starter` : 'starter');
}
