// Describes a dialect's library. What exists is asked of the running library, since much of it is put together as it
// loads. Signatures and docstrings come from the sources, since MicroPython keeps neither.
import { readdirSync, readFileSync } from 'node:fs';
import type { Dialect } from '@inktrack/formats';
import { PythonRuntime } from '@inktrack/python';
import type { Entry, Library } from '../src/program/language/library.ts';
import { type Binding, CALL, outlineOf, type Scope } from '../src/program/language/outline.ts';

const PYTHON = new URL('../node_modules/@inktrack/python/', import.meta.url);
const MOST_TICKS = 100_000;

function sourcesIn(folder: URL): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => /\.pyi?$/.test(path));
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(new URL(path, folder), 'utf8')]),
  );
}

const sources = sourcesIn(new URL('lib/', PYTHON));
const runtime = new PythonRuntime(new WebAssembly.Module(readFileSync(new URL('dist/python.wasm', PYTHON))), sources);

const modulesIn = (folder: string): string[] =>
  Object.keys(sources)
    .filter((path) => path.startsWith(`${folder}/`))
    .map((path) => path.replace(/(\/__init__)?\.py$/, '').replaceAll('/', '.'));

const EVERYWHERE = ['inktrack', 'builtins', 'math', 'random', 'time'];
/** Where two modules have the same name in them, an explanation suggests the earlier. */
const MODULES: Record<Dialect, string[]> = {
  pybricks: [
    ...modulesIn('pybricks').filter((name) => !/ev3|nxt|media|experimental|geometry|messaging/.test(name)),
    'umath',
    'urandom',
  ],
  spike3: modulesIn('_spike3')
    .map((name) => name.replace(/^_spike3\.?/, ''))
    .filter((name) => name && name !== 'devices'),
  spike2: [...modulesIn('spike'), 'hub', 'mindstorms', 'mindstorms.control', 'mindstorms.operator'],
  pybricksEv3: modulesIn('pybricks').filter((name) => !/pupdevices|geometry|nxt|messaging/.test(name)),
  ev3dev2: [...modulesIn('ev3dev2').filter((name) => name !== 'ev3dev2.auto'), 'ev3dev2.auto'],
};
export const DIALECT_NAMES = Object.keys(MODULES) as Dialect[];

/** Everything that the sources define, by places such as `/lib/inktrack.py:Pen.down`. */
const definitions = new Map<string, Binding | Scope>();
const wanted = {
  made: {} as Record<string, string>,
  attributes: {} as Record<string, string[]>,
  imported: {} as Record<string, string[]>,
};

/** The class in `x = Class(…)` or `def x() -> Class`. */
function classIn(binding: Binding): string | undefined {
  const path = binding.kind === 'function' ? binding.gives : binding.kind === 'value' ? binding.path : undefined;
  return path?.at(-1) === CALL && path.indexOf(CALL) === path.length - 1 ? path.slice(0, -1).join('.') : undefined;
}

function index(prefix: string, bindings: Binding[]): void {
  for (const binding of bindings) {
    const place = prefix + binding.name;
    if (binding.kind === 'import' || definitions.has(place)) continue;
    definitions.set(place, binding);
    const made = classIn(binding);
    if (made && !binding.name.startsWith('_') && /(^|\.)_?[A-Z]/.test(made) && !made.startsWith('_t.'))
      wanted.made[place] = made;
    if (binding.kind !== 'class') continue;
    index(`${place}.`, [...binding.body.bindings, ...binding.attributes]);
    // An attribute is public if it is a part with members of its own, or has a docstring.
    const attributes = binding.attributes.filter(({ name, doc }) => wanted.made[`${place}.${name}`] || doc);
    if (attributes.length > 0) wanted.attributes[place] = attributes.map(({ name }) => name);
  }
}

const stubs = Object.entries(sourcesIn(new URL('standard/', import.meta.url)));
for (const [file, source] of [
  ...Object.entries(sources).map(([path, text]) => [`/lib/${path}`, text]),
  ...stubs.map(([path, text]) => [path.replace('.pyi', ''), text]),
]) {
  const scope = outlineOf(file, source);
  definitions.set(`${file}:`, scope);
  index(`${file}:`, scope.bindings);
  // What a module imports for its own use is no part of it.
  if (!/^__all__/m.test(source) && !file.endsWith('auto.py'))
    wanted.imported[`${file}:`] = scope.bindings.filter(({ kind }) => kind === 'import').map(({ name }) => name);
}

/** A member, as `survey.py` prints it. */
type Row = [
  name: string,
  kind: Entry['kind'] | 'notice' | 'error',
  places: string[],
  members?: string | null,
  gives?: string | null,
];

function entryOf([name, kind, places, members, gives]: Row): Entry {
  const at = (suffix: string) => places.flatMap((place) => definitions.get(place + suffix) ?? []);
  const doc = at('').find((each) => each.doc)?.doc;
  if (kind === 'notice' || kind === 'error')
    return { name, kind: /^[A-Z][a-z]/.test(name) ? 'class' : 'function', doc, missing: kind };
  const callables = kind === 'class' ? at('.__init__') : kind === 'function' ? at('') : [];
  const [parameters] = callables.flatMap((each) => ('parameters' in each ? [each.parameters] : []));
  return {
    name,
    kind,
    // Arguments with an underscore are taken and ignored.
    parameters: parameters?.filter((each) => !/^\*+_/.test(each)).map((each) => each.replace(/=_\w+\./, '=')),
    doc,
    members: members ?? undefined,
    gives: gives ?? undefined,
  };
}

export function describeLibrary(dialect: Dialect): Library {
  const files = {
    'survey.py': readFileSync(new URL('survey.py', import.meta.url), 'utf8'),
    'wanted.json': JSON.stringify({ ...wanted, modules: [...MODULES[dialect], ...EVERYWHERE] }),
  };
  const survey = runtime.start({ entry: 'survey.py', files }, { dialect, budget: { fuelPerTick: 1e8, savings: 1e8 } });
  for (let tick = 0; tick < MOST_TICKS && survey.status === 'running'; tick++) survey.tick();
  if (survey.status !== 'done')
    throw new Error(`The help for ${dialect} cannot be made: ${survey.error ?? 'it never ends'}`);
  const [modules, ...owners] = survey
    .takeOutput()
    .trim()
    .split('\n')
    .map((line): Entry[] => JSON.parse(line).map(entryOf));
  const byName = (a: Entry, b: Entry): number => (a.name < b.name ? -1 : 1);
  return { modules, owners: Object.fromEntries(owners.map((entries, key) => [key, entries.sort(byName)])) };
}
