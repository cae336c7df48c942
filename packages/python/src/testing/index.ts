import { readdirSync, readFileSync } from 'node:fs';
import { PythonRuntime } from '../index.ts';

const read = (path, encoding) => readFileSync(new URL(`../../${path}`, import.meta.url), encoding);
const library = readdirSync(new URL('../../lib', import.meta.url), { recursive: true }).filter((path) =>
  path.endsWith('.py'),
);

export const python = new PythonRuntime(
  new WebAssembly.Module(read('dist/python.wasm')),
  Object.fromEntries(library.map((path) => [path.replaceAll('\\', '/'), read(`lib/${path}`, 'utf8')])),
);

export const builtin = (name) => read(`programs/${name}.py`, 'utf8');
