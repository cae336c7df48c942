// Our own team projects, one for each dialect. Each run is started from its menu, and its end was worked out on paper.
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { inktrack } from '../support/command.ts';

const team = (name) => fileURLToPath(new URL(`../teams/${name}`, import.meta.url));
const ROOT_HALF = Math.SQRT1_2;
const [SIN_60, COS_60] = [Math.sqrt(3) / 2, 1 / 2];

test.each([
  ['pybricks', 'center', [250, 500, 0], 'run 1'],
  // 400 ahead, a right turn, a quarter circle of 150 to the right, and 100 back.
  ['pybricks', 'right center', [150, 350, 180], 'hook 120'],
  ['pybricks', 'left center', [-200 * ROOT_HALF, 300 + 200 * ROOT_HALF, -45], 'winch 1440'],
  ['spike3', 'left', [-200, 450, -90], ''],
  ['spike3', 'right left', [200 * SIN_60, 600 + 200 * COS_60, 60], 'arm 200'],
  ['spike2', 'left', [2 * 196, 400, 90], 'took'],
  // 10 inches ahead, and 200 backwards while facing -120.
  ['spike2', 'right left', [200 * SIN_60, 254 + 200 * COS_60, -120], 'flag 180'],
  ['pybricks-ev3', 'center', [-150, 350, -90], ''],
  ['pybricks-ev3', 'down center', [200 * ROOT_HALF, 500 - 200 * ROOT_HALF, 135], 'gyro 135 lift 90'],
  // 400 ahead, and a quarter circle of 200 to the left.
  ['ev3dev2', 'center', [-200, 600, -90], ''],
  ['ev3dev2', 'right center', [-150, 2 * Math.PI * 81.6, 90], 'gyro 90 fork 720'],
])('the %s team, after "%s", ends within 5 mm and 1° of %j', async (name, buttons, [x, y, heading], printed) => {
  const presses = buttons.split(' ').flatMap((button, i) => ['--press', `${button}@${i + 1}`]);
  const { stdout } = await inktrack(['run', team(name), '--robot', 'auto', '--json', ...presses]);
  const [robot] = JSON.parse(stdout).robots;
  expect(robot).toMatchObject({ status: 'done', error: null, output: expect.stringContaining(printed) });
  expect(Math.hypot(robot.x - x, robot.y - y)).toBeLessThan(5);
  expect(Math.abs(((robot.heading - heading + 540) % 360) - 180)).toBeLessThan(1);
});
