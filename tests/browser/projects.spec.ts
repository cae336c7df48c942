import { inktrack } from '../support/command.ts';
import { button, editor, expect, hostRoom, paste, sendProgram } from './classroom.ts';
import { drop, pick, save, test } from './team.ts';

const display = (page, shown) => page.getByRole('img', { name: `The display shows ${shown}`, exact: true });
const fileTabs = (page) => page.getByRole('group', { name: 'The files of your program' }).getByRole('button');
const fact = (page, name) => page.getByRole('group', { name, exact: true });
const checkRobot = (page) => page.getByRole('button', { name: 'Check my robot' }).click();
const expectSent = (page) => expect(page.getByText('Your robot has this program.')).toBeVisible();

test('a dropped folder starts a practice, and a run picked with the hub’s buttons drives', async ({ visit, disk }) => {
  const page = await visit({ host: 'classroom.test' });
  await expect(button(page, 'Open a folder')).toBeVisible();
  await drop(page, disk('Équipe 7'));
  await button(page, 'Top').click();
  await expect(display(page, '1')).toBeVisible();
  await button(page, 'Scoreboard').click();
  const nameTop = async () => Math.round((await page.locator('.name').boundingBox()).y);
  // The camera glides to the top view, so wait until the name rests.
  let start = Number.NaN;
  await expect(async () => {
    const before = start;
    start = await nameTop();
    expect(start).toBe(before);
  }).toPass({ intervals: [500] });
  await button(page, 'Program').click();

  await button(page, 'Right button').click();
  await expect(display(page, '2')).toBeVisible();
  await button(page, 'Centre button').click();
  await expect(page.getByRole('log')).toHaveText('drove 900');
  await expect(fileTabs(page)).toHaveText(['menu.py runs', 'broken.py', 'robot.py', 'runs/run1.py', 'runs/run2.py']);
  await button(page, 'Scoreboard').click();
  await expect.poll(nameTop).toBeLessThan(start - 30);
});

test('the hub takes touch and keys but not typing, and beeps unless it is muted', async ({ visit, disk }) => {
  const page = await visit({ hasTouch: true });
  await page.evaluate(() => {
    const { start } = OscillatorNode.prototype;
    window.tones = [];
    OscillatorNode.prototype.start = function noted(at) {
      tones.push(this.frequency.value);
      start.call(this, at);
    };
  });
  await pick(button(page, 'Open a folder'), disk('Équipe 7'));
  await expect(display(page, '1')).toBeVisible();
  await expect(page.getByRole('img', { name: 'The status light is orange' })).toBeVisible();
  expect(await page.evaluate(() => tones)).toEqual([440]);
  await button(page, 'Left button').tap();
  await expect(display(page, '2')).toBeVisible();

  await button(page, 'Sound').click();
  await button(page, 'Program').click();
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.type('# kl');
  await button(page, 'Send to my robot').click();
  await expect(display(page, '1')).toBeVisible();
  await expect(editor(page)).toContainText('# kl');
  await page.keyboard.press('k');
  await expect(page.getByRole('log')).toHaveText('drove -900');
  expect(await page.evaluate(() => tones)).toEqual([440]);
});

test('an EV3 has its screen, and a key that is held is let go when the window loses focus', async ({ visit, disk }) => {
  const page = await visit();
  await pick(button(page, 'Open files'), disk('ev3.py'));
  await expect(display(page, '<b>Ready</b>')).toBeVisible();
  await page.keyboard.down('i');
  await expect(display(page, '<b>Ready</b> Held')).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await expect(display(page, '<b>Ready</b> Held Free')).toBeVisible();
});

test('the page asks which file runs, and an edited project survives a reload and a download', async ({
  visit,
  disk,
}) => {
  const page = await visit();
  await hostRoom(page, 'Ada');
  await drop(page, disk('runs.zip'));
  await expect(page.getByRole('dialog').getByRole('button')).toHaveText(['Cancel', 'far.py', 'near.py']);
  await button(page, 'far.py').click();
  await expectSent(page);
  await expect(page.getByText('This game always uses the standard robot.')).toBeVisible();

  await button(page, 'near.py').click();
  await paste(page, 'import robot\nprint("edited")');
  await page.reload();
  await expect(page.getByText('Not sent yet')).toBeVisible();
  await button(page, 'near.py').click();
  await expect(editor(page)).toContainText('edited');
  await button(page, 'Run this file').click();
  await expectSent(page);
  await expect(fileTabs(page)).toHaveText(['near.py runs', 'far.py', 'robot.py']);

  await save(button(page, 'Download'), disk('saved.zip'));
  const { stdout } = await inktrack(['run', disk('saved.zip'), '--robot', 'auto', '--json']);
  expect(JSON.parse(stdout).robots).toMatchObject([{ output: 'edited\n', error: null }]);
});

test('a project at the limits runs, and runs again from the hub', async ({ visit, disk }) => {
  const page = await visit();
  await hostRoom(page, 'Ada');
  await button(page, 'Practice').click();
  // The bot keeps the practice going after the program has ended.
  await button(page, 'Add a bot').click();
  await drop(page, disk('full.zip'));
  await expectSent(page);
  await page.reload();
  await expect(fileTabs(page)).toHaveCount(200);
  await button(page, 'Start the match').click();
  await button(page, 'Program').click();
  await expect(page.getByRole('log')).toHaveText('5025');
  await paste(page, 'print("not sent")');
  await page.evaluate(() => {
    const log = document.querySelector('[role=log]');
    window.logged = [];
    new MutationObserver(() => logged.push(log.textContent)).observe(log, { childList: true, subtree: true });
  });
  await button(page, 'Run again').click();
  await expect.poll(() => page.evaluate(() => logged.at(-1))).toBe('5025\n');
});

test('what cannot be opened is named, and no opening loses what was typed', async ({ visit, disk }) => {
  const page = await visit();
  await hostRoom(page, 'Ada');
  await paste(page, 'print("mine")');
  await drop(page, disk('blocks.llsp3'));
  await expect(page.getByRole('alert')).toContainText('blocks.llsp3 is a word-blocks project');
  await expect(editor(page)).toHaveText('print("mine")');

  await drop(page, disk('Équipe 7/menu.py'));
  await expect(page.getByRole('alert')).toContainText('menu.py imports robot, which did not come with it');
  await button(page, 'Previous program').click();
  await expect(editor(page)).toHaveText('print("mine")');
  await drop(page, disk('Équipe 7/menu.py'), disk('Équipe 7/robot.py'));
  await expect(fileTabs(page)).toHaveText(['menu.py runs', 'robot.py']);
});

test('a typed program is fitted on request, and corrections last and can be saved', async ({ visit, disk }) => {
  const page = await visit();
  await hostRoom(page, 'Ada');
  const spike = (left) =>
    `import motor_pair\nfrom hub import port\nmotor_pair.pair(motor_pair.PAIR_1, port.${left}, port.D)`;
  await sendProgram(page, spike('C'));
  await expect(button(page, 'Standard')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Fit my program').click();
  await checkRobot(page);
  await expect(fact(page, 'Wheel motors')).toContainText('found');
  await expect(fact(page, 'Wheel diameter')).toContainText('guessed');
  await expect(fact(page, 'How the hub sits')).toContainText('guessed');
  const diameter = fact(page, 'Wheel diameter').getByRole('textbox');
  await diameter.fill('5');
  await button(page, 'Done').click();
  await expect(fact(page, 'Wheel diameter')).toContainText('Type a number from 20 to 200.');
  await diameter.fill('62,4');
  await button(page, 'Done').click();

  await sendProgram(page, spike('E'));
  await page.reload();
  await checkRobot(page);
  await expect(fact(page, 'Wheel motors').getByLabel('Left')).toHaveValue('E');
  await expect(fact(page, 'Wheel diameter')).toContainText('set by you');
  await save(button(page, 'Save as a file'), disk('robot.json'));
  await button(page, 'Undo my changes').click();
  await expect(diameter).not.toHaveValue('62.4');
  await pick(button(page, 'Open a robot file'), disk('robot.json'));
  await expect(diameter).toHaveValue('62.4');
  await button(page, 'Done').click();
  await button(page, 'Standard').click();
  await expect(page.getByRole('button', { name: 'Check my robot' })).toBeHidden();
});

test('a card starts a run, a stop button says that it ended it, and the centre button runs it again', async ({
  visit,
  disk,
}) => {
  const page = await visit({ viewport: { width: 1100, height: 680 } });
  await pick(button(page, 'Open files'), disk('cards/main.py'));
  await page.getByRole('combobox', { name: 'Card at the colour sensor' }).selectOption({ label: 'Red card' });
  await expect(page.getByRole('log')).toHaveText('ready red');
  await button(page, 'Centre button').click();
  await expect(page.getByRole('log')).toHaveText('ready red caught');
  await button(page, 'Stop the program').click();
  await expect(page.getByTestId('result')).toHaveText('Practice is over');
  await expect(page.getByText('The stop button ended the program.')).toBeVisible();
  await button(page, 'Centre button').click();
  await expect(page.getByRole('log')).toHaveText('ready');
});

test('corrections stay with an edited project, and do not pass to another of the same name', async ({
  visit,
  disk,
}) => {
  const page = await visit();
  await hostRoom(page, 'Ada');
  const open = async (path, shown) => {
    await drop(page, disk(path));
    await expect(editor(page)).toContainText(shown);
    await expectSent(page);
    await checkRobot(page);
  };
  const diameter = fact(page, 'Wheel diameter').getByRole('textbox');
  await open('cards/main.py', 'Color.RED');
  await expect(fact(page, 'Port A')).toContainText('stops guessed');
  await diameter.fill('88');
  await button(page, 'Done').click();
  await open('edited/main.py', 'Color.BLUE');
  await expect(diameter).toHaveValue('88');
  await button(page, 'Done').click();
  await open('other/main.py', '49.5');
  await expect(diameter).toHaveValue('49.5');
});
