import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from '@inktrack/formats';
import { zipOf } from '../../packages/formats/src/testing/archives.ts';
import { folderWith, inktrack } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';
import { expectAccessible } from './axe.ts';
import { test as base, button, expect, hostRoom, sendProgram } from './classroom.ts';
import { drop, pick, save } from './team.ts';

const DRAW = `${PRELUDE}pen.set_color("#ff0000"); pen.set_width(40); pen.down()
robot.settings(400)
robot.straight(500)
robot.turn(90)
robot.straight(500)
`;

const test = base.extend({
  /** Gives the path of a file in a folder that holds two recorded matches. */
  onDisk: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const folder = folderWith({ 'draw.py': DRAW, 'ada.py': `${PRELUDE}robot.drive(150, 70)\nwait(60000)` });
      const bots = ['ada.py', 'builtin:hard', 'builtin:medium'];
      await inktrack(['run', ...bots, '--mode', 'tron', '--seconds', '9', '--record', 'tron.inkreplay'], folder.path);
      await inktrack(['run', 'draw.py', '--record', 'draw.inkreplay'], folder.path);
      await use((name) => join(folder.path, name));
      folder.remove();
    },
    { scope: 'worker' },
  ],
});

const slider = (page) => page.getByRole('slider', { name: 'Time in the match' });

/** The arena's pixels, read in the same animation frame that draws them. `red` counts those of red ink. */
const picture = (page) =>
  page.getByLabel('The arena').evaluate(async (canvas) => {
    let data = new Uint8ClampedArray();
    // In a frame that draws nothing, the canvas reads as black.
    do {
      // Asking from within a frame would keep this ahead of a viewer that started later.
      await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve)));
      const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      pen.drawImage(canvas, 0, 0);
      ({ data } = pen.getImageData(0, 0, canvas.width, canvas.height));
    } while (!data.some((value, i) => value > 0 && i % 4 < 3));
    let [hash, red] = [0, 0];
    for (let i = 0; i < data.length; i += 4) {
      hash = (Math.imul(hash, 31) + (data[i] << 16) + (data[i + 1] << 8) + data[i + 2]) | 0;
      if (data[i] > 230 && data[i + 1] < 40 && data[i + 2] < 40) red++;
    }
    return { hash, red };
  });

/** The picture once the camera and any flying bricks have come to rest. */
async function stillPicture(page) {
  const seen = [];
  await expect
    .poll(async () => seen.push(await picture(page)) > 3 && new Set(seen.slice(-4).map(({ hash }) => hash)).size, {
      intervals: [100],
    })
    .toBe(1);
  return seen.at(-1);
}
const expectPicture = (page, wanted) => expect.poll(() => picture(page), { intervals: [100] }).toEqual(wanted);
const expectRed = (page) => expect.poll(async () => (await picture(page)).red, { intervals: [100] });

test('a seek in either direction shows just what playing straight through did, and a ghost comes and goes', async ({
  visit,
  onDisk,
}) => {
  const page = await visit({ host: 'classroom.test' });
  const asked = [];
  page.on('request', (request) => /\/api\//.test(request.url()) && asked.push(request.url()));
  await drop(page, onDisk('tron.inkreplay'));
  await button(page, 'Top').click();
  await expect(page.getByRole('timer')).toHaveText(/0:0[2-4]/);
  await button(page, 'Pause').click();
  const middle = { tick: await slider(page).inputValue(), picture: await stillPicture(page) };
  await expect(page.getByText('still in')).toHaveCount(3);
  await button(page, 'Play').click();
  // Ada drives a circle in about five seconds, and her ink leaves with her.
  await expect(page.getByText('ada hit their own trail')).toBeVisible();
  await expect(page.getByTestId('result')).toBeVisible();
  const end = await stillPicture(page);
  expect([end.hash === middle.picture.hash, asked]).toEqual([false, []]);

  await slider(page).fill(middle.tick);
  await expectPicture(page, middle.picture);
  await expect(page.getByText('still in')).toHaveCount(3);
  await page.keyboard.press('End');
  await expectPicture(page, end);
  await expect(page.getByText('ada hit their own trail')).toHaveCount(0);
  await expect(page.getByRole('listitem').filter({ hasText: 'ada' })).toContainText('3rd · hit a trail');
  await page.keyboard.press('Home');
  await expect(page.getByRole('timer')).toHaveText('0:00');
  await slider(page).fill(String(middle.tick - 5));
  await page.keyboard.press('.');
  await expectPicture(page, middle.picture);

  await button(page, 'Add a ghost').click();
  await pick(page.getByRole('dialog').getByRole('button', { name: 'Open a replay' }), onDisk('draw.inkreplay'));
  await expect.poll(() => picture(page)).not.toEqual(middle.picture);
  await button(page, 'Remove the ghost').click();
  await expectPicture(page, middle.picture);
  await expectAccessible(page, 'a replay with marks');
  await page.getByRole('button', { name: /^0:0\d Number 1: ada hit their own trail/ }).press('Enter');
  await expect(page.getByRole('timer')).toHaveText(/0:0[23]/);
});

test('a cut-off, a corrupt and a newer file each get their own message', async ({ visit, onDisk }) => {
  const whole = readFileSync(onDisk('draw.inkreplay'));
  const changed = (index, change) => whole.map((byte, i) => (i === index ? change(byte) : byte));
  // The version follows eight bytes of magic, and a checksum of both follows it.
  const newer = Buffer.from(whole);
  newer.writeUint16BE(999, 8);
  newer.writeUint32BE(crc32(newer.subarray(0, 10)), 10);
  const page = await visit({ path: '/replay' });
  for (const [name, bytes, message] of [
    ['short', whole.subarray(0, whole.length - 30), 'short is cut off'],
    ['flipped', changed(whole.length - 30, (byte) => byte ^ 1), 'flipped is damaged'],
    ['future', newer, 'future was made by a newer Inktrack'],
    ['essay', 'Once upon a time', 'essay is not a replay'],
  ]) {
    writeFileSync(onDisk(name), bytes);
    await pick(button(page, 'Open a replay'), onDisk(name));
    await expect(page.getByRole('alert')).toContainText(message);
  }
});

test('the library plays a dropped replay, also from a zip, and a complaint stays on its own page', async ({
  visit,
  onDisk,
}) => {
  const replay = readFileSync(onDisk('draw.inkreplay'));
  writeFileSync(onDisk('one.zip'), zipOf({ 'Runs/É 1.INKREPLAY': replay, '__MACOSX/Runs/._É 1.INKREPLAY': '' }));
  writeFileSync(onDisk('two.zip'), zipOf({ 'a.inkreplay': replay, 'b.inkreplay': replay }));
  const page = await visit();
  await drop(page, onDisk('two.zip'));
  await expect(page.getByRole('alert')).toContainText('two.zip holds several replays');
  await button(page, 'My matches').click();
  await expect(page.getByText('No matches yet.')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await drop(page, onDisk('one.zip'));
  await expect(slider(page)).toBeVisible();
  await button(page, 'My matches').click();
  await expect(page).toHaveURL(/\/library$/);
});

test('a player rewinds while their program drives, and the running match’s replay outlasts a lost connection', async ({
  visit,
}) => {
  const host = await visit();
  await hostRoom(host, 'Ada');
  await button(host, 'Practice').click();
  await sendProgram(host, `${PRELUDE}wait(600000)`);
  await button(host, 'Start the match').click();
  const asking = host.waitForRequest(/\/api\/matches\/\w+\/replay$/);
  await button(host, 'Pause').click();
  await expect(host.getByText('You are watching an earlier moment')).toBeVisible();
  await button(host, 'Back to live').click();

  const parent = await visit({ path: `/replay/${(await asking).url().split('/').at(-2)}` });
  await expect(slider(parent)).toBeVisible();
  await parent.route('**/api/**', (route) => route.abort());
  await expect(parent.getByRole('alert')).toContainText('The server cannot be reached');
  await button(host, 'Program').click();
  await sendProgram(host, 'pass');
  await parent.unroute('**/api/**');
  await expect(button(parent, 'Download')).toBeVisible();
  await expect(parent.getByRole('alert')).toHaveCount(0);
});

test('a late spectator sees all the ink but no code, rewinds and returns; the download plays when dropped back', async ({
  visit,
  onDisk,
}) => {
  const host = await visit();
  const code = await hostRoom(host, 'Ada');
  await button(host, 'Practice').click();
  await sendProgram(host, `${DRAW}pen.up(); robot.straight(300); print("Drawn"); wait(600000)`);
  await button(host, 'Link for watching').click();
  const link = new URL(await host.getByRole('textbox', { name: 'Link for watching' }).inputValue());
  await button(host, 'Close').click();
  await button(host, 'Start the match').click();
  await button(host, 'Program').click();
  await expect(host.getByRole('log')).toContainText('Drawn');
  await button(host, 'Projector').click();
  await expect(host.getByRole('complementary')).toContainText(code);
  await button(host, 'Leave the projector view').click();

  const guest = await visit({ path: link.pathname, host: 'classroom.test' });
  await button(guest, 'Top').click();
  const live = await stillPicture(guest);
  expect(live.red).toBeGreaterThan(20);
  await expect(button(guest, 'Take a seat')).toHaveCount(0);
  await button(guest, 'Pause').click();
  await slider(guest).fill('0');
  await expectRed(guest).toBe(0);
  await button(guest, 'Back to live').click();
  await expectRed(guest).toBe(live.red);
  await button(guest, 'Projector').click();
  await expect(button(guest, 'Leave the projector view')).toBeVisible();
  const known = await guest.evaluate(() => JSON.stringify([location, localStorage, sessionStorage]));
  expect((await guest.content()) + known).not.toContain(code);
  await guest.close();

  await sendProgram(host, 'pass');
  const [player] = await Promise.all([
    host.context().waitForEvent('page'),
    host.getByRole('link', { name: 'Watch the replay' }).click(),
  ]);
  await host.close();
  await expect(button(player, 'Export with programs')).toBeVisible();
  await slider(player).fill('250');
  await button(player, 'Link to this moment').click();
  const tick = await slider(player).inputValue();
  await player.goto(await player.getByRole('textbox', { name: 'Link to this moment' }).inputValue());
  await expect(slider(player)).toHaveValue(tick);
  await save(button(player, 'Download'), onDisk('saved'));
  await drop(player, onDisk('saved'));
  await expect(player).toHaveURL(/\/replay$/);
  await player.getByLabel('Speed').selectOption('8×');
  await expect(player.getByTestId('result')).toHaveText('Practice is over');
  await expectRed(player).toBeGreaterThan(20);
});
