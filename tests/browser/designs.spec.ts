import { BUILTIN_ROBOTS, makeArena } from '@inktrack/formats';
import { button, expect, test } from './classroom.ts';

test.use({ viewport: { width: 900, height: 560 } });

async function openFile(page, select, built) {
  const choosing = page.waitForEvent('filechooser');
  await select.focus();
  await select.selectOption({ label: 'Open a file…' });
  await (await choosing).setFiles({
    name: 'mine.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(built)),
  });
}

test('a workbench takes an arena and a robot from files, keeps them through a bad one, and has them after a reload', async ({
  visit,
}) => {
  const page = await visit({ path: '/practice' });
  const arenas = page.getByRole('combobox', { name: 'Arena' });
  const arena = makeArena({ name: 'Attic', size: [2000, 2000], starts: [{ x: 321, y: 0 }] });
  await expect(page.getByTestId('run-status')).toHaveText('Ready. Press Run.');
  await openFile(page, arenas, arena);
  await expect(arenas.locator(':checked')).toHaveText('Attic');
  await openFile(page, arenas, { ...arena, floor: 'red' });
  await expect(page.getByRole('alert')).toContainText('mine.json: floor');
  await button(page, 'Set-up').click();
  await openFile(page, page.getByRole('combobox', { name: 'Robot', exact: true }), BUILTIN_ROBOTS.ev3());
  await expect(page.getByRole('combobox', { name: 'Robot', exact: true }).locator(':checked')).toHaveText('EV3');

  await page.reload();
  await button(page, 'Inspector').click();
  await expect(page.locator('.values')).toContainText('Port S4');
  await expect(page.locator('.values')).toContainText('321');

  await page.goto(new URL('/designs', page.url()).href);
  await button(page, 'Delete: Attic').click();
  await button(page, 'Undo: Attic').click();
  await button(page, 'Play with others: Attic').click();
  await expect(arenas.locator(':checked')).toHaveText('Attic');
  await expect(page.getByTestId('room-code')).toBeVisible();
});
