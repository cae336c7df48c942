import AxeBuilder from '@axe-core/playwright';
import { button, editor, expect, paste, test } from './classroom.ts';

const START = `from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase

robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
`;

const marked = (page) => page.locator('.mistake-line');
const saveStatus = (page) => page.locator('.save-status > span');
const tabs = (page) => page.getByRole('group', { name: 'The files of your program' }).getByRole('button');

async function expectAccessible(page, part) {
  const { violations } = await new AxeBuilder({ page }).include(part).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

async function nameFile(page, name) {
  await expect(page.getByLabel('File name')).toBeFocused();
  await page.getByLabel('File name').fill(name);
  await page.keyboard.press('Enter');
}

test('a pupil writes a program with help, sees why it fails, fixes it and runs it', async ({ visit }) => {
  const page = await visit({ path: '/practice' });
  const log = page.getByRole('log');
  await expect(editor(page)).toContainText('DriveBase');
  await paste(page, `${START}robot.st`);
  await page.keyboard.type('r');
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toHaveText('straight(distance)');
  await expect(page.getByRole('tooltip')).toContainText('straight(distance, then=Stop.HOLD, wait=True)');
  await expectAccessible(page, '.code-pane');
  await expect(async () => {
    await page.keyboard.press('Enter');
    await expect(editor(page)).toContainText('robot.straight', { timeout: 1000 });
  }).toPass();
  await page.keyboard.type('(100');
  await expect(page.getByRole('tooltip')).toContainText('Drives distance mm forward');
  await page.keyboard.insertText(')\nimport report\nif robot.distance() > 90\n    report.say(robot)');
  await editor(page)
    .getByText('robot.straight(')
    .hover({ position: { x: 20, y: 8 } });
  await expect(page.getByRole('tooltip')).toContainText('Drives two wheel motors together');

  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(log).toContainText(/line 8\s+SyntaxError.*needs a colon/s);
  await expect(marked(page)).toHaveText('if robot.distance() > 90');
  await expectAccessible(page, '.code-pane');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('Enter');
  await button(page, 'Go to line 9').click();
  await expect(marked(page)).toHaveText('if robot.distance() > 90');
  await page.keyboard.press('End');
  await page.keyboard.type(':');
  await expect(marked(page)).toHaveCount(0);

  await button(page, 'Add a file').click();
  await nameFile(page, 'Main');
  await expect(page.getByRole('dialog')).toContainText('There is already a file called main.py');
  await nameFile(page, 'notes');
  await expect(editor(page)).toBeFocused();
  await page.keyboard.insertText(
    'def say(robot):\n    far = robot.distance()\n    print("<b>drove</b>", round(fra, -1))',
  );
  await button(page, 'Rename or delete notes.py').click();
  await nameFile(page, 'report');
  await button(page, 'Rename or delete report.py').click();
  await button(page, 'Delete this file').click();
  await expect(tabs(page)).toHaveText(['main.py']);
  await button(page, 'Undo delete of report.py').click();
  await button(page, 'main.py runs').click();

  await button(page, 'Run').click();
  await expect(log).toContainText(/NameError.*Did you mean far\?/s);
  await expect(button(page, 'report.py has an error')).toHaveAttribute('aria-pressed', 'true');
  await expect(marked(page)).toContainText('round(fra, -1)');
  await paste(page, 'def say(robot):\n    print("<b>drove</b>", round(robot.distance(), -1))');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(log).toHaveText('<b>drove</b> 100');
});

test('work outlasts a closed tab and a lost connection, and a second tab overwrites nothing', async ({ visit }) => {
  // A small arena is quicker to draw, in each of the tabs.
  const first = await visit({ path: '/practice', viewport: { width: 900, height: 500 } });
  const [context, address] = [first.context(), first.url()];
  async function newTab(shows) {
    const tab = await context.newPage();
    await tab.goto(address);
    await expect(editor(tab)).toHaveText(shows);
    return tab;
  }
  await expect(editor(first)).toContainText('DriveBase');
  await paste(first, 'print(1)');
  await expect(saveStatus(first)).toHaveText('Saved');
  // With the tab's own draft gone, only the server has it.
  await first.evaluate(() => addEventListener('pagehide', () => sessionStorage.clear()));
  await first.reload();
  await expect(editor(first)).toHaveText('print(1)');
  await editor(first).press('ControlOrMeta+z');
  await expect(editor(first)).toHaveText('print(1)');

  await context.route('**/api/work**', (route) => route.abort());
  await paste(first, 'print(2)');
  await expect(saveStatus(first)).toHaveText('Offline: kept on this computer');
  await first.goto('about:blank');
  const page = await newTab('print(2)');
  await expect(saveStatus(page)).toHaveText('Offline: kept on this computer');
  await context.unrouteAll();
  await expect(saveStatus(page)).toHaveText('Saved');

  const other = await newTab('print(2)');
  await paste(other, 'print(3)');
  await expect(saveStatus(other)).toHaveText('Saved');
  await other.close();
  await paste(page, 'print(4)');
  await button(page, 'Choose').click();
  await button(page, 'Use the other one').click();
  await expect(editor(page)).toHaveText('print(3)');

  await button(page, 'History').click();
  const versions = page.getByRole('group', { name: 'Saved versions' }).getByRole('button');
  await expect(versions).toHaveCount(5);
  await versions.nth(1).click();
  await expect(page.getByRole('region', { name: 'The chosen version' })).toContainText('print(4)');
  await expectAccessible(page, 'dialog');
  await button(page, 'Bring this back').click();
  await expect(editor(page)).toHaveText('print(4)');
  await button(page, 'Previous program').click();
  await expect(editor(page)).toHaveText('print(3)');
});
