// An archive that opens gives a program which a server would take, and which survives being exported.
import assert from 'node:assert';
import { readdirSync } from 'node:fs';
import { isTooLarge, openFiles, type Program, zipProgram } from '@inktrack/formats';
import { loadEngine } from '@inktrack/runner';
import { hasSoundPaths } from '../../../apps/server/src/drafts.ts';
import { mutateZip, zipOf } from '../mutate-zip.ts';
import { fileAt } from '../samples.ts';
import type { Target } from '../target.ts';

function teamZip(team: string): Uint8Array {
  const paths = readdirSync(new URL(`../../teams/${team}`, import.meta.url), { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => /\.(py|csv)$/.test(path)).sort();
  return zipOf(Object.fromEntries(files.map((path) => [`${team}/${path}`, fileAt(`tests/teams/${team}/${path}`)])));
}

const json = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
const appProject = (body: object): Uint8Array =>
  zipOf({ 'manifest.json': json({ type: 'python', name: 'Run' }), 'projectbody.json': json(body) });

function programIn(bytes: Uint8Array, path: string): Program {
  const opened = openFiles([{ path, read: (most) => (bytes.length > most ? undefined : bytes) }], path);
  return opened.gather(opened.findEntries()[0]).program;
}

/** An input is a file's name on a line, and then the file. */
export function project(): Target<Program> {
  const [main, program] = ['spike3', 'spike2'].map((team) => fileAt(`tests/teams/${team}/match.py`).toString());
  const files = Object.entries({
    'pybricks.zip': teamZip('pybricks'),
    'ev3.zip': teamZip('ev3dev2'),
    'spike.llsp3': appProject({ main }),
    'spike.llsp': appProject({ main: program }),
    'inventor.lms': appProject({ program }),
    'runs.zip': zipOf({
      'blocks.llsp3': zipOf({ 'manifest.json': json({ type: 'word-blocks' }) }),
      'one.llsp3': appProject({ main }),
      'two.lms': appProject({ program }),
    }),
    'export.zip': zipOf({
      'inktrack-project.json': json({ format: 'inktrack-project', version: 1, entry: 'a/run.py' }),
      'a/run.py': Buffer.from('from . import b\nopen("table.bin", "rb")\n'),
      'a/b.py': Buffer.from(main),
      'a/table.bin': Uint8Array.of(0, 1, 2),
    }),
  });
  return {
    make(dice) {
      const [name, bytes] = dice.pick(files);
      return Buffer.concat([Buffer.from(`${name}\n`), mutateZip(dice, bytes)]);
    },
    parse: (input) =>
      programIn(input.subarray(input.indexOf('\n') + 1), input.toString('utf8', 0, input.indexOf('\n'))),
    use(opened) {
      assert(hasSoundPaths(opened) && !isTooLarge(opened), 'A server would refuse it');
      assert(programIn(zipProgram(opened), 'again.zip').entry === opened.entry, 'Its export starts elsewhere');
      loadEngine().python.start(opened).tick();
    },
  };
}
