import { readFileSync } from 'node:fs';
import { BUILTIN_ARENAS, parseRobot, singleFileProgram } from '@inktrack/formats';
import { Match } from '@inktrack/match';
import { loadEngine } from '@inktrack/runner';
import { expect, test } from './classroom.ts';

test.use({ viewport: { width: 1100, height: 640 } });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByLabel(name, { exact: true });
const parts = (page) => page.getByRole('region', { name: 'Parts' });

async function type(page, name, words) {
  await field(page, name).fill(words);
  await field(page, name).press('Enter');
}

/** Takes a gizmo by its label, and pulls it without letting go. */
async function pull(page, grip, dx, dy) {
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  const { x, y, width, height } = await page.locator(`[data-grip="${grip}"]`).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
}

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return readFileSync(await download.path(), 'utf8');
}

const choose = (page, name, content) =>
  page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

test('a pupil builds a robot with an arm, and lifts a pallet with it', async ({ visit }) => {
  const page = await visit({ path: '/workshop' });
  await page.getByRole('button', { name: 'Bare chassis' }).click();
  await button(page, 'Arm').click();
  await expect(page.locator('[data-pictures="0"]')).toHaveCount(0);
  await button(page, 'Side').click();
  const measures = page.locator('.measures');

  await pull(page, 'move-z', 0, -60);
  await expect(measures).toHaveText(/^z \d+ mm \(\+\d+\)$/);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(field(page, 'z')).toHaveValue('16');

  await pull(page, 'move-y', 60, 0);
  const [, dragged] = (await measures.textContent()).match(/^y (\d+) mm/);
  await page.mouse.up();
  expect(Number(dragged)).toBeGreaterThan(64);
  await expect(field(page, 'y')).toHaveValue(dragged);
  await page.keyboard.press('Control+z');
  await expect(field(page, 'y')).toHaveValue('64');

  await type(page, 'y', '7,2 cm');
  await type(page, 'To (°)', '1/8 turn');
  await pull(page, 'joint', -110, 70);
  await expect(measures).toHaveText('45° (end stop)');
  await page.mouse.up();

  await field(page, 'Port').selectOption({ index: 0 });
  await expect(page.getByRole('alert')).toContainText('“Wheel” and “Arm” share port A');
  await expect(page.getByText('✓ Saved')).toBeVisible();
  await page.reload();
  await parts(page).getByRole('button', { name: /^Arm/ }).click();
  await field(page, 'Port').selectOption('5');

  const file = await downloaded(page);
  await choose(page, 'broken.json', file.replace('"diameter": 56', '"diameter": "big"'));
  await expect(page.getByRole('alert')).toContainText('broken.json: parts[2].diameter');
  expect(await downloaded(page)).toBe(file);
  const robot = parseRobot(file, 'robot.json');
  expect(robot.parts.at(-1)).toMatchObject({ type: 'hinge', port: 'F', position: [0, 72, 16], limits: [0, 45] });

  await button(page, 'Try it').click();
  await expect(page.locator('.cm-content')).toContainText('arm = Motor(Port.F)');
  const program = singleFileProgram((await page.locator('.cm-line').allTextContents()).join('\n'));
  await page.close();

  const entrants = [{ name: 'Ada', robot, program }];
  const match = await Match.create(loadEngine(), {
    mode: 'practice',
    seed: 1,
    arena: BUILTIN_ARENAS.yard(),
    entrants,
    seconds: 5,
  });
  const pallet = match.world.scenery.props.at(-1);
  const resting = pallet.track()[2];
  let highest = resting;
  while (!match.over) {
    match.step();
    highest = Math.max(highest, pallet.track()[2]);
  }
  expect(highest - resting).toBeGreaterThan(15);
  // It went round the corner on the fork.
  expect(pallet.track()[0]).toBeGreaterThan(80);
});

test('a robot can be fitted to a program, and loses its plan when it is changed', async ({ visit }) => {
  const page = await visit({ path: '/workshop' });
  const source = `from pybricks.pupdevices import Motor
from pybricks.parameters import Direction, Port
from pybricks.robotics import DriveBase
DriveBase(Motor(Port.E, Direction.COUNTERCLOCKWISE), Motor(Port.C), 88, 144).straight(100)
`;
  await page
    .getByRole('region', { name: 'from your program' })
    .locator('input')
    .setInputFiles({ name: 'run.py', mimeType: 'text/plain', buffer: Buffer.from(source) });
  await button(page, 'Wheel E').first().click();
  await expect(field(page, 'Diameter (mm)')).toHaveValue('88');
  expect(JSON.parse(await downloaded(page)).plan).toMatchObject({ track: 144 });
  await page.keyboard.press('PageUp');
  await expect(page.getByRole('region', { name: 'Checks' })).toContainText('“Wheel” on port E is off the floor');
  expect(JSON.parse(await downloaded(page)).plan).toBeUndefined();
});
