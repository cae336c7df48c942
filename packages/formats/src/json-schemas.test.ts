import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { BUILTIN_ARENAS, BUILTIN_ROBOTS, bioglowSheet, parseArena, parseRobot, parseSheet } from './index.ts';
import { jsonSchemaOf, SCHEMA_NAMES } from './json-schemas.ts';
import { parseLesson } from './lesson/index.ts';

const at = (path) => new URL(path, import.meta.url);
const readAll = (folder, pattern) =>
  readdirSync(at(folder))
    .filter((name) => pattern.test(name))
    .map((name) => parseYaml(readFileSync(at(folder + name), 'utf8')));

const ajv = new Ajv({ strict: false, validateFormats: false, inlineRefs: false });
for (const name of SCHEMA_NAMES) ajv.addSchema(jsonSchemaOf(name), `${name}.json`);
const faultsOf = (name, file) =>
  ajv.validate(`${name}.json`, JSON.parse(JSON.stringify(file))) ? '' : ajv.errorsText();

const BUILT_IN = {
  robot: () => Object.values(BUILTIN_ROBOTS).map((make) => make()),
  arena: () => Object.values(BUILTIN_ARENAS).map((make) => make(2)),
  sheet: () => [bioglowSheet()],
  lesson: () => readAll('../../runner/lessons/', /\.yaml$/),
};
const PARSERS = { robot: parseRobot, arena: parseArena, sheet: parseSheet, lesson: parseLesson };
const fixtures = (name) => readAll('../fixtures/', new RegExp(`^${name}-v`));

test.each(SCHEMA_NAMES)('docs/schemas/%s.json is up to date (run this test with -u to write it)', async (name) => {
  await expect(`${JSON.stringify(jsonSchemaOf(name), null, 2)}\n`).toMatchFileSnapshot(
    `../../../docs/schemas/${name}.json`,
  );
});

test.each(SCHEMA_NAMES)('a validator accepts every %s that we ship', (name) => {
  for (const file of [...fixtures(name), ...BUILT_IN[name]()]) expect(faultsOf(name, file)).toBe('');
});

test.each(SCHEMA_NAMES)('any %s may name its schema, and may not misspell a field', (name) => {
  const file = { $schema: `/schemas/${name}.json`, ...fixtures(name)[0] };
  expect(faultsOf(name, file)).toBe('');
  expect(() => PARSERS[name](JSON.stringify(file), 'file')).not.toThrow();
  expect(faultsOf(name, { ...file, nmae: 'x' })).toContain('additional properties');
});

test('faults deep in a file are found too', () => {
  const [robot, lesson] = [BUILTIN_ROBOTS.standard(), fixtures('lesson')[0]];
  const carrying = (part) => ({ ...robot, parts: [{ ...robot.parts[0], parts: [{ position: [0, 0, 0], ...part }] }] });
  expect(faultsOf('robot', carrying({ type: 'block', size: [8, 8, 8], color: '#FF8800' }))).toBe('');
  expect(faultsOf('robot', carrying({ type: 'block', size: [8, 8, 8], colour: '#ff8800' }))).not.toBe('');
  expect(faultsOf('robot', carrying({ type: 'magnet', port: 'Z' }))).not.toBe('');
  expect(faultsOf('lesson', { ...lesson, arena: { size: [900, 900], floor: '#ffffff' } })).toBe('');
  expect(faultsOf('lesson', { ...lesson, arena: { size: [900, 900], flor: '#ffffff' } })).not.toBe('');
});
