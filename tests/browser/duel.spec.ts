import { PRELUDE } from '../support/programs.ts';
import { button, expect, hostRoom, joinRoom, sendProgram, test } from './classroom.ts';

// Both robots start 840 mm from the centre, facing 25 degrees to the right of it, give or take the jitter.
// Ada draws a line across Grace's way, and then keeps clear.
const ADA = `${PRELUDE}robot.settings(300)
robot.turn(-65)
robot.straight(1250)
robot.turn(-120)
robot.drive(30, 0)
while True: wait(100)
`;
// Grace drives until her colour sensor finds a line, says what she saw, and then drives into it.
const GRACE = `${PRELUDE}eye = ColorSensor(Port.C)
robot.drive(120, 0)
while eye.reflection() < 40: wait(10)
print("A line of hue", eye.hsv().h // 10 * 10)
robot.straight(200)
`;

test('two browsers play a duel: one draws, the other senses the line and crashes, and both see the same winner', async ({
  visit,
}) => {
  const ada = await visit();
  const code = await hostRoom(ada, 'Ada');
  const grace = await visit({ host: 'classroom.test' });
  expect(await grace.evaluate(() => [isSecureContext, typeof crypto.randomUUID])).toEqual([false, 'undefined']);
  await joinRoom(grace, code.toLowerCase(), '<i>Grace</i>');
  await sendProgram(ada, ADA);
  await grace.locator('input[type=file]').setInputFiles({
    name: 'Grace.PY',
    mimeType: 'text/plain',
    buffer: Buffer.from(`\uFEFF${GRACE.replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  await expect(ada.getByRole('listitem').filter({ hasText: '<i>Grace</i>' })).toContainText('program sent');
  await expect(button(grace, 'Start the match')).toHaveCount(0);

  await button(ada, 'Start the match').click();
  for (const page of [ada, grace]) await expect(page.getByTestId('result')).toHaveText('Ada wins!');
  await expect(ada.getByText('<i>Grace</i> hit the trail of Ada')).toBeVisible();
  await expect(grace.getByText('Your place: 2 of 2')).toBeVisible();

  // Ada's ink is #19c8ff, whose hue is 194.
  for (const page of [ada, grace]) await button(page, 'Program').click();
  await expect(grace.getByRole('log')).toContainText('A line of hue 190');
  await expect(ada.getByRole('log')).not.toContainText('hue');

  await button(ada, 'Rematch').click();
  await expect(grace.getByTestId('result')).toHaveCount(0);
  await expect(grace.locator('.name')).toHaveText([/Ada/, /Grace/]);
});
