import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOfFile } from '../binary.ts';
import { appProject, open, programOf, zipOf } from '../testing/archives.ts';
import { isProjectPath, kindOf, zipProgram } from './index.ts';

const FILES = {
  'main.py': '# “Café”\nfrom missions.élan import go\n',
  'missions/__init__.py': '',
  'missions/élan.py': 'from ..robot import *\n',
  'robot.py': 'open("data/path one.csv")\n',
  'data/path one.csv': '1,2\n',
};
const CLUTTER = {
  '.git/hooks/hook.py': '',
  '__MACOSX/._main.py': '\0\x05\x16\x07',
  'env/pyvenv.cfg': '',
  'env/bin/activate_this.py': '',
  'README.md': 'Our robot',
  'notebook.PDF': Buffer.alloc(2_100_000),
  'calibration.dat': '\0\0\0\0',
  ...Object.fromEntries(Array.from({ length: 210 }, (_, i) => [`photos/${i}.jpg`, 'x'])),
};
const numbered = (count, text) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`a${i}.py`, text]));

test('how a project was saved and packed makes no difference', () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1'),
  ];
  const habits = fc.record({
    wrapper: fc.constantFrom('', './', 'Équipe 7/', 'a/b-main/'),
    slash: fc.constantFrom('/', '\\'),
    form: fc.constantFrom('NFC', 'NFD'),
    ending: fc.constantFrom('.py', '.PY', '.Py'),
    encode: fc.constantFrom(...encodings),
    clutter: fc.constantFrom({}, CLUTTER),
    zip: fc.constantFrom('', 'team.zip', 'TEAM.ZIP', 'download'),
  });
  fc.assert(
    fc.property(habits, ({ wrapper, slash, form, ending, encode, clutter, zip }) => {
      const respell = (path) => (wrapper + path).replace(/\.py$/, ending).replaceAll('/', slash).normalize(form);
      const saved = [...Object.entries(FILES).map(([path, text]) => [path, encode(text)]), ...Object.entries(clutter)];
      const files = Object.fromEntries(saved.map(([path, content]) => [respell(path), content]));
      expect(programOf(zip ? { [zip]: zipOf(files, { level: 0 }) } : files)).toEqual({
        entry: 'main.py',
        files: FILES,
      });
    }),
  );
});

test('an exported project opens again as the same program', () => {
  const name = fc.string({ unit: fc.constantFrom(...'abM1 _-é中'), minLength: 1, maxLength: 5 });
  const path = fc
    .tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom('.py', '.py', '.csv', '.json'))
    .map(([names, ending]) => names.join('/') + ending);
  const text = fc.string({ unit: fc.constantFrom(...'import a\n"(#é😀') });
  fc.assert(
    fc.property(fc.dictionary(path, text), path, (others, chosen) => {
      const entry = chosen.replace(/\.\w+$/, '.py');
      const program = { entry, files: { ...others, [entry]: 'print(1)\n' } };
      expect(programOf({ 'team.zip': zipProgram(program) })).toEqual(program);
    }),
  );
});

test('files that nothing imports cannot fail a project, and those that are imported come first', () => {
  const files = {
    ...numbered(300, '#'.repeat(9000)),
    'main.py':
      '# import huge\ndef go(n):\n    import zebra\n    __import__("run" + str(n))\n    open("zoo.txt")\nprint("binary")',
    'zebra.py': '',
    'run7.py': 'import yak',
    'yak.py': '',
    'zoo.txt': '',
    'huge.py': '#'.repeat(2_000_001),
    'binary.py': '\0\0\0\0',
    'blocks.llsp3': appProject('word-blocks'),
  };
  const { program, leftOut } = open(files).gather('main.py');
  expect(Object.keys(program.files)).toHaveLength(200);
  expect(Object.keys(program.files)).toEqual(expect.arrayContaining(['zebra.py', 'run7.py', 'yak.py', 'zoo.txt']));
  expect(leftOut).toEqual(expect.arrayContaining(['huge.py', 'binary.py', 'blocks.llsp3']));
});

test('a file of two million awkward letters is read', () => {
  for (const piece of ['"', '"a', 'import (', 'from ', ' ', ':', '\\\n', 'a.', '\\"']) {
    const text = `"${piece.repeat(1_999_000 / piece.length)}`;
    expect(programOf({ 'a.py': text }).files['a.py']).toHaveLength(text.length);
  }
});

test.each([
  ['Run 1.llsp3', { main: 'print(1)\r\n' }],
  ['Run 1.LLSP', { main: 'print(1)\n' }],
  ['Run 1.lms', { program: 'print(1)\n' }],
])('%s is a Python file, alone or in a zip', (name, body) => {
  const files = { [name]: appProject('python', body) };
  const program = { entry: 'Run 1.py', files: { 'Run 1.py': 'print(1)\n' } };
  expect(programOf(files)).toEqual(program);
  expect(programOf({ 'team.zip': zipOf({ ...files, 'other.llsp3': appProject('word-blocks') }) })).toEqual(program);
});

test("an app's project that was renamed to .zip still opens", () => {
  expect(programOf({ 'a.zip': appProject('python', { main: 'pass' }) }).files).toEqual({ 'main.py': 'pass' });
});

test('no-break spaces become plain ones, but not in strings', () => {
  const { files } = programOf({ 'a.py': 'if\u00a0x:\n\u00a0\u00a0print("5\u00a0mm")\n' });
  expect(files['a.py']).toBe('if x:\n  print("5\u00a0mm")\n');
});

test('a Pybricks block file keeps its blocks, which are not taken for imports', () => {
  const blocks = '# pybricks blocks file:{"text":"; import binary"}\nfrom pybricks.tools import wait\nwait(1)\n';
  const backup = zipOf({ 'drive.py': blocks, 'binary.py': '\0\0\0\0' });
  expect(programOf({ 'pybricks-backup-2025-01-01.zip': backup }).files).toEqual({ 'drive.py': blocks });
});

test.each([
  [{ 'a.llsp3': appProject('word-blocks') }, 'a.llsp3 is a word-blocks project'],
  [{ 'a.llsp': appProject('icon-blocks') }, 'a.llsp is an icon-blocks project'],
  [{ 't.zip': zipOf({ 'x/a.llsp3': appProject('word-blocks') }) }, 't.zip/x/a.llsp3 is a word-blocks project'],
  [{ 'a.llsp3': appProject('python', { main: 7 }) }, 'a.llsp3 holds no program'],
  [{ 'a.llsp3': 'print(1)' }, 'a.llsp3 is damaged or is not a zip'],
  [{ 'a.ev3': 'PK' }, 'a.ev3 is an EV3 Lab blocks project'],
  [{ 'team/a.LMSP': 'PK' }, 'a.LMSP is an EV3 Classroom blocks project'],
  [{ 'a.rar': 'Rar!' }, 'a.rar is not a program'],
  [{ 'a.txt': '', 'backup.zip': '' }, 'If the project is in backup.zip, open that'],
  [{ 'main.py': 'import a', 'a.py': '\0\0\0\0' }, 'a.py is not a text file'],
  [{ 'main.py': 'import a0, a1', ...numbered(2, '#'.repeat(1_000_000)) }, 'is larger than 2 MB'],
  [
    { 'main.py': `import ${Array.from({ length: 200 }, (_, i) => `a${i}`)}`, ...numbered(200, '') },
    'more than 200 files',
  ],
])('what cannot run is named, with the reason: %#', (files, message) => {
  expect(() => programOf(files)).toThrow(message);
});

test.each(['', '/a.py', '../a.py', 'a/../b.py', 'a//b.py', 'a\\b.py', 'a\0.py', '__proto__', `${'a'.repeat(250)}.py`])(
  'a project cannot hold the path %j',
  (path) => expect(isProjectPath(path)).toBe(false),
);

test('a file of an unknown kind may be data', () => {
  expect(['path.gcode', 'settings', 'a.JPG'].map(kindOf)).toEqual(['data', 'data', 'other']);
});

test.each([
  ['path.bin', [13, 10, 65]],
  ['path.dat', [0, 1, 255, 13, 10]],
])('%s keeps its bytes, also through an export', (name, bytes) => {
  const program = programOf({ 'main.py': `open("${name}", "rb")`, [name]: Buffer.from(bytes) });
  expect([...bytesOfFile(program.files[name])]).toEqual(bytes);
  expect(programOf({ 'saved.zip': zipProgram(program) })).toEqual(program);
});

test('a data file that the program names and that does not fit is reported', () => {
  const project = open({ 'main.py': 'open("path.bin", "rb")', 'path.bin': Buffer.alloc(1_900_000) });
  expect(project.gather('main.py').leftOut).toEqual(['path.bin']);
});
