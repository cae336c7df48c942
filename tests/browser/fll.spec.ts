import { join } from 'node:path';
import { folderWith, inktrack } from '../support/command.ts';
import { expectAccessible } from './axe.ts';
import { button, editor, expect, joinRoom, paste, visitBlind } from './classroom.ts';
import { pick, save, test } from './team.ts';

const DRIVE = `from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
print("first")
robot.straight(330)
`;

async function setUpMeet(visit, teams) {
  const referee = await visitBlind(visit, '/fll');
  await referee.getByLabel('Name of the meet').fill('Harbour Cup');
  await referee.getByLabel('Teams, one on each line').fill(teams.join('\n'));
  await referee.getByLabel('Your nickname').fill('Coach');
  await button(referee, 'Create the meet').click();
  await button(referee, 'Invite').click();
  const code = await referee.getByTestId('team-code').textContent();
  const watchLink = await referee.getByLabel('Link for spectators').inputValue();
  const [, key] = (await referee.getByLabel('Link for referees').inputValue()).split('#');
  expect(referee.url()).not.toContain(key);
  await button(referee, 'Close').click();
  return { referee, code, watchPath: new URL(watchLink).pathname };
}

async function placeAt(page, values) {
  for (const [axis, mm] of Object.entries(values)) {
    await page.getByLabel(`${axis}, in mm`).fill(String(mm));
    await page.keyboard.press('Enter');
  }
}

test('two team members and a referee play a round with an interruption, and its replay verifies', async ({ visit }) => {
  const { referee, code } = await setUpMeet(visit, ['Otters']);
  const [ada, bo] = await Promise.all([
    visitBlind(visit, '/'),
    visit({ path: `/join/${code}`, host: 'classroom.test' }),
  ]);
  await joinRoom(ada, code.toLowerCase(), 'Ada');
  await expect(ada.getByText('You have the robot.')).toBeVisible();
  await bo.getByLabel('Your nickname').fill('Bo');
  await button(bo, 'Join').click();
  await expect(button(bo, 'Launch')).toBeDisabled();

  await paste(ada, DRIVE);
  await expect(editor(bo)).toContainText('first');
  await editor(bo).press('ControlOrMeta+End');
  await Promise.all([bo.keyboard.insertText('# by Bo'), ada.keyboard.press('ControlOrMeta+Home')]);
  await ada.keyboard.insertText('# by Ada\n');
  for (const page of [ada, bo]) await expect(editor(page)).toHaveText(/^# by Ada.*# by Bo$/);
  await expect(bo.locator('.cm-line[data-mate="Ada"]')).toContainText('pybricks.parameters');

  await button(bo, 'Ask for the robot').click();
  await button(ada, 'Bo asks: hand it over').click();
  await expect(ada.getByText('Bo has the robot')).toBeVisible();
  await bo.getByRole('button', { name: 'Move the robot' }).hover();
  await expect(ada.getByRole('list', { name: 'Who is here' })).toContainText('has the robot, at the table');

  await placeAt(bo, { x: -1100, y: 100 });
  await expect(bo.getByText('In home, but not all in a launch area')).toBeVisible();
  await button(bo, 'Launch').click();
  await expect(bo.getByText('No launch: the robot')).toBeVisible();
  await placeAt(bo, { y: -440, x: -900 });
  await expect(bo.getByText('In the launch area')).toBeVisible();
  await button(bo, 'Launch').click();
  await expect(ada.getByRole('log')).toHaveText('first');
  await expect(bo.getByText('Fetch it to launch again.')).toBeVisible();
  await button(bo, 'Fetch (costs a token)').click();
  await expect(referee.getByRole('img', { name: '5 of 6 tokens left' })).toBeVisible();
  await paste(ada, 'print("second")');
  await expect(editor(bo)).toContainText('second');
  await button(bo, 'Launch').click();
  await expect(ada.getByRole('log')).toHaveText('second');

  await button(referee, 'Pause').click();
  await expect(ada.getByText('Paused', { exact: true })).toBeVisible();
  await expect(button(ada, 'Resume')).toBeHidden();
  await bo.close();
  await button(referee, 'Score').click();
  await referee.getByText('The gate is open').click();
  await button(referee, 'Correct this line').click();
  await referee.keyboard.insertText('It opened on the real table');
  await button(referee, 'Correct it').click();
  // Inspection, two nests left in peace and five tokens make 90, and the gate is worth 20.
  await expect(ada.getByTestId('score')).toHaveText('110');
  await button(referee, 'Resume').click();
  await button(referee, 'Skip to buzzer').click();
  await expectAccessible(ada, 'a team member');
  await button(referee, 'Confirm the score').click();
  await expect(ada.getByText('Final score: 110')).toBeVisible();

  await referee.goto(new URL('/library', referee.url()).href);
  await expect(referee.getByText(/Otters.*: 110 points/)).toBeVisible();
  const folder = folderWith({});
  await save(button(referee, 'Export with programs'), join(folder.path, 'round.inkreplay'));
  expect((await inktrack(['verify', 'round.inkreplay'], folder.path)).code).toBe(0);
  folder.remove();
});

test('a spectator follows a scrimmage, and a team runs trials', async ({ visit, disk }) => {
  const { referee, watchPath } = await setUpMeet(visit, ['Otters', 'Terns']);
  await button(referee, 'Sit with them').first().click();
  await button(referee, 'Change your nickname').click();
  await referee.getByLabel('Your nickname', { exact: true }).fill('Kim');
  await referee.keyboard.press('Enter');
  await expect(referee.getByRole('list', { name: 'Who is here' })).toContainText('Kim');
  await pick(button(referee, 'Open files'), disk('other/main.py'));
  await button(referee, 'Fit my program').click();
  await button(referee, 'Robot').click();
  await expect(referee.getByText('A robot that was fitted')).toBeVisible();
  await button(referee, 'Program').click();
  await paste(referee, 'print("still")');
  await button(referee, 'Test').click();
  await button(referee, 'Run 10 times').click();
  const spectator = await visitBlind(visit, watchPath);
  await expect(referee.getByText('10 runs of main.py')).toBeVisible();
  await expect(referee.getByRole('link', { name: 'Open the worst run' })).toBeVisible();

  await button(referee, 'Meet').click();
  await button(referee, 'Change the season').click();
  await button(referee, 'Rules').click();
  await referee.getByLabel('Length (s)').fill('1');
  await button(referee, 'Use this season').click();
  await expect(spectator.getByRole('timer')).toHaveText('0:01');
  await referee.getByLabel('Add noise').check();
  await button(referee, 'Call the teams').click();
  await button(referee, 'Start the round').click();
  await spectator.getByRole('button', { name: /^Terns/ }).click();
  await expect(spectator.getByRole('heading', { name: 'Terns', exact: true })).toBeVisible();
  await expectAccessible(spectator, 'a spectator');
  await button(referee, 'Confirm the score').click();
  await expect(spectator.getByRole('row', { name: /Otters/ })).toHaveText('1Otters90––');
  await expect(spectator.getByRole('row', { name: /Terns/ })).toHaveText('–Terns–––');
  await button(referee, 'Check Terns').click();
  await button(referee, 'Confirm the score').click();
  await expect(spectator.getByRole('row', { name: /Terns/ })).toHaveText('1Terns90––');
  await expect(referee.getByLabel('Add noise')).toBeChecked();
});
