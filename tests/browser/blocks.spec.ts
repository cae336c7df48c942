import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { button, editor, expect, paste, test } from './classroom.ts';

const FIXTURE = readFileSync(new URL('../../apps/web/src/blocks/fixtures/blocks-v1.blocks', import.meta.url), 'utf8');
const NEWER = '{"format":"inktrack-blocks","version":99}';
const VIEWPORT = { width: 1200, height: 640 };

const code = (page) => page.getByRole('region', { name: 'The Python that your blocks make' });
const onCanvas = (page, type) => page.locator(`.blocklySvg .blocklyBlock.${type}`);
const fieldWith = (block, words) => block.locator('.blocklyEditableField').filter({ hasText: words }).first();
const reading = async (page, name) =>
  Number((await page.getByRole('button', { name: new RegExp(`^${name}:`) }).textContent()).match(/-?\d+/)[0]);

async function openBench(visit) {
  const page = await visit({ path: '/practice', host: 'classroom.test', viewport: VIEWPORT });
  await expect(page.getByTestId('run-status')).toHaveText('Ready. Press Run.');
  return page;
}

const hasFetchedBlockly = (page) =>
  page.evaluate(async () => {
    const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js'));
    const sources = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
    return sources.some((source) => source.includes('blocklyFlyout'));
  });

async function type(page, field, words) {
  await field.click();
  await page.locator('.blocklyHtmlInput').fill(words);
}

/** Drags a block from the toolbox, so that its top left corner comes to a point. */
async function dragIn(page, category, blockType, to) {
  await page.getByRole('treeitem', { name: category }).click();
  const from = await page.locator(`.blocklyFlyout .blocklyBlock.${blockType} > .blocklyPath`).boundingBox();
  await page.mouse.move(from.x + 8, from.y + 14);
  await page.mouse.down();
  await page.mouse.move(to.x + 8, to.y + 14, { steps: 4 });
  await page.mouse.up();
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

const openFile = (page, text) =>
  page
    .locator('.language-bar input[type=file]')
    .setInputFiles({ name: '<b>.blocks', mimeType: 'text/plain', buffer: Buffer.from(text) });

test('blocks are dragged and typed, light up as they drive, and outlast the move to Python', async ({ visit }) => {
  const page = await openBench(visit);
  await paste(page, 'print("my own")');
  expect(await hasFetchedBlockly(page)).toBe(false);
  await button(page, 'Blocks').click();
  await expect(onCanvas(page, 'when_run')).toBeVisible();
  expect(await hasFetchedBlockly(page)).toBe(true);
  await expect(page.getByTestId('real-hub')).toContainText('a real robot has no pen');

  await type(page, fieldWith(onCanvas(page, 'repeat'), '4'), '1');
  await page.keyboard.press('Enter');
  const loop = await onCanvas(page, 'repeat').locator('> .blocklyPath').first().boundingBox();
  await dragIn(page, 'Drive', 'straight', { x: loop.x, y: loop.y + loop.height });
  await expect(code(page)).toContainText('robot.turn(90)\nrobot.straight(200)');
  await dragIn(page, 'Pen', 'pen_up', { x: loop.x + 150, y: loop.y + loop.height + 90 });
  await expect(onCanvas(page, 'pen_up')).toHaveClass(/blocklyDisabled/);
  await expect(code(page)).not.toContainText('pen.up');

  await button(page, 'Inspector').click();
  // Run takes a number that is still being typed.
  await type(page, fieldWith(onCanvas(page, 'straight').last(), '200'), '250');
  await button(page, 'Run').click();
  await expect(page.locator('.running.straight')).toBeVisible();
  await expect(page.getByTestId('run-status')).toContainText('Finished');
  await expect(page.locator('.running')).toHaveCount(0);
  await expect.poll(() => reading(page, 'Robot x')).toBeCloseTo(250, -1);
  expect(await reading(page, 'Robot y')).toBeCloseTo(300, -1);
  await button(page, 'Inspector').click();

  const { violations } = await new AxeBuilder({ page }).include('.code-pane').analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
  expect(await downloaded(page, 'Download Python')).toBe(await code(page).textContent());

  await button(page, 'Python').click();
  await expect(editor(page)).toHaveText('print("my own")');
  await button(page, 'Blocks').click();
  await button(page, 'Move on to Python').click();
  await expect(editor(page)).toContainText('robot.straight(250)');
  await expect(editor(page)).not.toContainText('_at');
  await button(page, 'Previous program').click();
  await expect(editor(page)).toHaveText('print("my own")');
  await button(page, 'Blocks').click();
  await expect(fieldWith(onCanvas(page, 'straight').last(), '250')).toBeVisible();
});

test('an error shows its block, and blocks that cannot be read are left alone', async ({ visit }) => {
  const page = await openBench(visit);
  await expect(editor(page)).toBeVisible();
  // The blocks run while Blockly is still on its way.
  const held = [];
  await page.route('**/assets/editor-*.js', (route) => held.push(route));
  await button(page, 'Blocks').click();
  await button(page, 'Run').click();
  await expect(code(page).locator('.lit')).toContainText('robot.');
  await button(page, 'Stop').click();
  expect(held).toHaveLength(1);
  await held[0].continue();
  await page.unrouteAll();
  await expect(onCanvas(page, 'when_run')).toBeVisible();

  await openFile(page, FIXTURE.replace('"DEGREES"', '"SECONDS"'));
  await expect(page.getByRole('dialog')).toContainText('<b>.blocks is not a file of blocks, or it is damaged');
  await button(page, 'OK').click();

  await openFile(page, FIXTURE.replace('"OP":"*"', '"OP":"/"').replace(/"NUM":2\b/g, '"NUM":0'));
  await expect(onCanvas(page, 'if_else')).toBeVisible();
  await button(page, 'Run').click();
  await expect(page.getByRole('log')).toHaveText(
    /^A block could not run. Nothing can be divided by 0. Show me the block$/,
  );
  await button(page, 'Show me the block').click();
  await expect(page.locator('.failed.procedures_defreturn > .blocklyPath').first()).toBeInViewport();

  // The keyboard alone takes a block from the toolbox, into the function that now has the focus.
  for (const key of ['t', 'ArrowRight', 'Enter', 'Enter']) await page.keyboard.press(key);
  await expect(code(page)).toContainText('def double(n):\n    robot.straight(200)');

  await page.getByRole('treeitem', { name: 'Variables' }).click();
  await page.locator('.blocklyFlyoutButton').click();
  await page.getByRole('textbox', { name: 'Name your variable' }).fill('<i>robot 😀');
  await page.keyboard.press('Enter');
  await expect(page.locator('.blocklyFlyout .variables_set')).toBeVisible();
  await expect(page.locator('.blocklyFlyout .variables_set')).toContainText('<i>robot 😀');

  // Saved work from a later version arrives after the page has loaded.
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.addInitScript(() => sessionStorage.removeItem('inktrack.draft'));
  await page.route(/\/api\/work\?/, async (route) => {
    if (route.request().method() !== 'GET') return route.continue();
    const response = await route.fetch({ url: route.request().url().replace('classroom.test', '127.0.0.1') });
    const { revision } = await response.json();
    return route.fulfill({ json: { revision: { ...revision, draft: { ...revision.draft, blocks: NEWER } } } });
  });
  await page.reload();
  await expect(page.getByRole('alert').filter({ hasText: 'come from a newer Inktrack' })).toBeVisible();
  await button(page, 'Run').click();
  await expect(page.getByRole('log')).toContainText('there is nothing to run');
  expect(await downloaded(page, 'Download')).toBe(NEWER);
  await button(page, 'Start again').click();
  await expect(onCanvas(page, 'repeat')).toBeVisible();
});
