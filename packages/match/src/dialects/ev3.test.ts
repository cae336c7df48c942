// Expected values are from the documentation of Pybricks 2.0 and of python-ev3dev2, or from geometry.
import { plannedRobot, standardRobot } from '@inktrack/formats';
import { describe, expect, test } from 'vitest';
import { at, fitOf, floorOf, programOf, runFitted, TURN_MM, wallAt } from '../testing/fitted.ts';
import { play } from '../testing/index.ts';

describe('Pybricks for EV3', () => {
  const run = (source, options) =>
    runFitted(
      `from pybricks.hubs import EV3Brick
from pybricks.ev3devices import *
from pybricks.parameters import *
from pybricks.robotics import DriveBase
from pybricks.tools import *
from pybricks.media.ev3dev import *
ev3 = EV3Brick()
left, right = Motor(Port.B), Motor(Port.C)
robot = DriveBase(left, right, 56, 114)
${source}`,
      options,
    );

  test('a drive base starts at a third of its limits, and its moves block', async () => {
    const result = await run(
      'print(robot.settings()[:2], left.control.limits()[0])\nrobot.straight(300)\nrobot.turn(-90)\nprint(robot.distance(), robot.angle())',
    );
    expect(result).toMatchObject({ ...at(0, 300, -90), output: '(130, 521) 800\n300 -90\n' });
  });

  test.each([
    ['robot.straight(10)\nrobot.settings(100)', 'EPERM'],
    ['robot.drive(10, 0)\nleft.run(100)', 'EPERM'],
    ['robot.straight(10, wait=False)', 'TypeError'],
    ['robot.use_gyro(True)', 'AttributeError'],
  ])('%j raises %s', async (source, message) => {
    expect((await run(source)).error).toContain(message);
  });

  test('stop frees the motors, and reset leaves the robot driving', async () => {
    const source =
      'robot.drive(100, 0)\nwait(500)\nrobot.reset()\nwait(1000)\nprint(robot.distance())\nrobot.stop()\nleft.hold()\nrobot.settings(100)';
    expect(await run(source)).toMatchObject({ status: 'done', numbers: [expect.closeTo(100, -0.7)] });
  });

  test('each file may open the same motors, and make a drive base of its own', async () => {
    const source =
      'other = DriveBase(Motor(Port.B), Motor(Port.C), 56, 114)\nother.straight(100)\nrobot.straight(100)\nother.turn(90)';
    expect(await run(source)).toMatchObject(at(0, 200, 90));
  });

  test('a gyro counts clockwise unless told otherwise', async () => {
    const source = `from pybricks.iodevices import Ev3devSensor
gyros = GyroSensor(Port.S1), GyroSensor(Port.S2, Direction.COUNTERCLOCKWISE), GyroSensor(Port.S3, direction=Direction.CLOCKWISE)
gyros[2].reset_angle(10)
robot.turn(200)
wait(200)
print([gyro.angle() for gyro in gyros], Ev3devSensor(Port.S1).read("GYRO-G&A"))`;
    expect((await run(source)).output).toBe('[200, -200, 210] (200, 0)\n');
  });

  test.each([
    ['#000000', 'Color.BLACK (0, 0, 0)'],
    ['#804000', 'Color.BROWN (50, 25, 0)'],
    ['#0000ff', 'Color.BLUE (0, 0, 100)'],
  ])('a floor of %s is %s', async (floor, expected) => {
    expect(
      (await run('eye = ColorSensor(Port.S1)\nprint(eye.color(), eye.rgb())', { arena: floorOf(floor) })).output,
    ).toBe(`${expected}\n`);
  });

  test('buttons are a list, and only the back button stops the program', async () => {
    const source = 'while not (held := ev3.buttons.pressed()): pass\nprint(held)\nwait(9000)';
    const result = await run(source, {
      presses: [
        ['center', 0.5],
        ['back', 1.5],
      ],
    });
    expect(result).toMatchObject({ output: '[Button.CENTER]\n', seconds: expect.closeTo(1.5, 0.5) });
  });

  test('the screen scrolls what is printed, and keeps what is drawn', async () => {
    const source =
      'ev3.screen.set_font(Font(size=24))\nfor line in range(6): ev3.screen.print("line", line)\nev3.screen.draw_box(1, 2, 30, 40)\nev3.light.on(Color.RED)\nwait(50)';
    const { screen, light, model } = (await run(source)).hubs.findLast(({ running }) => running);
    expect(screen.map(({ text, shape, y }) => `${text ?? shape} ${y}`)).toEqual([
      'line 1 -22',
      'line 2 8',
      'line 3 38',
      'line 4 68',
      'line 5 98',
      'box 2',
    ]);
    expect([light, model]).toEqual([0xff0000, 'ev3']);
  });

  test('a data log is a file that can be read back, and a sound file says that it is not played', async () => {
    const { output } = await run(
      'log = DataLog("t", "angle", name="run")\nlog.log(1, 2)\nprint(open("run.csv").read(), end="")\nev3.speaker.play_file(SoundFile.HELLO)',
    );
    expect(output).toMatch(/^t, angle\n1, 2\n\[Inktrack does not simulate speaker.play_file/);
  });

  test('a missing sensor is ENODEV, with what is there', async () => {
    const robot = plannedRobot(
      fitOf(
        'from pybricks.ev3devices import *\nfrom pybricks.parameters import Port\nMotor(Port.B); Motor(Port.C); GyroSensor(Port.S1)',
      ).plan,
    );
    expect((await run('TouchSensor(Port.S1)', { robot })).error).toContain(
      'ENODEV: expected a force or touch sensor on Port.S1, but it has a gyro sensor',
    );
  });

  test('threads block side by side', async () => {
    const source = `from pybricks.experimental import run_parallel
arm = Motor(Port.A)
watch = StopWatch()
results = run_parallel(lambda: robot.straight(200), lambda: arm.run_time(200, 1500), lambda: wait(1000) or watch.time())
print(max(result or 0 for result in results.values()), watch.time())`;
    const result = await run(source);
    expect(result).toMatchObject(at(0, 200, 0));
    expect(result.numbers[0]).toBeCloseTo(1050, -2.1);
    expect(result.numbers[1]).toBeLessThan(2100);
  });
});

describe('ev3dev2', () => {
  const PRELUDE = `import time
from ev3dev2.motor import *
from ev3dev2.sensor import *
from ev3dev2.sensor.lego import *
tank = MoveTank(OUTPUT_A, OUTPUT_B)
steer = MoveSteering(OUTPUT_A, OUTPUT_B)
`;
  const run = (source, options) => runFitted(PRELUDE + source, options);

  test.each([
    ['tank.on_for_rotations(50, 50, 2)', 0, 2 * TURN_MM, 0],
    ['tank.on_for_degrees(SpeedRPS(1), SpeedDPS(360), -360)', 0, -TURN_MM, 0],
    ['tank.on_for_degrees(-20, 20, 180)', 0, 0, -90],
    ['steer.on_for_rotations(50, 30, 1)', 56, 56, 90],
    ['steer.on_for_rotations(25, SpeedRPM(60), 2)', 168, 168, 90],
    // Reaching 210 deg/s and stopping again lose about 5 degrees.
    ['tank.on_for_seconds(20, 20, 2)', 0, (415 / 360) * TURN_MM, 0],
    ['tank.on_for_rotations(30, 30, 1, block=False)\ntank.wait_until_not_moving()', 0, TURN_MM, 0],
    ['tank.set_polarity("inversed")\ntank.on_for_rotations(30, 30, 1)', 0, TURN_MM, 0],
    [
      'tank.run_to_rel_pos(position_sp=360, speed_sp=300, stop_action="hold")\ntank.wait_while("running")',
      0,
      TURN_MM,
      0,
    ],
  ])('%j ends at %d, %d facing %d', async (source, x, y, heading) => {
    expect(await run(source)).toMatchObject({ status: 'done', ...at(x, y, heading) });
  });

  test('a differential drive finds its way to coordinates', async () => {
    const source = `from ev3dev2.motor import *
from ev3dev2.wheel import EV3Tire
robot = MoveDifferential(OUTPUT_B, OUTPUT_C, EV3Tire, 16 * 8)
robot.odometry_start()
robot.on_arc_right(40, 200, 314.16)
print(round(robot.x_pos_mm), round(robot.y_pos_mm))
robot.on_to_coordinates(40, -100, 500)`;
    expect(await runFitted(source)).toMatchObject({
      ...at(-100, 500, -45),
      numbers: [200, 200].map((mm) => expect.closeTo(mm, -0.5)),
    });
  });

  test('it follows a gyro angle, and turns by the gyro', async () => {
    const source =
      'tank.gyro = GyroSensor()\ntank.follow_gyro_angle(5, 0, 0, 30, target_angle=20, follow_for=follow_for_ms, ms=4000)\nprint(tank.gyro.angle)\ntank.turn_left(5, 50)';
    expect(await run(source)).toMatchObject({
      numbers: [expect.closeTo(20, -0.5)],
      heading: expect.closeTo(-30, -0.9),
    });
  });

  test('a blocking move returns on a stall, and says so', async () => {
    const source =
      'arm = MediumMotor(OUTPUT_F)\narm.on_for_rotations(20, 5)\nprint(arm.is_stalled, abs(arm.position) < 100)\narm.off()\nprint(arm.state)';
    expect((await run(source, { robot: standardRobot() })).output).toBe("True True\n['holding']\n");
  });

  test('sensors are found without an address, and read as properties', async () => {
    const source =
      'eye = ColorSensor()\nprint(eye.color, eye.color_name, eye.reflected_light_intensity, eye.rgb, UltrasonicSensor().distance_centimeters, TouchSensor().is_pressed)\neye.mode = "COL-COLOR"\nprint(eye.value())';
    expect((await run(source, { arena: wallAt(576) })).output).toBe('6 White 100 (255, 255, 255) 50.0 0\n6\n');
  });

  test('buttons call their handlers', async () => {
    const source =
      'from ev3dev2.button import Button\nkeys = Button()\nkeys.on_up = print\nwhile not keys.enter: keys.process()\nprint(keys.buttons_pressed)';
    expect(
      (
        await run(source, {
          presses: [
            ['up', 0.5],
            ['center', 1],
          ],
        })
      ).output,
    ).toBe("True\nFalse\n['enter']\n");
  });

  test.each([
    ['tank.on(101, 0)', 'SpeedInvalid: 101 is an invalid percentage'],
    ['tank.on(SpeedRPS(3), 0)', 'SpeedInvalid'],
    ['steer.on(101, 10)', 'AssertionError: 101 is an invalid steering'],
    ['LargeMotor(OUTPUT_C)', 'DeviceNotFound: expected a motor on outC, but it has a colour sensor'],
    ['GyroSensor()', 'DeviceNotFound: expected a gyro sensor, but this robot has none'],
    ['ColorSensor().ambient_light_intensity', 'cannot simulate ColorSensor.ambient_light_intensity'],
    [
      'from multiprocessing import Process\nProcess()',
      'cannot simulate multiprocessing.Process: use threading instead',
    ],
    ['import subprocess\nsubprocess.run("ls")', 'cannot simulate the module subprocess.run'],
  ])('%j raises %s', async (source, message) => {
    expect((await run(source, { robot: standardRobot() })).error).toContain(message);
  });

  test('what the full Python has and robot programs use is there', async () => {
    const { output, error } = await run(`from __future__ import annotations
import logging, math, random, textwrap
from enum import Enum, auto
from typing import List, Optional
class Side(Enum):
    LEFT = auto()
    RIGHT = auto()
def sort(cards: List[int]) -> Optional[int]:
    random.shuffle(cards)
    return sorted(cards)
print(Side.RIGHT.value, Side(1), Side.LEFT.name, math.hypot(3, 4), sort([2, 1, 3]), textwrap.wrap("a bb cc", 4), format(2, "03"))
logging.getLogger("run").warning("late")`);
    expect([error, output]).toEqual([null, "2 Side.LEFT LEFT 5.0 [1, 2, 3] ['a bb', 'cc'] 002\nWARNING:run:late\n"]);
  });

  test('setting the console’s font through the shell does no harm', async () => {
    expect(await run('import os\nos.system("setfont Lat15-TerminusBold14")')).toMatchObject({
      status: 'done',
      output: expect.stringContaining('os.system'),
    });
  });

  test('the program waits for its threads, but not for daemons', async () => {
    const source =
      'from threading import Thread\nThread(target=time.sleep, args=(30,), daemon=True).start()\nThread(target=lambda: tank.on_for_rotations(30, 30, 1)).start()';
    const result = await run(source);
    expect(result).toMatchObject({ status: 'done', ...at(0, TURN_MM, 0) });
    expect(result.seconds).toBeLessThan(2);
  });

  describe('with GearsBot’s devices', () => {
    const VIRTUAL = `${PRELUDE}from ev3dev2.sensor.virtual import *\n`;

    test('the pen draws, and the GPS sensor tells where in cm', async () => {
      const source =
        'pen, gps = Pen(INPUT_5), GPSSensor(INPUT_4)\npen.setColor(1, 0, 0)\npen.down()\ntank.on_for_rotations(30, 30, 1)\nprint(pen.isDown(), round(gps.x), round(gps.y, 1))';
      expect(await runFitted(VIRTUAL + source)).toMatchObject({
        output: 'True 0 17.6\n',
        ink: expect.closeTo(TURN_MM, -0.5),
      });
    });

    test('the lidar sweeps clockwise, and the laser looks ahead', async () => {
      const source =
        'rays = LidarSensor(INPUT_1).get_distances()\nprint(len(rays), rays[0], rays[60], rays[300], rays[180], LaserRangeSensor(INPUT_2).distance_centimeters)';
      const { numbers } = await runFitted(VIRTUAL + source, { arena: wallAt(500) });
      expect(numbers).toEqual([360, 50, 100, 100, 600, 50 - 7.6].map((cm) => expect.closeTo(cm, 0)));
    });

    test('the radio reaches a team mate, one robot or all others', async () => {
      const radio = (source) => {
        const program = programOf(
          `${VIRTUAL}radio = Radio()\ntime.sleep(0.5)\n${source}\ntime.sleep(1)\nwhile radio.available("box"): print(radio.read("box"))\nprint(radio.read("box"))`,
        );
        return { program, robot: standardRobot() };
      };
      const { robots } = await play([
        radio('radio.send("team", "box", "hé")\nradio.send("all", "box", [1, 2.5])'),
        radio(''),
        radio('radio.send(0, "box", {"a": None})'),
      ]);
      expect(robots.map(({ output }) => output)).toEqual(
        ["({'a': None}, 2)\nNone\n", "('hé', 0)\n([1, 2.5], 0)\nNone\n", '([1, 2.5], 0)\nNone\n'].map((text) =>
          text.replace('é', '\\xe9'),
        ),
      );
    });
  });
});
