import { readFileSync } from 'node:fs';
import { circling } from '../../apps/server/src/testing/programs.ts';
import { folderWith, serve } from '../support/command.ts';
import { expectAccessible } from './axe.ts';
import { test as base, button, editor, expect, paste } from './classroom.ts';

/** A server of its own, which can be killed and started again with the same data and port. */
const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const data = folderWith({});
      let running = await serve('--data', data.path);
      const { port } = running;
      const crash = () => running.stop('SIGKILL');
      const restart = async () => (running = await serve('--data', data.path, '--port', String(port)));
      await use({ port, crash, restart });
      const { stderr } = await running.stop();
      data.remove();
      expect(stderr).toBe('');
    },
    { scope: 'worker' },
  ],
});

const link = (page, name) => page.getByRole('link', { name });
const rowOf = (page, name) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) });

async function handIn(page, source, verdict) {
  await paste(page, source);
  await button(page, 'Hand in').click();
  await expect(page.locator('.class-bar')).toContainText(verdict);
}

test('a teacher and three pupils go from a new class to the final’s replay, across a crash of the server', async ({
  visit,
  server,
}) => {
  const teacher = await visit({ host: 'classroom.test' });
  teacher.on('dialog', (dialog) => dialog.accept(dialog.type() === 'prompt' ? 'Bo' : undefined));
  await teacher.getByLabel('Name of your class').fill('7b <i>Robots</i>');
  await button(teacher, 'Create a class').click();
  await expect(teacher.getByRole('heading', { level: 1 })).toHaveText('7b <i>Robots</i>');
  const code = await teacher.getByTestId('class-code').textContent();
  await button(teacher, 'Add a class list').click();
  await teacher.getByLabel('Names').fill('First name\tSurname\nCy\tStone');
  await button(teacher, 'Add 1 pupil').click();
  await expect(rowOf(teacher, 'Cy S.')).toContainText('not joined');

  // By the home page, by the QR code's link as a team, and by a name from the list.
  const ada = await visit({ host: 'classroom.test' });
  await ada.getByLabel('Class, room or team code').fill(code.toLowerCase());
  await ada.getByLabel('Your nickname').fill('Ada');
  await button(ada, 'Join').click();
  await expect(button(ada, 'Cy S.')).toBeVisible();
  await expect(ada.getByText('How do you play?')).toBeVisible();
  await expectAccessible(ada, 'the door');
  const bo = await visit({ path: `/join/${code}` });
  await bo.getByLabel('Your nickname').fill('Rude');
  await button(bo, 'Start a team').click();
  await bo.getByLabel('Your team’s name').fill('=Reds');
  const cy = await visit({ path: `/join/${code}` });
  await button(cy, 'Cy S.').click();
  for (const [pupil, radius] of [
    [ada, 160],
    [bo, 120],
    [cy, 80],
  ]) {
    await button(pupil, 'Join').click();
    await link(pupil, 'Write your program').click();
    await expect(editor(pupil)).toContainText('Scanner');
    if (pupil === bo) {
      await handIn(bo, 'speed = 100\nprint(sped)', 'line 2: NameError');
      await expect(rowOf(teacher, '=Reds')).toContainText('line 2: NameError');
      await expect(bo.locator('.class-bar')).not.toContainText('not handed in');
      await paste(bo, 'speed = 100');
      await expect(bo.getByText('The version on this page is not handed in.', { exact: true })).toBeVisible();
      await button(teacher, '=Reds').click();
      await expect(teacher.locator('.listing [aria-current]')).toHaveText('print(sped)');
      await expect(teacher.getByRole('dialog').locator('.name').first()).toContainText('=Reds');
      await button(teacher, 'Rename').click();
      await expect(bo.locator('.class-bar')).toContainText('Bo · =Reds');
      await button(teacher, 'Close').click();
    }
    await handIn(pupil, circling(radius).files['main.py'], 'Handed in, and it runs');
    if (pupil === cy) {
      await expect(cy.getByTestId('run-status')).toHaveText('Ready. Press Run.');
      await button(cy, 'Blocks').click();
      await expect(cy.locator('.block-editor')).toContainText(/scanner\sat/);
    }
    await link(pupil, 'My class').click();
  }
  await expect(teacher.getByText('3 of 3 here · 3 handed in')).toBeVisible();
  await expectAccessible(teacher, 'the desk');

  await button(teacher, 'New tournament').click();
  await button(teacher, 'Knockout').click();
  await button(teacher, 'Start').click();
  await expect(teacher.getByText('Ready to play live · 1 of 2 matches')).toBeVisible();
  await expect(teacher.getByRole('button', { name: /Withdraw.*Ada/ })).toHaveText('Withdraw');

  await server.crash();
  await expect(ada.getByRole('alert')).toContainText('cannot be reached');
  await server.restart();
  await expect(ada.getByRole('alert')).toBeHidden();
  await ada.reload();
  await expect(ada.getByText('Hello, Ada')).toBeVisible();
  for (const pupil of [bo, cy]) await pupil.close();

  await link(teacher, 'Projector').click();
  await button(teacher, 'Play live').click();
  await expect(ada.locator('.name.mine')).toContainText('Ada');
  await expect(teacher.locator('.champion')).toContainText('Ada is the champion!');
  await link(teacher, 'My class').click();
  await link(teacher, '1. Knockout: Tron').click();
  const [csv] = await Promise.all([teacher.waitForEvent('download'), button(teacher, 'Standings as CSV').click()]);
  expect(readFileSync(await csv.path(), 'utf8')).toMatch(/\r\n1,Ada,[\s\S]*,'=Reds,/);
  await expectAccessible(teacher, 'a bracket');

  await link(ada, '1. Knockout: Tron').click();
  await ada
    .getByRole('region', { name: 'Final', exact: true })
    .getByRole('link', { name: /Replay: Ada beat/ })
    .click();
  await expect(ada.getByTestId('result')).toContainText('Ada wins!');
  const selected = ada.locator('.entrant[aria-pressed="true"]');
  await expect(selected).toContainText('Ada');
  await ada.goto(ada.url().replace(/\d$/, (side) => String(3 - side)));
  await expect(selected).toBeVisible();
  await expect(selected).not.toContainText('Ada');
});

test('a pupil comes back on another computer, a colleague opens the desk, and the class moves by its file', async ({
  visit,
}) => {
  const teacher = await visit();
  teacher.on('dialog', (dialog) => dialog.accept('8a'));
  await teacher.getByLabel('Name of your class').fill('8a');
  await button(teacher, 'Create a class').click();
  const path = `/join/${await teacher.getByTestId('class-code').textContent()}`;
  const [chooser] = await Promise.all([teacher.waitForEvent('filechooser'), button(teacher, 'Open files').click()]);
  await chooser.setFiles({ name: 'week1.py', mimeType: 'text/plain', buffer: Buffer.from('# Week 1\n') });
  await expect(button(teacher, 'Take back')).toBeVisible();

  const first = await visit({ path });
  await first.getByLabel('Your nickname').fill('Ada');
  await button(first, 'Join').click();
  await link(first, 'Write your program').click();
  await expect(editor(first)).toContainText('# Week 1');
  await paste(first, 'mine = 1');
  await link(first, 'My class').click();

  await button(teacher, 'Ada').click();
  await expect(teacher.getByRole('list', { name: 'The program' })).toHaveText('mine = 1');
  await button(teacher, 'Recovery code').click();
  const second = await visit({ path });
  await button(second, 'I was here before, on another computer').click();
  await second.getByLabel('Recovery code').fill(await teacher.locator('.pass').textContent());
  await button(second, 'Come back').click();
  await link(second, 'Write your program').click();
  await expect(editor(second)).toContainText('mine = 1');
  await expect(first.getByRole('alert')).toContainText('no longer in the class');
  await second.close();

  await teacher.reload();
  await button(teacher, 'Class settings').click();
  await button(teacher, 'Replace the link').click();
  const { pathname, hash } = new URL(await teacher.getByRole('textbox', { name: 'The teacher’s link' }).inputValue());
  const colleague = await visit({ path: pathname + hash });
  await expect(rowOf(colleague, 'Ada')).toBeVisible();
  expect(colleague.url()).not.toContain('#');
  // What a version 1 page keeps.
  const classes = [{ classId: pathname.slice(-20), className: '8a', key: hash.slice(1), pupilName: null }];
  await colleague.evaluate(
    (kept) => localStorage.setItem('inktrack.classes', kept),
    JSON.stringify({ version: 1, classes }),
  );
  await colleague.goto(new URL('/', colleague.url()).href);
  await button(colleague, 'Open 8a').click();

  const [file] = await Promise.all([teacher.waitForEvent('download'), button(teacher, 'Export the class').click()]);
  await button(teacher, 'Delete the class').click();
  await expect(colleague.getByRole('alert')).toContainText('no longer works');
  const [restorer] = await Promise.all([
    teacher.waitForEvent('filechooser'),
    button(teacher, 'Restore a class from a file').click(),
  ]);
  await restorer.setFiles(await file.path());
  await button(teacher, 'Ada').click();
  await expect(teacher.getByRole('list', { name: 'The program' })).toHaveText('mine = 1');
});
