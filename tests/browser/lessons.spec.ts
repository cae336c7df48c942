import { expectAccessible } from './axe.ts';
import { button, editor, expect, paste, test } from './classroom.ts';

const VIEWPORT = { width: 1024, height: 700 };

const verdict = (page) => page.getByTestId('verdict');
const line = (page, text) => page.locator('.cm-line', { hasText: text });
const expectCode = (page, lines) => expect(page.locator('.cm-line')).toHaveText(lines);
const goTo = (page, path) => page.goto(new URL(path, page.url()).href);

async function expectStep(page, title) {
  await expect(page.getByRole('heading', { name: title })).toBeVisible();
  await expect(page.getByTestId('run-status')).toHaveText('Ready. Press Run.');
}

async function run(page, outcome) {
  await button(page, 'Run').click();
  await expect(verdict(page)).toContainText(outcome);
}

async function typeAtEnd(page, text) {
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

test('a pupil works through the first lesson', async ({ visit }) => {
  const page = await visit({ host: 'classroom.test', viewport: VIEWPORT });
  await button(page, 'Learn step by step').click();
  await page.getByRole('link', { name: /Your first move/ }).click();

  await test.step('a failed try, a hint, and a slider that follows the code', async () => {
    await expectStep(page, 'Drive to the ring');
    await page.getByLabel('Speed').selectOption('8');
    await run(page, /Not yet.*300 mm ahead of it/);
    await button(page, 'Hint').click();
    await expect(page.getByText('A school ruler')).toBeVisible();
    await expectAccessible(page, 'a failed try');

    await paste(page, 'distance = 450');
    await expectCode(page, ['distance = 450', 'robot.straight(distance)', '']);
    const slider = page.getByRole('slider', { name: 'Distance' });
    await expect(slider).toHaveValue('450');
    await slider.press('ArrowRight');
    await expect(line(page, 'distance = 500')).toBeVisible();
    await run(page, 'You did it!');
    await button(page, 'Next').click();
  });

  await test.step('an error is on the line that is shown, and the step can start again', async () => {
    await expectStep(page, 'Back up');
    await paste(page, 'robot.strait(-300)');
    await run(page, 'Your program has a mistake');
    await expect(page.getByRole('log')).toContainText('line 7');
    await expect(page.locator('.cm-lineNumbers .mistake-sign')).toHaveText('7');
    await button(page, 'Start again').click();
    await expectCode(page, ['robot.straight(300)', '']);
    await button(page, 'Bring my code back').click();
    await expectCode(page, ['robot.strait(-300)']);
    await paste(page, 'robot.straight(-300)');
    await run(page, 'You did it!');
    await button(page, 'Next').click();
  });

  await test.step('a locked line, a choice and typing', async () => {
    await expectStep(page, 'Turn a corner');
    const locked = ['robot.straight(300)', 'robot.turn(angle)'];
    await line(page, locked[0]).click();
    await page.keyboard.press('Backspace');
    await expect(page.getByText('Lines with a padlock stay as they are.')).toBeVisible();
    await editor(page).press('ControlOrMeta+a');
    await page.keyboard.press('Delete');
    await expectCode(page, ['', ...locked, '']);
    await expect(page.getByText('“Turn” needs a line')).toBeVisible();
    await page.keyboard.press('ControlOrMeta+z');
    await button(page, 'Right').click();
    await editor(page).press('ControlOrMeta+End');
    await page.keyboard.type('robot.straight(400)');
    await expectCode(page, ['angle = 90', ...locked, /^# Write/, 'robot.straight(400)']);
    await run(page, 'You did it!');
  });

  await test.step('work and progress survive a reload', async () => {
    await page.reload();
    await expect(page).toHaveURL(/\/lessons\/first-move\/3$/);
    await expect(button(page, 'Right')).toHaveAttribute('aria-pressed', 'true');
    await expect(page.getByRole('link', { name: /\(done\)$/ })).toHaveCount(3);
    await button(page, 'Next').click();
  });

  await test.step('Stop gives feedback, and a program that never ends passes', async () => {
    await expectStep(page, 'Deliver the post');
    await typeAtEnd(page, 'while True: wait(10)');
    await button(page, 'Run').click();
    await expect(page.getByRole('log')).toContainText('Off we go!');
    await button(page, 'Stop').click();
    await expect(verdict(page)).toContainText(/You pressed Stop.*did not reach ring/);

    await page.getByLabel('Speed').selectOption('8');
    await paste(page, 'robot.straight(400)\nrobot.turn(-90)\nprint("Delivered")\nwhile True: robot.drive(200, 0)');
    await run(page, 'You have finished the whole lesson.');
    await expectAccessible(page, 'success');
  });

  await button(page, 'Lessons').click();
  await expect(page.getByRole('link', { name: /Your first move/ })).toContainText('4 of 4 done');
  await expectAccessible(page, 'the list');
  await button(page, 'Workbench').click();
  await expect(editor(page)).toContainText('scanner.distance(0) > 250');
});

test('a lesson that is missing or out of reach says so, and a long step fits a laptop and a tablet', async ({
  visit,
}) => {
  const page = await visit({ path: '/lessons/nowhere/1' });
  await expect(page.getByRole('alert')).toContainText('There is no such lesson');
  await page.route('**/api/lessons', (route) => route.abort(), { times: 1 });
  await button(page, 'All lessons').click();
  await expect(page.getByRole('alert')).toContainText('The server cannot be reached');
  await button(page, 'Try again').click();
  await expect(page.getByRole('listitem')).toHaveCount(6);

  await goTo(page, '/lessons/follow-a-line/3');
  await expectStep(page, 'Smooth steering');
  for (const [width, height] of [
    [1366, 768],
    [1024, 768],
    [768, 1024],
  ]) {
    await page.setViewportSize({ width, height });
    for (const part of [
      button(page, 'Run'),
      button(page, 'Next'),
      page.getByRole('region', { name: 'Goal' }),
      line(page, 'speed = '),
    ])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  await button(page, 'Hint').click();
  await button(page, 'Run').click();
  await expect(page.getByRole('region', { name: 'Goal' })).toContainText('Not yet');
  await expect(page.locator('.step-hint')).toBeInViewport({ ratio: 0.9 });
});
