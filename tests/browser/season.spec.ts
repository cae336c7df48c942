import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, inktrack } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';
import { expectAccessible } from './axe.ts';
import { button, expect, test, visitBlind } from './classroom.ts';
import { pick, save } from './team.ts';

const SEEK_RED = `${PRELUDE}
eye = ColorSensor(Port.C)
robot.drive(100, 0)
while eye.color() != Color.RED:
    wait(10)
print(robot.distance())
robot.straight(400)
`;

/**
 * A mat of 1000 by 567 pixels that is transparent but for a red patch, in a black frame, and lying on its side.
 * Turned clockwise, its corners are at 50,60 and 1050,627. The patch's near edge is 370 mm from the mat's.
 */
async function matPicture(page) {
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 700, height: 1100 });
    const pen = canvas.getContext('2d');
    pen.fillRect(0, 0, 700, 1100);
    pen.transform(0, -1, 1, 0, 0, 1100);
    pen.clearRect(50, 60, 1000, 567);
    pen.fillStyle = '#ff0000';
    pen.fillRect(50 + 30, 60 + 332, 20, 50);
    return canvas.toDataURL();
  });
  return { name: 'MAT.PNG', mimeType: 'image/png', buffer: Buffer.from(url.split(',')[1], 'base64') };
}

async function type(page, values) {
  for (const [label, value] of Object.entries(values)) {
    await page.getByLabel(label, { exact: true }).first().fill(String(value));
    await page.keyboard.press('Enter');
  }
}

async function drag(page, thing, dx, dy) {
  const { x, y, width, height } = await thing.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy);
  await page.mouse.up();
}

test('a coach makes a season from a picture, a robot scores on it, and the replay explains the score', async ({
  visit,
}) => {
  const folder = folderWith({ 'red.py': SEEK_RED });
  const onDisk = (name) => join(folder.path, name);
  const page = await visitBlind(visit, '/fll', { host: 'classroom.test' });
  const starting = (words) => page.getByRole('button', { name: new RegExp(`^${words}`) });
  const dialog = page.getByRole('dialog', { name: 'Season editor' });
  await page.getByLabel('Name of the meet').fill('Forest Cup');
  await page.getByLabel('Teams, one on each line').fill('Otters');
  await page.getByLabel('Your nickname').fill('Coach');
  await button(page, 'Create the meet').click();
  await button(page, 'Meet').click();
  await button(page, 'Change the season').click();
  await button(page, 'A bare table').click();
  await type(page, { 'Name of the season': 'Our forest' });

  await pick(button(page, 'Choose a picture'), onDisk('red.py'));
  await expect(dialog.getByRole('alert')).toContainText('red.py is not a PNG, JPEG or WebP picture');
  await pick(button(page, 'Choose a picture'), await matPicture(page));
  await button(page, 'Turn ↻').click();
  await type(page, { 'Point 1, pixels across': 1050, 'Point 1, pixels down': 60 });
  await button(page, 'Point 2').press('Enter');
  await type(page, { 'Point 2, pixels across': 40, 'Point 2, pixels down': 627 });
  await button(page, 'Point 2').press('Shift+ArrowRight');
  await expect(dialog.getByRole('status')).toHaveText('The mat will be 2000 × 1134 mm.');
  await button(page, 'Use this picture').click();

  await button(page, 'Zones').click();
  await button(page, 'Add a rectangle').click();
  await drag(page, button(page, 'Corner 3'), 40, -40);
  await expect(page.getByLabel('Width (mm)')).toHaveValue(/^4\d\d$/);
  await type(page, { Name: 'Clearing', 'x (mm)': -900, 'y (mm)': 150 });
  await button(page, 'Models').click();
  await starting('Gate').click();
  await type(page, { 'x (mm)': -900, 'y (mm)': 50 });

  await button(dialog, 'Score sheet').click();
  await button(page, 'BIOGLOW').click();
  await starting('M11').click();
  await button(page, 'Lock gate: The gate is open').click();
  await starting('M08').click();
  await button(page, 'Add a condition').click();
  await page.getByLabel('Thing').selectOption('the robot');
  await page.getByLabel('Partly is enough').check();
  await expectAccessible(page, 'the season editor');

  await button(page, 'Lock gate').press('Delete');
  await expect(dialog.getByRole('status')).toContainText('went too, in “The cover is down on the mat”');
  await page.keyboard.press('ControlOrMeta+z');
  await page.reload();
  await button(page, 'Meet').click();
  await button(page, 'Change the season').click();
  await save(button(dialog, 'Download'), onDisk('season.json'));
  writeFileSync(
    onDisk('broken.json'),
    readFileSync(onDisk('season.json'), 'utf8').replace('"seconds": 150', '"seconds": 0'),
  );
  await pick(button(page, 'A season file'), onDisk('broken.json'));
  await expect(dialog.getByRole('alert')).toContainText('broken.json: game.seconds');
  await button(page, 'Use this season').click();
  await expect(dialog).toBeHidden();
  await expect(page.getByText('Our forest').first()).toBeVisible();
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('inktrack.season');

  const run = ['run', 'red.py', '--mode', 'fll', '--arena', 'season.json', '--seconds', '8', '--json'];
  const { stdout } = await inktrack([...run, '--record', 'round.inkreplay'], folder.path);
  const [{ output, score }] = JSON.parse(stdout).robots;
  // The sensor starts 80 mm ahead of y = -440, and the patch at 370 mm from the wall, which is at y = -571.5.
  expect(Math.abs(Number(output) - 158.5)).toBeLessThan(5);
  expect(score).toBe(90 + 20 + 30);

  await page.goto(new URL('/library', page.url()).href);
  await pick(button(page, 'Open a replay'), onDisk('round.inkreplay'));
  await page.getByRole('slider', { name: 'Time in the match' }).press('End');
  await expect(page.getByTestId('result')).toHaveText('140 points');
  await page.getByText('The cover is down on the mat').click();
  const fact = page.getByRole('listitem').getByRole('listitem').filter({ hasText: 'Gate is turned at least 55°' });
  await expect(fact.getByRole('img')).toHaveAccessibleName('Yes');
  await button(page, '0:00 Launch').click();
  await expect(page.getByTestId('score-total')).toHaveText('90');
  await expect(fact.getByRole('img')).toHaveAccessibleName('No');
  await button(page, 'Log').click();
  await expect(page.getByRole('log')).toHaveText('0:00 Launched red.py');
  folder.remove();
});
