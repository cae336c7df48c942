import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, inktrack } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';
import { button, expect, hostRoom, joinRoom, sendProgram, test } from './classroom.ts';
import { save } from './team.ts';

const CORNER = `${PRELUDE}pen.set_color("#ff0000"); pen.set_width(40); pen.down()
robot.settings(400)
robot.straight(300)
robot.turn(90)
robot.straight(200)
`;

const folder = folderWith({});
test.afterAll(() => folder.remove());

async function saved(page, label, name) {
  await save(button(page, label).first(), join(folder.path, name));
  return readFileSync(join(folder.path, name));
}

/** The share of a picture's pixels that are red. */
const redShare = (page, png) =>
  page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, image.width, image.height);
      return data.filter((green, i) => i % 4 === 1 && green < 128).length / (data.length / 4);
    },
    [...png],
  );

test('matches appear in the libraries of host and player, to be studied, exported and deleted', async ({ visit }) => {
  const teacher = await visit({ path: '/library', host: 'classroom.test' });
  await expect(teacher.getByText('No matches yet.')).toBeVisible();
  await teacher.getByRole('link', { name: 'Inktrack' }).click();
  const code = await hostRoom(teacher);
  const pupil = await visit();
  await joinRoom(pupil, code, '=<b>Ada');
  await sendProgram(pupil, CORNER);
  await pupil.goto(new URL('/', pupil.url()).href);
  await button(teacher, 'Practice').click();
  for (const start of ['Start the match', 'Run again']) {
    await button(teacher, start).click();
    await expect(button(teacher, 'Stop the match')).toBeVisible();
    await expect(teacher.getByTestId('result')).toBeVisible();
  }

  await teacher.goto(new URL('/library', teacher.url()).href);
  await expect(teacher.getByRole('listitem')).toHaveText([/Practice: Blank floor.*=<b>Ada/, /=<b>Ada/]);
  await expect
    .poll(() =>
      teacher
        .locator('li img')
        .first()
        .evaluate((image) => image.complete && image.naturalWidth),
    )
    .toBeGreaterThan(0);
  await saved(teacher, 'Export with programs', 'export.inkreplay');
  expect((await inktrack(['verify', 'export.inkreplay'], folder.path)).code).toBe(0);
  await button(teacher, 'Tick all').click();
  await button(teacher, 'Heat map of 2 matches').click();
  await expect(teacher.getByText('1.0 m driven.')).toBeVisible();
  await button(teacher, 'Close').click();

  await button(pupil, 'My matches').click();
  await expect(button(pupil, 'Download')).toHaveCount(2);
  await expect(pupil.getByRole('button', { name: /Delete|Export with programs/ })).toHaveCount(0);
  await pupil.getByRole('link', { name: 'Practice: Blank floor' }).first().click();
  await button(pupil, 'Trails and heat map').click();
  await expect(pupil.getByText('1 trail.')).toBeVisible();
  const end = /([\d.]+),(-[\d.]+)"><title>=&#60;b&#62;Ada/.exec(await saved(pupil, 'Save as SVG', 'trails.svg'));
  expect(end.slice(1).map(Number)).toEqual([expect.closeTo(200, -0.5), expect.closeTo(-300, -0.5)]);
  // 500 mm of ink, 40 mm wide and with round ends, on a picture that is 700 mm square.
  expect(await redShare(pupil, await saved(pupil, 'Save as PNG', 'trails.png'))).toBeCloseTo(
    (500 * 40 + Math.PI * 400) / 700 ** 2,
    2,
  );
  const rows = String(await saved(pupil, 'Save positions as CSV', 'poses.csv'))
    .trim()
    .split('\r\n');
  const [, , name, x, y, , heading] = rows.at(-1).split(',');
  expect([name, ...[x, y, heading].map(Number)]).toEqual([
    `"'=<b>Ada"`,
    ...[200, 300, 90].map((value) => expect.closeTo(value, -0.5)),
  ]);

  teacher.once('dialog', (dialog) => dialog.accept());
  await button(teacher, 'Delete').first().click();
  await expect(teacher.getByRole('listitem')).toHaveCount(1);
  await pupil.reload();
  await expect(pupil.getByRole('alert')).toContainText('deleted');
});
