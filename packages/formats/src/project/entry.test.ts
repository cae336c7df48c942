import { expect, test } from 'vitest';
import { appProject, open } from '../testing/archives.ts';

const ROBOT = 'from pybricks.hubs import PrimeHub\nhub = PrimeHub()\nhub.light.off()\n';
const RUN = 'from robot import *\ndef run():\n    pass\nif __name__ == "__main__":\n    run()\n';
const TEAM = { 'robot.py': ROBOT, 'run1.py': RUN, 'run2.py': RUN };
const BOTH = 'import run1, run2\nrun1.run()\n';

test.each([
  ['main.py, whatever else there is', { ...TEAM, 'menu.py': BOTH, 'MAIN.PY': ROBOT }, ['MAIN.PY']],
  ['not an empty main.py', { ...TEAM, 'menu.py': BOTH, 'main.py': '' }, ['menu.py']],
  ['not a main.py that only greets', { 'src/go.py': ROBOT, 'main.py': 'import sys\nprint("Hello")' }, ['src/go.py']],
  [
    'a main.py that only greets, if nothing is for a robot',
    { 'go.py': 'print(1)', 'main.py': 'print(2)' },
    ['main.py'],
  ],
  ['a main.py whose import is missing', { 'go.py': ROBOT, 'main.py': 'import robot' }, ['main.py']],
  ['the file that imports the others', { ...TEAM, 'regional.py': BOTH }, ['regional.py']],
  ['a menu by its name', { ...TEAM, 'Menü.py': BOTH, 'calibrate.py': RUN }, ['Menü.py']],
  ['the plainest of such names', { ...TEAM, 'master.py': BOTH, 'master_ada.py': BOTH }, ['master.py']],
  ['not a menu that is a library', { ...TEAM, 'menu.py': BOTH, 'go.py': 'import menu\nmenu.show()' }, ['go.py']],
  [
    'a menu that its runs import',
    { 'hq.py': `${ROBOT}import a\nhub_menu(1)`, 'a.py': 'import hq\nhq.go()' },
    ['hq.py'],
  ],
  ['a file that only imports', { ...TEAM, 'go.py': 'import run1\nimport run2\n' }, ['go.py']],
  ['the one with a hub_menu', { ...TEAM, 'go.py': `${RUN}hub_menu(1, 2)` }, ['go.py']],
  ['the one that picks runs by button', { ...TEAM, 'go.py': `${BOTH}hub.buttons.pressed()`, 'pid.py': RUN }, ['go.py']],
  ['one that imports by number', { ...TEAM, 'go.py': '__import__("run" + str(n))' }, ['go.py']],
  ['one that imports in a function', { ...TEAM, 'go.py': 'def f():\n  import run1; import run2\nf()' }, ['go.py']],
  [
    'not a test or an old copy',
    { ...TEAM, 'go.py': BOTH, 'test_go.py': 'import go\ngo.f()', 'old/main.py': ROBOT },
    ['go.py'],
  ],
  ["not a computer's tool", { 'upload.py': 'import subprocess\nsubprocess.run()', 'src/go.py': ROBOT }, ['src/go.py']],
  ['not a broken or binary file', { 'go.py': ROBOT, 'notes.py': 'def (:', 'photo.py': '\0\0\0\0' }, ['go.py']],
  ['the only file at the top', { 'hello.py': 'print(1)', 'more/main.py': ROBOT }, ['hello.py']],
  [
    'main.py in the only folder',
    { 'requirements.txt': '', 'src/main.py': 'import go', 'src/go.py': ROBOT },
    ['src/main.py'],
  ],
  ['one of two equal copies', { 'go.py': ROBOT, 'go.llsp3': appProject('python', { main: ROBOT }) }, ['go.py']],
  ['a question between runs', TEAM, ['run1.py', 'run2.py']],
  ['a question between seasons', { '2024/main.py': ROBOT, '2025/main.py': ROBOT }, ['2024/main.py', '2025/main.py']],
  [
    'a question if an import is only quoted',
    { ...TEAM, 'run1.py': `${RUN}"""\nimport run2\n"""` },
    ['run1.py', 'run2.py'],
  ],
])('the entry is %s', (_, files, entries) => {
  expect(open(files).findEntries()).toEqual(entries);
});
