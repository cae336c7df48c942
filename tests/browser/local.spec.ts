import { PRELUDE } from '../support/programs.ts';
import { button, expect, hostRoom, joinRoom, paste, sendProgram, test } from './classroom.ts';

/** From 0,0 it goes in front of its neighbour, and draws a red line from y = 300 away from it. */
const DRAWER = `${PRELUDE}robot.settings(500)
robot.turn(45); robot.straight(424); robot.turn(-45)
pen.set_color("#ff0000"); pen.set_width(50); pen.down()
robot.straight(700)
wait(600000)
`;

const SEEKER = `${PRELUDE}from inktrack import Camera
from pybricks.pupdevices import UltrasonicSensor
eye, sonar, camera = ColorSensor(Port.C), UltrasonicSensor(Port.E), Camera()
while scanner.distance(0) > 400 or sonar.distance() < 700: wait(50)
camera.capture_image()
blobs = camera.find_blobs((340, 20, 70, 100, 50, 100), 100)
print("camera:", [(abs(x - 49.5) < 3, camera.get_rgb()[round(y)][50]) for _, x, y, *_ in blobs])
robot.drive(100, 0)
while eye.color() != Color.RED and robot.distance() < 450: wait(10)
robot.stop()
print("saw red at" if robot.distance() < 450 else "missed it at", robot.distance())
robot.straight(-robot.distance())
print("back")
`;

test('a robot whose program runs in the browser stops at another’s line, and misses it once trails are off the render list', async ({
  visit,
}) => {
  const drawer = await visit();
  const code = await hostRoom(drawer, 'Ada');
  await sendProgram(drawer, DRAWER);
  const page = await visit({ host: 'classroom.test' });
  await joinRoom(page, code, 'Bo');
  await drawer.getByLabel('Let programs run on players’ own computers').uncheck();
  await expect(page.getByText('The host has chosen that every program runs on the server.')).toBeVisible();
  await expect(page.getByLabel('Run on this computer')).toBeDisabled();
  await drawer.getByLabel('Let programs run on players’ own computers').check();
  await page.getByLabel('Run on this computer').check();
  await expect(page.getByText(/lag makes the robot react late.*while it is hidden/)).toBeVisible();
  await sendProgram(page, SEEKER);
  await button(drawer, 'Practice').click();
  await button(drawer, 'Start the match').click();
  await expect(button(drawer, 'Stop the match')).toBeVisible();
  // Her program runs on the server, and her page would only take the processor from his.
  await drawer.close();

  await button(page, 'Program').click();
  const log = page.getByRole('log');
  await expect(log).toContainText('back');
  // The line's round end reaches back to y = 285 under a sensor that is 20 mm to the side, and 80 mm ahead of the axle.
  const [, stoppedAt] = (await log.textContent()).match(/saw red at (\d+)/);
  expect(Number(stoppedAt)).toBeGreaterThan(195);
  await expect(log).toContainText('camera: [(True, (255, 0, 0))]');
  await expect(page.getByRole('img', { name: 'What the camera saw last' })).toBeVisible();

  await page.getByLabel('Sensors see ink').uncheck();
  await button(page, 'Send to my robot').click();
  await expect(log).toContainText(/camera: \[\]\s+missed it at/);
});

test('in the browser a mistake has its line and the stop button works, and on the server the camera says where it works', async ({
  visit,
}) => {
  const page = await visit({ path: '/practice' });
  await expect(button(page, 'Run')).toBeEnabled();
  const log = page.getByRole('log');
  await paste(page, 'from inktrack import Camera\nCamera().capture_image()\nprint("took one")\n1 / 0');
  await button(page, 'Run').click();
  await expect(log).toContainText('the camera works only with "Run on this computer"');
  await page.getByLabel('Run on this computer').check();
  await button(page, 'Run').click();
  await expect(log).toContainText(/took one.*line 4.*ZeroDivisionError/s);

  await paste(page, 'print("looping")\nwhile True:\n  try: pass\n  except: pass');
  await button(page, 'Run').click();
  await expect(log).toContainText('looping');
  await button(page, 'Stop').click();
  await expect(page.getByTestId('run-status')).toContainText('Stopped');
});
