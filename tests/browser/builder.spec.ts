import { readFileSync } from 'node:fs';
import { LIMITS, parseArena } from '@inktrack/formats';
import { PRELUDE } from '../support/programs.ts';
import { button, expect, joinRoom, sendProgram, test, visitBlind } from './classroom.ts';

test.use({ viewport: { width: 1000, height: 600 } });

// The wheels turn for 600 mm, and the pen shows how far the robot really got.
const AT_THE_WALL = `${PRELUDE}pen = Pen()
pen.down()
robot.drive(300, 0)
wait(2000)
robot.stop()
print("Got", round(pen.length()), "mm")
`;

async function type(page, group, label, text) {
  const field = page
    .getByRole(group === 'Selected' ? 'region' : 'group', { name: group })
    .getByLabel(label, { exact: true })
    .first();
  await field.fill(text);
  await field.press('Enter');
}

async function openFile(page, name, buffer) {
  await page.locator('header input[type=file]').setInputFiles({ name, mimeType: 'application/json', buffer });
}

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return parseArena(readFileSync(await download.path(), 'utf8'), download.suggestedFilename());
}

test('an arena with a curved wall, a ramp and a row outlasts bad files, and its wall stops a second browser’s robot', async ({
  visit,
}) => {
  const teacher = await visit({ path: '/builder' });
  await teacher.getByRole('button', { name: /^From scratch/ }).click();
  await button(teacher, 'Ramp').click();
  await type(teacher, 'Place', 'x', '-80 cm');
  await button(teacher, 'Cylinder').click();
  await button(teacher, 'Make a row').click();
  await type(teacher, 'Place', 'y', '0,5 m');
  await type(teacher, 'Selected', 'How many', '5');

  await button(teacher, 'Walls and lines').click();
  await button(teacher, 'Curved wall').click();
  await type(teacher, 'Place', 'x', '0');
  await type(teacher, 'Place', 'y', '-500');
  await button(teacher, 'Top').click();
  const bend = button(teacher, 'Bend 1 of piece 1');
  await bend.hover();
  const { x, y, width } = await bend.boundingBox();
  await teacher.mouse.down();
  await teacher.mouse.move(x + width / 2, y - 10, { steps: 2 });
  await teacher.mouse.up();

  const built = await downloaded(teacher);
  expect(built).toMatchObject({
    version: 2,
    objects: [{ type: 'ramp', position: [-800, expect.any(Number), 0] }],
    builds: [
      { type: 'row', count: 5, object: { type: 'cylinder', position: [expect.any(Number), 500, 0] } },
      { type: 'wall', path: { start: [-400, -500], segments: [{ type: 'arc', to: [400, -500] }] } },
    ],
  });
  const [, apex] = built.builds[1].path.segments[0].through;
  expect(apex).toBeGreaterThan(-300);

  const broken = { ...built, objects: [{ ...built.objects[0], size: [300, -1, 120] }] };
  await openFile(teacher, 'broken.json', Buffer.from(JSON.stringify(broken)));
  await expect(teacher.getByRole('alert')).toContainText('broken.json: objects[0].size[1]');
  const crowded = { ...built, objects: Array(LIMITS.arenaObjects + 1).fill(built.objects[0]) };
  await openFile(teacher, 'crowded.json', Buffer.from(JSON.stringify(crowded)));
  await expect(teacher.getByRole('alert')).toContainText(/crowded.json: objects.*5000/);
  await openFile(teacher, 'huge.json', Buffer.alloc(LIMITS.dataFileBytes + 1, ' '));
  await expect(teacher.getByRole('alert')).toContainText(/huge.json.*at most 32 MB/);
  expect(await downloaded(teacher)).toEqual(built);

  await button(teacher, 'Play with others').click();
  const pupil = await visitBlind(visit, '/');
  await joinRoom(pupil, await teacher.getByTestId('room-code').textContent(), 'Grace');
  await sendProgram(pupil, AT_THE_WALL);
  await button(teacher, 'Start the match').click();
  await button(pupil, 'Program').click();
  await expect(pupil.getByRole('log')).toContainText(/Got \d+ mm/);
  const got = Number((await pupil.getByRole('log').textContent()).match(/Got (\d+)/)[1]);
  // It starts at y = -600, and reaches less than 160 mm ahead of its pen.
  const toWall = apex + 600;
  expect(got).toBeLessThan(toWall - 50);
  expect(got).toBeGreaterThan(toWall - 160);
});
