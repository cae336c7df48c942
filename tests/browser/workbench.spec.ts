import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/command.ts';
import { PRELUDE } from '../support/programs.ts';
import { button, editor, expect, paste, test } from './classroom.ts';
import { save } from './team.ts';

const CORNER = `${PRELUDE}pen.down()
robot.settings(400)
robot.straight(400)
robot.turn(90)
robot.straight(300)
`;
const VIEWPORT = { width: 1100, height: 640 };

const status = (page) => page.getByTestId('run-status');
const handle = (page, name) => page.getByRole('button', { name: new RegExp(`^${name} the start`) });
const value = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}:`) });
const numberIn = async (locator) => Number((await locator.textContent()).match(/-?[\d.]+/)[0]);
const expectValue = (page, name, wanted) => expect.poll(() => numberIn(value(page, name))).toBeCloseTo(wanted, -0.5);

async function openBench(visit) {
  const page = await visit({ path: '/practice', viewport: VIEWPORT });
  await expect(status(page)).toHaveText('Ready. Press Run.');
  return page;
}

/** The middle of a handle, once the camera has come to rest. */
async function restingPlace(locator) {
  const seen = [];
  const look = async () => {
    await locator.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const { x, y, width, height } = await locator.boundingBox();
    seen.push({ x: x + width / 2, y: y + height / 2 });
    return seen.length > 2 ? Math.hypot(seen.at(-1).x - seen.at(-3).x, seen.at(-1).y - seen.at(-3).y) : Infinity;
  };
  await expect(locator).toBeVisible();
  await expect.poll(look, { intervals: [50] }).toBeLessThan(0.2);
  return seen.at(-1);
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

test('the starter runs, pauses, steps and stops, and its values can be plotted and saved', async ({ visit }) => {
  const page = await openBench(visit);
  await expect(editor(page)).toContainText('DriveBase');
  await button(page, 'Inspector').click();
  await expectValue(page, 'Port C reflection', 100);
  await value(page, 'Port A speed').click();
  await button(page, 'Run').click();
  await expect.poll(() => numberIn(value(page, 'Robot y'))).toBeGreaterThan(100);
  await expect(page.getByRole('img', { name: 'A plot of Port A speed over time' })).toBeVisible();
  await expect(page.locator('.beams [data-kind="scanner"] .rays')).toHaveAttribute('d', /^M.*L/);

  await button(page, 'Pause').click();
  await expect(status(page)).toHaveText('Paused');
  const folder = folderWith({});
  const table = async () => {
    await save(button(page, 'Save as CSV'), join(folder.path, 'values.csv'));
    const [names, ...rows] = readFileSync(join(folder.path, 'values.csv'), 'utf8').trim().split('\r\n');
    return rows.map((row) => Object.fromEntries(row.split(',').map((cell, i) => [names.split(',')[i], Number(cell)])));
  };
  const before = await table();
  expect(before.at(-1)['Robot ink (mm)']).toBeCloseTo(150 * before.at(-1).Seconds, -2.3);
  await page.getByRole('button', { name: /^Step/ }).click();
  await expect.poll(async () => (await table()).at(-1).Seconds).toBeCloseTo(before.at(-1).Seconds + 0.05, 5);
  folder.remove();

  await page.getByLabel('Speed', { exact: true }).selectOption('8');
  await button(page, 'Carry on').click();
  await expect(page.getByRole('timer')).toHaveText(/0:[2-5]\d|[1-9]:/);
  await button(page, 'Stop').click();
  await expect(status(page)).toContainText('Stopped');
  await button(page, 'Reset').click();
  await expectValue(page, 'Robot y', 0);
});

test('a robot is dragged and turned to a new start, which outlasts a reload', async ({ visit }) => {
  const page = await openBench(visit);
  await button(page, 'Inspector').click();
  const robot = await restingPlace(handle(page, 'Move'));
  await drag(page, await restingPlace(handle(page, 'Turn')), { x: robot.x + 90, y: robot.y });
  await drag(page, await restingPlace(handle(page, 'Move')), { x: robot.x + 60, y: robot.y });
  await expect.poll(() => numberIn(value(page, 'Robot x'))).toBeGreaterThan(50);
  const x = await numberIn(value(page, 'Robot x'));
  await handle(page, 'Move').press('Shift+ArrowUp');
  await expectValue(page, 'Robot y', 100);

  await page.reload();
  await button(page, 'Inspector').click();
  await expectValue(page, 'Robot x', x);
  await paste(page, `${PRELUDE}robot.straight(100)`);
  await button(page, 'Run').click();
  await expect(status(page)).toContainText('Finished');
  await expectValue(page, 'Robot x', x + 100);
  await expectValue(page, 'Robot y', 100);
});

test('a drawn corner measures what it should, and its ink is kept or cleared as asked', async ({ visit }) => {
  const page = await openBench(visit);
  await paste(page, CORNER);
  await button(page, 'Run').click();
  await expect(status(page)).toContainText('Finished');
  await expect(page.getByRole('timer')).not.toHaveText(/0:0[0-2]/);
  const end = await restingPlace(handle(page, 'Move'));
  await button(page, 'Reset').click();
  await expect(page.getByRole('timer')).toHaveText('0:00');
  const start = await restingPlace(handle(page, 'Move'));
  const corner = { x: start.x, y: end.y };
  // Nobody hits a point exactly, so every click is a little off.
  const click = async (...points) => {
    for (const { x, y } of points) await page.mouse.click(x + 4, y - 3);
  };
  const said = page.getByTestId('measurement');
  const firstSide = { x: start.x, y: corner.y + 25 };

  await click(firstSide);
  await expect(said).toHaveText(/^Stroke: (399|400|401) mm, then 90° right$/);
  await button(page, 'Ruler').click();
  await click(start, end);
  await expect(said).toHaveText(/^Distance: (499|500|501) mm$/);
  await expect(page.locator('.measures text').last()).toHaveText(/^(499|500|501) mm$/);
  await page.getByLabel('Unit for measuring').selectOption('in');
  await expect.poll(() => numberIn(said)).toBeCloseTo(500 / 25.4, 1);
  await button(page, 'Protractor').click();
  await click(corner, start, end);
  await expect(said).toHaveText('Angle: 37°');
  await page.keyboard.press('Escape');
  await button(page, 'Remove measurements').click();

  await page.getByLabel('Keep ink').check();
  await paste(page, `${PRELUDE}robot.turn(90)`);
  await button(page, 'Run').click();
  await expect(status(page)).toContainText('Finished');
  await click(firstSide);
  await expect(said).toContainText('Stroke');
  await button(page, 'Clear ink').click();
  await click(firstSide);
  await expect(said).toHaveText('');
});
