// The Python library, as a pupil meets it: on a real robot in a real match.
import { BUILTIN_ARENAS, makeArena, singleFileProgram } from '@inktrack/formats';
import { expect, test } from 'vitest';
import { advance, builtin, driving, openMatch, play } from './testing/index.ts';

const run = async (source, setup) => (await play([driving(source)], setup)).robots[0];
const near = (mm) => expect.closeTo(mm, -0.7);

test('a drive base has Pybricks’ defaults, and takes new settings', async () => {
  const { output } = await run(
    'print(robot.settings())\nrobot.settings(300, (400, 500), turn_acceleration=200)\nprint(robot.settings(), left.control.limits())',
  );
  expect(output).toBe('(195, 733, 166, 750)\n(300, (400, 500), 166, 200) (1000, 2000, 180)\n');
});

test.each([
  ['robot.straight(-200.9)', 0, -200, 0],
  ['robot.arc(200, angle=90)', 200, 200, 90],
  ['robot.arc(-200, distance=314.16)', -200, 200, -90],
  ['robot.arc(200, angle=-90)', 200, -200, -90],
  ['robot.curve(200, -90)', -200, 200, -90],
  ['robot.curve(-200, 90)', 200, -200, -90],
  ['robot.straight(200, then=Stop.NONE)\nrobot.straight(100)', 0, 300, 0],
  ['robot.straight(200, wait=False)\nwhile not robot.done(): pass', 0, 200, 0],
  ['left.run_angle(200, 360, wait=False)\nright.run_angle(200, 360)', 0, 56 * Math.PI, 0],
])('%j ends at %d, %d facing %d', async (source, x, y, heading) => {
  expect(await run(source)).toMatchObject({
    status: 'done',
    x: near(x),
    y: near(y),
    heading: expect.closeTo(heading, -0.2),
  });
});

test('the gyro corrects a drive base that was given the wrong track', async () => {
  const source = (gyro) =>
    `left.close()\nrobot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), right, 56, 140)\nrobot.use_gyro(${gyro})\nrobot.turn(80)`;
  expect((await run(source('False'))).heading).toBeCloseTo(100, 0);
  expect((await run(source('True'))).heading).toBeCloseTo(80, 0);
});

test('the hub, the drive base and the motors report a move, and can be reset', async () => {
  const { output } = await run(`imu = PrimeHub().imu
robot.straight(100); robot.turn(-270); wait(300)
print(round(imu.heading()), robot.distance(), round(robot.angle()), left.angle(), imu.tilt(), imu.up(), imu.stationary())
imu.reset_heading(10); robot.reset(); left.reset_angle(7)
print(imu.heading(), robot.distance(), left.angle())`);
  // 100 mm is 205 degrees of a wheel, and the turn takes back 540. Recounting one wheel by 342 adds 84 mm.
  expect(output).toBe('-270 100 -270 -335 (0, 0) Side.TOP True\n10.0 84 7\n');
});

test('gears divide the arm’s angle', async () => {
  expect((await run('print(Motor(Port.F, gears=[[12, 36], [20, 10]]).run_until_stalled(100))')).output).toBe('60\n');
});

test.each([
  ['#ff0000', 'Color.RED Color.RED 33'],
  ['#000000', 'Color.NONE Color.NONE 0'],
  ['#20a040', 'Color.GREEN Color(h=135, s=80, v=63) 33'],
  ['#7c7c7c', 'Color.NONE Color(h=0, s=0, v=49) 49'],
  ['#808080', 'Color.WHITE Color.GRAY 50'],
  ['#f0f0f0', 'Color.WHITE Color(h=0, s=0, v=94) 94'],
])('a floor of %s reads as %s', async (floor, reading) => {
  const arena = makeArena({ name: 'Plain', size: [1000, 1000], floor });
  expect(
    (await run('eye = ColorSensor(Port.C)\nprint(eye.color(), eye.hsv(), eye.reflection())', { arena })).output,
  ).toBe(`${reading}\n`);
});

test.each(['Color.BLUE', '"#0000FF"', '"#00f"', '(0, 0, 255)'])(
  'a robot senses the line that it drew in %s',
  async (color) => {
    const { output, ink } = await run(`pen = Pen(); pen.set_color(${color}); pen.set_width(50); pen.down()
robot.straight(300); pen.up(); robot.straight(-300)
print(ColorSensor(Port.D).color(), pen.length(), Scanner().distance(0))`);
    expect([output, ink]).toEqual(['Color.BLUE 300 0\n', near(300)]);
  },
);

test.each([
  ['Motor(Port.C)', 'ENODEV: expected a motor on Port.C, but it has a colour sensor'],
  ['UltrasonicSensor(Port.A)', 'ENODEV'],
  ['Motor(Port.A)', 'EBUSY'],
  ['Motor("A")', "TypeError: expected a Port, not 'A'"],
  ['DriveBase(left, left, 56, 112)', 'ValueError'],
  ['DriveBase(left, right, 56, 112)', 'EBUSY'],
  ['robot.drive("fast", 0)', 'TypeError: expected a number'],
  ['robot.drive(float("nan"), 0)', 'TypeError: expected a number'],
  ['robot.straight("100")', 'TypeError: expected a number'],
  ['robot.settings(1000)', 'ValueError: straight_speed must be from 5 to 977 on this robot'],
  ['robot.settings(turn_acceleration=(500, 1))', 'turn_acceleration must be from 25 to 10000'],
  ['robot.arc(0, 90)', 'ValueError'],
  ['robot.use_gyro(True); robot.drive(9, 0); PrimeHub().imu.reset_heading(0)', 'EBUSY'],
  ['Pen(1)', 'there is no pen 1'],
  ['Pen().set_color("red")', 'ValueError: a colour looks like'],
  ['Pen().set_width(0)', 'ValueError: a pen is 1 to 50 mm wide'],
  ['Remote()', 'NotImplementedError: Inktrack cannot simulate Remote'],
])('%s fails on its own line with %s', async (source, message) => {
  const { error } = await run(source);
  expect(error).toContain(message);
  expect(error.match(/File .*/g)).toEqual(['File "main.py", line 10, in <module>']);
});

test('any numbers at all through the doorway leave the world sound and the neighbour alone', async () => {
  const fuzz = driving(`import random
from _doorway import call
odd = [0, 0, 0, 1, 1, 2, 5, -1, 0.5, 1e-300, 1e15, -1e15, 1e300, 90, 2**31, None, "x"]
blocking = {__import__("_doorway").look_up(name) for name in ("clock.sleep", "program.fail", "motor.awaitDone", "base.awaitDone", "tank.awaitRest", "tank.awaitAllIdle", "program.finish", "hub.shutDown", "thread.start")}
while True:
    id = random.randint(-2, 120)
    if id not in blocking: call(id, *[random.choice(odd) for _ in range(8)])`);
  for (const seed of [1, 2, 3]) {
    const { robots } = await play(
      [fuzz, { program: driving('robot.straight(300)'), start: { x: 2500, y: -2500, heading: 0 } }],
      { seed, seconds: 20 },
    );
    expect(robots[0]).toMatchObject({ status: 'running', outAt: null });
    expect(Math.hypot(robots[0].x, robots[0].y, robots[0].heading, robots[0].ink)).toBeLessThan(20_000);
    expect(robots[1]).toMatchObject({ status: 'done', y: near(-2200) });
  }
});

test('a proportional follower stays on the loop for a whole lap', async () => {
  const arena = BUILTIN_ARENAS.loop();
  const match = await openMatch([singleFileProgram(builtin('follower'))], { arena });
  const { position } = match.seats[0].robot;
  while (!match.over) {
    advance(match, 1);
    expect(
      Math.min(...arena.lines[0].points.map(([x, y]) => Math.hypot(x - position[0], y - position[1]))),
    ).toBeLessThan(35);
  }
  expect(match.result().robots[0].travelled).toBeGreaterThan(8000);
});
