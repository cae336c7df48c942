import { expectAccessible } from './axe.ts';
import { button, editor, expect, hostRoom, test, visitBlind } from './classroom.ts';

const LAPTOP = { width: 1366, height: 768 };
const TABLETS = [
  { width: 768, height: 1024 },
  { width: 1024, height: 768 },
];

async function inSheet(page, name, ready) {
  await button(page, name).click();
  await expect(ready ?? page.getByRole('dialog')).toBeVisible();
  await expectAccessible(page, name);
  await page.keyboard.press('Escape');
}

const goTo = (page, path) => page.goto(new URL(path, page.url()).href);

test('axe finds no serious fault in a room, its replay, or the pages around them', async ({ visit }) => {
  const page = await visit();
  await expectAccessible(page, 'home');
  const code = await hostRoom(page, 'Ada');
  await button(page, 'Add a bot').click();
  await expectAccessible(page, 'lobby');
  const guest = await visit({ path: `/join/${code}` });
  await expect(button(guest, 'Just watch')).toBeVisible();
  await expectAccessible(guest, 'joining');
  await goTo(guest, '/nowhere');
  await expectAccessible(guest, 'a missing page');
  await goTo(guest, '/replay');
  await expect(button(guest, 'Open a replay')).toBeVisible();
  await expectAccessible(guest, 'the empty player');
  await guest.close();

  await button(page, 'Start the match').click();
  await expect(page.getByRole('timer')).toHaveText(/0:0[1-9]|0:[1-9]/);
  await expectAccessible(page, 'a match');
  await goTo(page, '/library');
  await expect(page.getByRole('listitem')).toHaveCount(1);
  await expectAccessible(page, 'the library');
  await page.getByRole('link', { name: /^Tron/ }).click();
  await expect(page.getByRole('slider')).toBeVisible();
  await expectAccessible(page, 'the player');
  await inSheet(page, 'Trails and heat map', page.getByRole('img', { name: 'The arena from above' }));
});

test('the workbench has no serious fault for axe, and all of it is in view on a laptop and a tablet', async ({
  visit,
}) => {
  const page = await visit({ path: '/practice' });
  await expect(button(page, 'Run')).toBeEnabled();
  await button(page, 'Inspector').click();
  await page.getByRole('button', { name: /^Port A speed/ }).click();
  await expect(page.getByRole('img', { name: /^A plot/ })).toBeVisible();
  await expectAccessible(page, 'the workbench');
  await inSheet(page, 'Set-up');

  for (const viewport of [LAPTOP, ...TABLETS]) {
    await page.setViewportSize(viewport);
    const arena = page.getByLabel('The arena');
    for (const part of [
      ...['Run', 'Set-up', 'Clear ink', 'Save as CSV'].map((name) => button(page, name)),
      page.getByRole('log'),
      arena,
    ])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await expect(editor(page)).toBeInViewport();
    expect((await arena.boundingBox()).height).toBeGreaterThan(200);
    expect((await page.locator('.editor').boundingBox()).height).toBeGreaterThan(130);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  }
});

test('pages name their tab, lead home and link to the licences, and one that cannot load says so', async ({
  visit,
}) => {
  const page = await visitBlind(visit, '/', { viewport: { width: 768, height: 520 } });
  const home = page.getByRole('link', { name: 'Inktrack' });
  const licences = page.getByRole('link', { name: 'Licences' });
  const notices = await page.request.get(new URL(await licences.getAttribute('href'), page.url()).href);
  expect(await notices.text()).toContain('preact');

  await page.route('**/assets/workshop-page-*.js', (route) => route.abort());
  await button(page, 'Build a robot').click();
  await expect(page.getByRole('alert')).toContainText('did not load');
  await home.click();

  for (const [name, title] of [
    ['Learn step by step', 'Lessons'],
    ['My matches', 'My matches'],
    ['My robots and arenas', 'My robots and arenas'],
    ['Set up a meet', 'Set up a meet'],
    ['Build an arena', 'Arena builder'],
  ]) {
    await button(page, name).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(page).toHaveTitle(`${title} · Inktrack`);
    await expect(licences).toBeVisible();
    await home.click();
    await expect(page).toHaveTitle('Inktrack');
  }

  // The fullest header takes two rows on a tablet, and must not lie under the tools.
  await button(page, 'Build an arena').click();
  await page.getByRole('button', { name: /From scratch/ }).click();
  const [last, tool] = [await button(page, 'Try it').boundingBox(), await button(page, 'Move').boundingBox()];
  expect(last.y + last.height).toBeLessThan(tool.y);
});
