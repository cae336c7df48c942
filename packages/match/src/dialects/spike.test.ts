// Expected values are from the SPIKE apps' help pages, or from geometry.
import { standardRobot } from '@inktrack/formats';
import { describe, expect, test } from 'vitest';
import { at, floorOf, runFitted, TURN_MM, wallAt } from '../testing/fitted.ts';

describe('SPIKE App 3', () => {
  const run = (body, options) =>
    runFitted(
      `import color, color_sensor, distance_sensor, force_sensor, motor, motor_pair, runloop, time
from hub import button, light, light_matrix, motion_sensor, port, sound
P = motor_pair.PAIR_1
motor_pair.pair(P, port.A, port.B)
async def main():
${body.replace(/^/gm, '    ')}
runloop.run(main())`,
      options,
    );

  // With a track of twice the wheel's diameter, a spin turns the robot by half the wheels' angle, and a pivot by a quarter.
  test.each([
    ['await motor_pair.move_for_degrees(P, 720, 0)', 0, 2 * TURN_MM, 0],
    ['await motor_pair.move_for_degrees(P, -360, 0, velocity=3000)', 0, -TURN_MM, 0],
    ['await motor_pair.move_for_degrees(P, -360, 0, velocity=-500)', 0, TURN_MM, 0],
    ['await motor_pair.move_for_degrees(P, 180, 100)', 0, 0, 90],
    ['await motor_pair.move_for_degrees(P, 360, -50)', -56, 56, -90],
    ['await motor_pair.move_tank_for_degrees(P, 720, 400, 200)', 168, 168, 90],
    // It takes 0.36 s to reach 360 deg/s and as long to stop, which loses 0.36 s of travel.
    ['await motor_pair.move_for_time(P, 2000, 0)', 0, 1.64 * TURN_MM, 0],
    ['await motor_pair.move_tank_for_time(P, -360, -360, 1360)', 0, -TURN_MM, 0],
    ['motor.run_for_degrees(port.A, -360, 300)\nawait motor.run_for_degrees(port.B, 360, 300)', 0, TURN_MM, 0],
    ['motor_pair.move_for_degrees(P, 360, 0)', 0, TURN_MM, 0],
    [
      'runloop.run(motor_pair.move_for_degrees(P, 360, 0))\nawait motor_pair.move_for_degrees(P, 180, -100)',
      0,
      TURN_MM,
      -90,
    ],
    ['for _ in range(8): await motor_pair.move_for_degrees(P, 45, 0, stop=motor.SMART_BRAKE)', 0, TURN_MM, 0],
  ])('%j ends at %d, %d facing %d', async (body, x, y, heading) => {
    expect(await run(body)).toMatchObject({ status: 'done', ...at(x, y, heading) });
  });

  test('yaw is in tenths of a degree, grows anticlockwise and wraps', async () => {
    const { numbers } = await run(`motion_sensor.reset_yaw(0)
for _ in range(2):
    await motor_pair.move_for_degrees(P, 240, -100)
    print(motion_sensor.tilt_angles()[0])
print(motor.relative_position(port.A), motor.relative_position(port.B))`);
    expect(numbers).toEqual([1200, -1200, 480, 480].map((value) => expect.closeTo(value, -1)));
  });

  test('a move ends as ready, or cancelled by the next', async () => {
    const { output } = await run(`first = motor.run_for_degrees(port.C, 720, 500)
print(await motor.run_for_degrees(port.C, 90, 500) == motor.READY, await first == motor.CANCELLED)`);
    expect(output).toBe('True True\n');
  });

  test('a move into an end stop ends as stalled', async () => {
    expect((await run('print(await motor.run_for_degrees(port.F, 720, 300))', { robot: standardRobot() })).output).toBe(
      '2\n',
    );
  });

  test.each([
    ['SHORTEST_PATH', -90],
    ['LONGEST_PATH', 270],
    ['CLOCKWISE', 270],
    ['COUNTERCLOCKWISE', -90],
  ])('the way to position 270 by %s is %d degrees', async (direction, degrees) => {
    const { numbers } = await run(`await motor.run_to_absolute_position(port.C, 270, 400, direction=motor.${direction})
print(motor.relative_position(port.C), motor.absolute_position(port.C))`);
    expect(numbers).toEqual([degrees, -90]);
  });

  test('resetting a position does not stop the motor, which runs on after the last line', async () => {
    const body =
      'motor_pair.move(P, 0)\nawait runloop.sleep_ms(1000)\nmotor.reset_relative_position(port.B, 0)\nawait runloop.sleep_ms(1000)\nprint(motor.relative_position(port.B))';
    expect(await run(body, { seconds: 3 })).toMatchObject({ status: 'running', numbers: [expect.closeTo(360, -1.2)] });
  });

  test('until waits for its condition or its timeout, and a button tells how long it has been held', async () => {
    const body = `await runloop.until(lambda: False, 500)
print(time.ticks_ms())
await runloop.until(lambda: button.pressed(button.RIGHT) >= 300)
print(time.ticks_ms(), button.pressed(button.LEFT))`;
    expect((await run(body, { presses: [['right', 1, 1]] })).numbers).toEqual([
      expect.closeTo(510, -1.7),
      expect.closeTo(1300, -1.5),
      0,
    ]);
  });

  test.each([
    ['#ffffff', 10, 100],
    ['#000000', 0, 0],
    ['#ff0000', 9],
    ['#ffe000', 7],
    ['#00a040', 6],
    ['#0030d0', 3],
    ['#40c0ff', 4],
  ])('a floor of %s is colour %d', async (floor, ...expected) => {
    const { numbers } = await run('print(color_sensor.color(port.C), color_sensor.reflection(port.C))', {
      arena: floorOf(floor),
    });
    expect(numbers.slice(0, expected.length)).toEqual(expected);
  });

  test('distance is in mm, or -1, and force in decinewtons', async () => {
    const body =
      'await runloop.sleep_ms(300)\nprint(distance_sensor.distance(port.E), force_sensor.force(port.F), force_sensor.pressed(port.F))';
    expect((await run(body, { arena: wallAt(576) })).output).toBe('500 0 False\n');
    expect((await run(body, { presses: [['touch', 0.2, 1]] })).output).toBe('-1 100 True\n');
  });

  test('text scrolls in the background unless it is awaited', async () => {
    const { numbers, hubs } = await run(
      'light_matrix.write("abc")\nprint(time.ticks_ms())\nawait light_matrix.write("Go")\nprint(time.ticks_ms())',
    );
    expect(numbers[1] - numbers[0]).toBeCloseTo(1000, -1.5);
    expect(hubs.filter(({ caption }) => caption === 'Go').length).toBeGreaterThan(6);
  });

  test('the app’s graphs keep their values, and asyncio runs on the match’s clock', async () => {
    const { output } = await run(`import app, asyncio
async def plot(y):
    await asyncio.sleep(y / 10)
    app.linegraph.plot(color.RED, 0, y)
    return y
async def both():
    late = asyncio.create_task(plot(6))
    return await asyncio.gather(plot(1), plot(2)), await late
print(asyncio.run(both()), await app.linegraph.get_average(color.RED), await app.linegraph.get_last(color.RED))`);
    expect(output).toBe('([1, 2], 6) 3.0 6\n');
  });

  test.each([
    ['motor.run(port.C, 100)', 'OSError: [Errno 19] ENODEV: expected a motor on port.C, but it has a colour sensor'],
    ['motor_pair.move(motor_pair.PAIR_2, 0)', 'RuntimeError: these motors are not paired'],
    ['motion_sensor.reset_yaw_angle()', "module 'hub.motion_sensor' has no attribute"],
  ])('%s raises %s', async (body, message) => {
    expect((await run(body, { robot: standardRobot() })).error).toContain(message);
  });

  test('a copy of the library that a team keeps for its editor is not used', async () => {
    const files = { 'motor_pair.py': 'def pair(*_): pass', 'hub/__init__.py': '' };
    expect(await run('await motor_pair.move_for_degrees(P, 360, 0)', { files })).toMatchObject(at(0, TURN_MM, 0));
  });
});

describe('SPIKE App 2', () => {
  const run = (source, options) =>
    runFitted(
      `from spike import *\nfrom spike.control import *\nhub = PrimeHub()\npair = MotorPair("A", "B")\n${source}`,
      options,
    );

  test.each([
    ['pair.move(17.6)', 0, TURN_MM, 0],
    ['pair.move(-10, "in", speed=50)', 0, -254, 0],
    ['pair.move(-1, "rotations", 0, -50)', 0, TURN_MM, 0],
    ['pair.move(180, "degrees", 500, 30)', 0, 0, 90],
    ['pair.move_tank(1, "rotations", 0, 30)', -56, 56, -90],
    ['pair.set_motor_rotation(27.6, "cm")\npair.move(50, speed=50)', 0, 500, 0],
  ])('%j ends at %d, %d facing %d', async (source, x, y, heading) => {
    expect(await run(source)).toMatchObject({ status: 'done', ...at(x, y, heading) });
  });

  test('yaw is in degrees, grows clockwise and wraps, and the left motor counts backwards', async () => {
    const { numbers } = await run(`left = Motor("A")
for _ in range(2):
    pair.move(240, "degrees", 100, 30)
    print(hub.motion_sensor.get_yaw_angle())
print(left.get_degrees_counted(), left.get_position())`);
    expect(numbers).toEqual([120, -120, -480, 240]);
  });

  test('speed is in percent of the motor’s own', async () => {
    const { numbers } = await run(
      'arm = Motor("C")\narm.start(50)\nwait_for_seconds(1)\nprint(arm.get_speed(), arm.get_degrees_counted())\narm.stop()',
    );
    expect(numbers).toEqual([50, expect.closeTo(555 - 555 ** 2 / 8000, -1.3)]);
  });

  test('a stall ends a move, and is told once', async () => {
    const source = 'arm = Motor("F")\narm.run_for_rotations(2)\nprint(arm.was_stalled(), arm.was_stalled())';
    expect((await run(source, { robot: standardRobot() })).output).toBe('True False\n');
  });

  test('a press is remembered until it is asked for', async () => {
    const source =
      'wait_for_seconds(2)\nprint(hub.left_button.was_pressed(), hub.left_button.was_pressed(), hub.right_button.was_pressed(), Timer().now())';
    expect((await run(source, { presses: [['left', 1]] })).output).toBe('True False False 0\n');
  });

  test('sensors give names and centimetres, or None', async () => {
    const source = 'print(ColorSensor("C").get_color(), DistanceSensor("E").get_distance_cm())';
    expect((await run(source, { arena: wallAt(576) })).output).toBe('white 50\n');
    expect((await run(source, { arena: floorOf('#ff0000') })).output).toBe('red None\n');
  });

  test('the low-level hub module drives the same display', async () => {
    const { hubs, output } = await run(
      'import hub as raw\nraw.display.show(raw.Image("90000:00000:00000:00000:00009"))\nprint(raw.motion.yaw_pitch_roll())',
    );
    expect([hubs.at(-1).pixels.flatMap((level, i) => (level ? i : [])), output]).toEqual([[0, 24], '(0, 0, 0)\n']);
  });

  test.each([
    ['pair.start(0, 50.5)', 'TypeError: speed is not an integer'],
    ['pair.start(steering=0.5)', 'TypeError: steering is not an integer'],
    ['pair.move(1, "miles")', 'ValueError: unit is not one of the allowed values'],
    ['Motor("C")', 'RuntimeError: expected a motor on port C, but it has a colour sensor'],
  ])('%s raises %s', async (source, message) => {
    expect((await run(source, { robot: standardRobot() })).error).toContain(message);
  });
});
