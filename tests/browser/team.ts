import { join } from 'node:path';
import { appProject, zipOf } from '../../packages/formats/src/testing/archives.ts';
import { folderWith } from '../support/command.ts';
import { test as base } from './classroom.ts';

const ROBOT = `from pybricks.hubs import PrimeHub
from pybricks.parameters import Color, Direction, Port
from pybricks.pupdevices import ColorSensor, Motor
from pybricks.robotics import DriveBase

hub = PrimeHub()
base = DriveBase(Motor(Port.E, Direction.COUNTERCLOCKWISE), Motor(Port.C), 62.4, 128)
arm = Motor(Port.A)
eye = ColorSensor(Port.F)
`;
const MENU = `from pybricks.tools import hub_menu, wait
from robot import Color, hub

hub.light.on(Color.ORANGE)
hub.speaker.beep(440, 50)
__import__("runs.run" + hub_menu("1", "2"))
wait(10**6)
`;
const run = (mm) => `from robot import base\nbase.straight(${mm})\nprint("drove ${mm}")\n`;
const TEAM = { 'menu.py': MENU, 'robot.py': ROBOT, 'runs/run1.py': run(-900), 'runs/run2.py': run(900) };

const CARDS = `${ROBOT}from pybricks.tools import wait
print("ready")
while eye.color() != Color.RED: wait(10)
print("red")
while True:
    try: wait(10**6)
    except SystemExit: print("caught")
`;

const FILES = {
  'cards/main.py': CARDS,
  'edited/main.py': CARDS.replace('RED', 'BLUE'),
  'other/main.py': `${ROBOT.split('\n\n')[0]}\nrobot = DriveBase(Motor(Port.A), Motor(Port.B), 49.5, 96)\n`,
  ...Object.fromEntries(Object.entries(TEAM).map(([path, text]) => [`Équipe 7/${path}`, text])),
  'Équipe 7/broken.py': 'def (:',
  'Équipe 7/.git/hook.py': '',
  'Équipe 7/photo.jpg': Buffer.alloc(3_000_000),
  'runs.zip': zipOf({ 'robot.py': ROBOT, 'near.py': run(100), 'far.py': run(900) }),
  'blocks.llsp3': appProject('word-blocks'),
  'full.zip': zipOf({
    'main.py': 'print(len(open("198.txt").read()))',
    ...Object.fromEntries(Array.from({ length: 199 }, (_, i) => [`${i}.txt`, 'é'.repeat(5025)])),
  }),
  'ev3.py': `from pybricks.hubs import EV3Brick
from pybricks.parameters import Button
from pybricks.tools import wait
ev3 = EV3Brick()
ev3.screen.draw_box(2, 60, 170, 120)
ev3.screen.draw_text(4, 4, "<b>Ready</b>")
while Button.UP not in ev3.buttons.pressed(): wait(10)
ev3.screen.draw_text(8, 70, "Held")
while ev3.buttons.pressed(): wait(10)
ev3.screen.draw_text(8, 94, "Free")
wait(10**6)
`,
};

export const test = base.extend({
  /** Gives the path of one of a team's files on disk. */
  disk: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = folderWith(FILES);
      await use((name) => join(folder.path, name));
      folder.remove();
    },
    { scope: 'worker' },
  ],
});

/** Drags files or folders from the desktop onto the page. */
export async function drop(page, ...files) {
  const devTools = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devTools.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
}

export async function pick(button, path) {
  const choosing = button.page().waitForEvent('filechooser');
  await button.click();
  await (await choosing).setFiles(path);
}

export async function save(button, path) {
  const downloading = button.page().waitForEvent('download');
  await button.click();
  await (await downloading).saveAs(path);
}
