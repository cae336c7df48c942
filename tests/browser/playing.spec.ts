import { PRELUDE } from '../support/programs.ts';
import { button, editor, expect, hostRoom, joinRoom, paste, sendProgram, test } from './classroom.ts';

/** Where the first robot's name is on the screen. */
async function nameAt(page) {
  const { x, y } = await page.locator('.name').first().boundingBox();
  return { x, y };
}

async function practiseByHand(page) {
  await hostRoom(page, 'Ada');
  await button(page, 'Practice').click();
  await page.getByLabel('Arena').selectOption('Line loop');
  await button(page, 'Me, by hand').click();
  await expect(button(page, 'Me, by hand')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Start the match').click();
  await button(page, 'Top').click();
  await expect(page.getByRole('timer')).toHaveText(/0:0[2-9]|0:[1-5]\d/);
  return nameAt(page);
}

test('one click on the home page reaches a running match against bots, a key takes over, and a loser plays again', async ({
  visit,
}) => {
  const page = await visit();
  await button(page, 'Play against bots').click();
  await expect(page.getByRole('list', { name: 'Scoreboard' }).getByRole('listitem')).toHaveCount(4);
  await expect(page.getByText('The starter program is driving.')).toBeVisible();
  await expect(page.getByText('Port C: 7%')).toBeVisible();
  await page.keyboard.down('ArrowLeft');
  await expect(page.getByText('The starter program is driving.')).toBeHidden();
  await expect(page.getByRole('listitem').filter({ hasText: 'Player' })).toContainText('hit a trail');
  await page.keyboard.up('ArrowLeft');
  await expect(page.getByText(/Your robot hit (its own trail|the trail of)/)).toBeVisible();
  await button(page, 'Play again').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'still in' })).toHaveCount(4);
});

test('the keyboard drives the robot', async ({ visit }) => {
  const page = await visit();
  const start = await practiseByHand(page);
  await page.keyboard.down('KeyW');
  await expect.poll(async () => (await nameAt(page)).y).toBeLessThan(start.y - 40);
});

test('touch drives the robot', async ({ visit }) => {
  const page = await visit({ hasTouch: true });
  const start = await practiseByHand(page);
  const { x, y } = await button(page, 'Slower or back').boundingBox();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 20, y: y + 20 }] });
  await expect.poll(async () => (await nameAt(page)).y).toBeGreaterThan(start.y + 40);
});

test('a gamepad drives the robot', async ({ visit }) => {
  const page = await visit();
  const start = await practiseByHand(page);
  // Chromium cannot emulate a gamepad, so this stands in for its report of one.
  await page.evaluate(() => {
    navigator.getGamepads = () => [null, { axes: [0.05, -1], buttons: [] }];
  });
  await expect.poll(async () => (await nameAt(page)).y).toBeLessThan(start.y - 40);
});

test('mistakes are shown with their line, and an unsent program survives a reload', async ({ visit }) => {
  const page = await visit();
  await hostRoom(page, 'Ada');
  await paste(page, 'x = 1\nif x\n    pass');
  await expect(page.getByText('Not sent yet')).toBeVisible();
  await page.reload();
  await expect(editor(page)).toContainText('if x');
  await button(page, 'Send to my robot').click();
  await expect(page.getByRole('log')).toContainText(/line 2\s+SyntaxError/);

  await sendProgram(page, `${PRELUDE}print("<b>off</b>")\nrobot.fly()`);
  await button(page, 'Practice').click();
  await button(page, 'Start the match').click();
  await button(page, 'See why').click();
  await expect(page.getByRole('log')).toContainText(/<b>off<\/b>\s+Traceback.*line 10.*'fly'/s);
  await expect(page.getByTestId('result')).toHaveText('Practice is over');
});

test('a player whose connection drops, or whose tab closes, gets their seat back', async ({ visit }) => {
  const host = await visit();
  const code = await hostRoom(host);
  const ada = await visit();
  await ada.addInitScript(() => {
    const { send } = WebSocket.prototype;
    WebSocket.prototype.send = function noted(data) {
      window.lastSocket = this;
      send.call(this, data);
    };
  });
  await ada.goto(await host.getByLabel('Or send this link').inputValue());
  await ada.getByLabel('Your nickname').fill('Ada');
  await button(ada, 'Join').click();
  await sendProgram(ada, 'print("mine")');

  await ada.route('**/matchmake/**', (route) => route.abort());
  await ada.evaluate(() => lastSocket.close());
  await expect(ada.getByRole('alert')).toContainText('Reconnecting');
  await expect(host.getByRole('listitem')).toContainText('away');
  await ada.unrouteAll();
  await expect(ada.getByRole('alert')).toHaveCount(0);
  await expect(host.getByRole('listitem')).toContainText('program sent');

  const [newTab, home] = [await ada.context().newPage(), new URL('/', ada.url()).href];
  await ada.close();
  await newTab.goto(home);
  await joinRoom(newTab, code, 'ada');
  await button(newTab, 'Continue as Ada').click();
  await expect(editor(newTab)).toHaveText('print("mine")');

  host.on('dialog', (dialog) => dialog.accept());
  await button(host, 'Remove Ada').click();
  await expect(newTab.getByRole('alert')).toHaveText('The host removed you from this room.');
});

test('a start does not interrupt typing, and undo never goes back past the starter', async ({ visit }) => {
  const host = await visit();
  const code = await hostRoom(host);
  await button(host, 'Practice').click();
  const ada = await visit();
  await joinRoom(ada, code, 'Ada');
  await editor(ada).press('ControlOrMeta+Home');
  await ada.keyboard.type('# my idea ');
  await button(host, 'Start the match').click();
  await expect(ada.getByRole('timer')).toBeVisible();
  await ada.keyboard.type('was sad');
  await expect(editor(ada)).toContainText('# my idea was sadfrom inktrack');
  await expect(button(ada, 'My program')).toHaveAttribute('aria-pressed', 'true');
  for (let i = 0; i < 20; i++) await ada.keyboard.press('ControlOrMeta+z');
  await expect(editor(ada)).toHaveText(/^from inktrack/);

  await sendProgram(ada, 'while True: pass');
  await button(ada, 'Help').click();
  await ada.getByRole('button', { name: 'Bring back the starter' }).click();
  await expect(editor(ada)).toHaveText(/^from inktrack/);
});

test('a teacher who wanders off finds the room again, and can take a name off the screen mid-match', async ({
  visit,
}) => {
  const host = await visit();
  const code = await hostRoom(host);
  await joinRoom(await visit(), code, 'Rude name');
  await host.getByRole('link', { name: 'Inktrack' }).click();
  await button(host, 'Play against bots').click();
  await expect(host.getByRole('timer')).toBeVisible();
  await host.getByRole('link', { name: 'Inktrack' }).click();
  await expect(host.getByRole('button', { name: 'Back to room' })).toHaveText([`Back to room ${code}`]);
  await button(host, `Back to room ${code}`).click();

  await button(host, 'Fill every seat').click();
  await button(host, 'Remove the bots').click();
  await expect(host.getByRole('listitem')).toHaveCount(1);
  await button(host, 'Practice').click();
  await button(host, 'Start the match').click();
  await expect(host.getByRole('timer')).toBeVisible();
  host.on('dialog', (dialog) => dialog.accept());
  await button(host, 'Remove Rude name').click();
  await expect(host.getByText('Rude name')).toHaveCount(0);
});

test('a wrong code, a taken name and a wrong address each say what to do, and what was typed stays', async ({
  visit,
}) => {
  const code = await hostRoom(await visit(), 'Ada');
  const page = await visit();
  for (const [typed, message] of [
    ['BCD', 'five, six or seven letters'],
    ['AAAAA', 'no room with this code'],
    ['FRPNLX', 'no class with this code'],
    ['FRPNLXB', 'no team or meet with this code'],
    [code, 'Choose another'],
  ]) {
    await joinRoom(page, typed, 'Ada');
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.getByLabel('Class, room or team code')).toHaveValue(typed);
    await expect(page.getByLabel('Your nickname')).toHaveValue('Ada');
  }
  await expect((await visit({ path: '/nowhere' })).getByRole('alert')).toHaveText('There is no page at this address.');
});

test('what a version 1 page left in the browser still opens', async ({ visit }) => {
  const first = await visit();
  const code = await hostRoom(first, 'Ada');
  const token = await first.evaluate(() => JSON.parse(sessionStorage['inktrack.seat']).token);
  const page = await visit();
  await page.evaluate((stored) => Object.assign(sessionStorage, stored), {
    'inktrack.seat': `{"version":1,"code":"${code}","token":"${token}","name":"Ada"}`,
    'inktrack.draft': '{"version":1,"source":"print(1)","fileName":"one.PY"}',
  });
  await page.goto(first.url());
  await expect(editor(page)).toHaveText('print(1)');
  await button(page, 'Send to my robot').click();
  await expect(page.getByText('Your robot has this program.')).toBeVisible();
  await expect(first.getByRole('alert')).toContainText('another tab or window');

  const other = await visit();
  const seats = `{"version":1,"seats":[{"code":"${code}","token":"${token}","name":"Ada","isHost":true,"savedAt":${Date.now()}}]}`;
  await other.evaluate((stored) => localStorage.setItem('inktrack.seats', stored), seats);
  await other.reload();
  await button(other, `Back to room ${code}`).click();
  await expect(button(other, 'Start the match')).toBeVisible();
});
