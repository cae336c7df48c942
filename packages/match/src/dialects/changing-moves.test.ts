// One move after another, and against a wall. Expected values are from geometry.
import { describe, expect, test } from 'vitest';
import { runFitted, TURN_MM, wallAt } from '../testing/fitted.ts';

const SPIKE3 = `import motor, motor_pair, runloop, time
from hub import motion_sensor, port
motor_pair.pair(0, port.A, port.B)
`;
const SPIKE2 = 'from spike import *\npair = MotorPair("B", "F")\n';
const PARAMETERS = 'from pybricks.parameters import *\nfrom pybricks.tools import wait\n';
const EV3 = `${PARAMETERS}from pybricks.ev3devices import *\nleft, right = Motor(Port.B), Motor(Port.C)\n`;
const PYBRICKS = `${PARAMETERS}from pybricks.pupdevices import *
from pybricks.robotics import DriveBase
left, right = Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B)
robot = DriveBase(left, right, 56, 112)
`;

describe('after a gyro turn of 90°, the robot drives straight to the right', () => {
  const TURN = `${SPIKE3}motor_pair.move_tank(0, 200, -200)\nwhile motion_sensor.tilt_angles()[0] > -900: pass\n`;
  const EV3_TURN = `${EV3}gyro = GyroSensor(Port.S1)\nleft.run(200); right.run(-200)\nwhile gyro.angle() < 90: pass\nleft.brake(); right.brake()\n`;

  // At 360 deg/s a wheel turns once a second. Each ramp loses 0.18 s of that in SPIKE 3, and 0.09 s on an EV3.
  test.each([
    `${TURN}motor_pair.stop(0)\nmotor_pair.move_for_degrees(0, 1080, 0)`,
    `${TURN}motor_pair.stop(0, stop=motor.COAST)\nmotor_pair.move_for_degrees(0, 1080, 0)`,
    `${TURN}motor_pair.move_for_degrees(0, 1080, 0)`,
    `${TURN}motor_pair.stop(0)\nmotor_pair.move_for_time(0, 3360, 0)`,
    `${TURN}motor_pair.stop(0)\nmotor_pair.move(0, 0)\ntime.sleep(3.18)\nmotor_pair.stop(0, stop=motor.HOLD)`,
    `${SPIKE2}pair.start_tank(20, -20)\nwhile PrimeHub().motion_sensor.get_yaw_angle() < 90: pass\npair.stop()\npair.move(3, "rotations", 0, 30)`,
    `${EV3_TURN}left.run_angle(400, 1080, wait=False); right.run_angle(400, 1080)`,
    `${EV3_TURN}left.run_time(360, 3180, wait=False); right.run_time(360, 3180)`,
  ])('%j', async (source) => {
    const { x, y, heading } = await runFitted(source);
    // The turn overshoots by a tick or two, of 1° each.
    expect(Math.abs(heading - 90)).toBeLessThan(2);
    expect(Math.abs(y)).toBeLessThan(3 * TURN_MM * Math.tan((2 * Math.PI) / 180));
    expect(x).toBeCloseTo(3 * TURN_MM, -1);
  });
});

test('a loop that brakes and starts again at once still gets up to speed', async () => {
  const { y } = await runFitted(
    `${SPIKE3}for _ in range(150):\n    motor_pair.stop(0)\n    motor_pair.move(0, 0)\n    time.sleep_ms(20)\nmotor_pair.stop(0)`,
  );
  expect(y).toBeGreaterThan(2 * TURN_MM);
});

test.each([
  ['robot.curve(100, 90, Stop.NONE)', 200, 300, 90],
  ['robot.arc(-200, 90, then=Stop.NONE)', -300, 400, -90],
])('%s joins the straights before and after it', async (curve, x, y, heading) => {
  const result = await runFitted(`${PYBRICKS}robot.straight(200, Stop.NONE)\n${curve}\nrobot.straight(100)`);
  expect(Math.hypot(result.x - x, result.y - y)).toBeLessThan(5);
  expect(result.heading).toBeCloseTo(heading, 0);
});

describe('driving into a wall counts as a stall', () => {
  test.each([
    `${PYBRICKS}robot.drive(-100, 0)\nwhile not robot.stalled(): wait(10)`,
    `${PYBRICKS}robot.drive(-300, 0)\nwhile not robot.stalled(): wait(10)`,
    `${PYBRICKS}left.run(-200); right.run(-200)\nwhile not (left.stalled() and right.stalled()): wait(10)`,
    'from ev3dev2.motor import *\ntank = MoveTank(OUTPUT_B, OUTPUT_C)\ntank.on(-20, -20)\ntank.wait_until_not_moving()',
  ])('in %j', async (source) => {
    // The fitted robot's back is 92 mm behind its axle.
    const result = await runFitted(source, { arena: wallAt(-400), seconds: 5 });
    expect(result).toMatchObject({ status: 'done', y: expect.closeTo(-300 + 92, -1) });
  });

  test('but a slow spin does not', async () => {
    const { output } = await runFitted(`${PYBRICKS}robot.drive(0, 20)\nwait(1000)\nprint(robot.stalled())`);
    expect(output).toBe('False\n');
  });
});
