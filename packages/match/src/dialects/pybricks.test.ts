// Pybricks beyond its core, which library.test.ts has. Expected values are from its documentation, or from geometry.
import { describe, expect, test } from 'vitest';
import { at, floorOf, runFitted, TURN_MM, wallAt } from '../testing/fitted.ts';

const PRELUDE = `from pybricks.hubs import PrimeHub
from pybricks.parameters import *
from pybricks.pupdevices import *
from pybricks.robotics import DriveBase
from pybricks.tools import *
hub = PrimeHub()
left = Motor(Port.A, Direction.COUNTERCLOCKWISE)
right = Motor(Port.B)
robot = DriveBase(left, right, 56, 112)
`;
const run = (source, options) => runFitted(PRELUDE + source, options);
const about = (value) => expect.closeTo(value, -0.7);

test.each([
  ['robot.turn(30)\nrobot.turn(-90, absolute=True)', 0, 0, -90],
  ['robot.turn(100)\nrobot.move_by(300, 400)', -400, 300, -53.13],
  ['robot.use_gyro(True)\nrobot.reset(angle=90)\nrobot.move_by(200, 0)', -200, 0, -90],
  ['robot.settings(900, 4000)\nrobot.use_gyro(True)\nrobot.straight(1000)', 0, 1000, 0],
  ['for _ in range(10): robot.straight(30, then=Stop.COAST_SMART)', 0, 300, 0],
])('%j ends at %d, %d facing %d', async (source, x, y, heading) => {
  expect(await run(source)).toMatchObject(at(x, y, heading));
});

test('hold stops a drive base sooner than brake, and brake sooner than stop', async () => {
  const rolled = async (how) => (await run(`robot.drive(400, 0)\nwait(1500)\nrobot.${how}()\nwait(1000)`)).y;
  const [held, braked, coasted] = [await rolled('hold'), await rolled('brake'), await rolled('stop')];
  expect(held).toBeLessThan(braked - 3);
  expect(braked).toBeLessThan(coasted - 3);
});

test('geared drive motors turn the wheels by what the program counts', async () => {
  const source = PRELUDE.replace('WISE)', 'WISE, [12, 20])').replace('Port.B)', 'Port.B, gears=[12, 20])');
  expect(await runFitted(`${source}robot.straight(500)\nrobot.turn(90)`)).toMatchObject(at(0, 500, 90));
});

describe('a motor', () => {
  test('reports its load, and stalls as its tolerances say', async () => {
    const { numbers } = await run(`arm = Motor(Port.C)
arm.control.stall_tolerances(time=1000)
arm.run(300)
wait(300)
print(arm.load())
while abs(arm.speed()) > 5: wait(10)
watch = StopWatch()
while not arm.stalled(): wait(10)
print(watch.time(), arm.load(), *arm.control.stall_tolerances())`);
    expect(numbers).toEqual([expect.closeTo(0, -1.5), expect.closeTo(1000, -2.3), 180, 20, 1000]);
  });

  test('at half the voltage runs at half the speed', async () => {
    const { numbers } = await run(
      'arm = Motor(Port.C)\narm.settings(4150)\narm.dc(100)\nwait(1000)\nprint(arm.angle() > 0, arm.speed())\narm.run_angle(500, 9000, wait=False)',
      { seconds: 2 },
    );
    expect(numbers).toEqual([expect.closeTo(1110 / 2, -1.3)]);
  });

  test('counts its limits at the last gear', async () => {
    const { output } = await run(
      'print(Motor(Port.C, gears=[12, 24]).control.limits()[:2], Motor(Port.D, gears=[]).control.scale)',
    );
    expect(output).toBe('(500, 1000) 1.0\n');
  });
});

test('resetting its motors’ angles changes a drive base’s distance too', async () => {
  const { numbers } = await run(
    'robot.straight(300)\nleft.reset_angle(0)\nright.reset_angle(0)\nrobot.straight(50)\nprint(robot.distance(), round(robot.angle()))',
  );
  expect(numbers.map(Math.abs)).toEqual([50, 0]);
});

test('a drive base’s own limit caps its speed', async () => {
  const { numbers } = await run(
    'robot.distance_control.limits(speed=100)\nrobot.drive(400, 0)\nwait(1000)\nprint(robot.state()[1])',
  );
  expect(numbers).toEqual([about(100)]);
});

describe('multitasking', () => {
  test('runs tasks side by side, and returns their results', async () => {
    const { output, ...robot } = await run(`eye = ColorSensor(Port.C)
async def count():
    for _ in range(100): await wait(3)
    return watch.time()
async def main():
    print(await multitask(robot.straight(200), count(), eye.color()))
watch = StopWatch()
run_task(main())`);
    expect(robot).toMatchObject(at(0, 200, 0));
    expect(output).toMatch(/^\(None, 3\d\d, Color.WHITE\)\n$/);
  });

  test('a race cancels the move that lost', async () => {
    const { numbers } = await run(`async def main():
    await multitask(robot.straight(2000), wait(1000), race=True)
    await wait(1000)
    print(robot.state()[1], robot.distance())
run_task(main())`);
    expect(numbers).toEqual([0, expect.closeTo(185, -1.7)]);
  });

  test('a move starts when it is called, and a later one ends the wait for it', async () => {
    const source = `async def interrupt():
    await wait(200)
    robot.drive(0, 0)
async def main():
    right.run_angle(200, 360)
    await left.run_angle(200, 360)
    await multitask(robot.turn(0), interrupt())
run_task(main())`;
    expect(await run(source)).toMatchObject({ status: 'done', ...at(0, TURN_MM, 0) });
  });

  test.each([
    ['run_task(main())', 'RuntimeError: run_task cannot be used inside another'],
    ['Motor(Port.C)', 'RuntimeError: This can only be called before multitasking starts.'],
    ['await multitask(main)', 'TypeError: multitask needs calls of async functions'],
  ])('%s inside a task raises %s', async (line, message) => {
    expect((await run(`async def main():\n    ${line}\nrun_task(main())`)).error).toContain(message);
  });
});

describe('hub_menu', () => {
  test.each([
    ['center', 'A'],
    ['right right center', '7'],
    ['left center', '7'],
    ['right right right center', 'A'],
  ])('after %s gives %s', async (buttons, choice) => {
    const presses = buttons.split(' ').map((button, i) => [button, 0.5 + i / 2]);
    const { output, hubs } = await run('print(hub_menu("A", "B", 7))', { presses });
    expect(output).toBe(`${choice}\n`);
    expect(hubs.findLast(({ caption }) => caption).caption).toBe(choice);
  });

  test('picks on release, and then the centre button stops the program again', async () => {
    const { numbers, seconds } = await run('watch = StopWatch()\nhub_menu(1, 2)\nprint(watch.time())\nwait(9000)', {
      presses: [
        ['center', 1, 1],
        ['center', 3],
      ],
    });
    expect(numbers).toEqual([expect.closeTo(2000, -1.7)]);
    expect(seconds).toBeCloseTo(3, 0.5);
  });
});

describe('the stop button', () => {
  test.each([
    'while True:\n    try:\n        robot.drive(100, 0)\n        wait(50)\n    except: pass',
    'while True:\n    try: robot.straight(500)\n    except BaseException: pass',
    'robot.drive(100, 0)\nwhile True: pass',
  ])('ends %j', async (source) => {
    const { status, seconds, y } = await run(source, { presses: [['center', 1]] });
    expect(status).toBe('done');
    expect(seconds).toBeLessThan(1.6);
    expect(y).toBeLessThan(220);
  });

  describe.each(['robot.straight(5000)', 'robot.drive(200, 0)\n        while True: robot.drive(200, 0)'])(
    'during %j',
    (move) => {
      const MENU = `while True:\n    print(hub_menu(1, 2))\n    try:\n        ${move}\n    except SystemExit: robot.brake()`;
      const ABORT = [
        ['center', 0.2],
        ['center', 1],
      ];

      test('only cuts a run short in a menu that catches SystemExit', async () => {
        const result = await run(MENU, { presses: [...ABORT, ['right', 1.5], ['center', 2]], seconds: 3 });
        expect(result).toMatchObject({ status: 'running', output: '1\n2\n' });
      });

      test('and the page’s own stop ends even that', async () => {
        const { status, hubs } = await run(MENU, { presses: [...ABORT, ['center', 1.5], ['stop', 2]], seconds: 3 });
        expect([status, hubs.at(-1).stopped]).toEqual(['done', true]);
      });
    },
  );

  test('raises SystemExit, so a finally block runs', async () => {
    const { output } = await run('try: wait(9000)\nfinally: print("tidy")', { presses: [['center', 1]] });
    expect(output).toBe('tidy\n');
  });

  test.each([
    ['None', 'running'],
    ['Button.BLUETOOTH', 'done'],
    ['(Button.CENTER, Button.BLUETOOTH)', 'running'],
    ['(Button.LEFT, Button.BLUETOOTH)', 'done'],
  ])('set to %s leaves a program %s', async (buttons, status) => {
    const presses = [
      ['center', 0.5],
      ['left', 1, 1],
      ['bluetooth', 1.5],
    ];
    expect((await run(`hub.system.set_stop_button(${buttons})\nwait(9000)`, { presses, seconds: 3 })).status).toBe(
      status,
    );
  });
});

test('buttons are a set', async () => {
  const source =
    'while not (held := hub.buttons.pressed()): wait(100)\nprint(held == {Button.LEFT}, hub.buttons.pressed() - held)';
  expect((await run(source, { presses: [['left', 1]] })).output).toBe('True set()\n');
});

describe('the hub shows', () => {
  const rows = ({ pixels }) =>
    pixels
      .map((level) => (level > 50 ? '#' : level ? '+' : '.'))
      .join('')
      .match(/.{5}/g)
      .join(' ');

  test.each([
    ['hub.display.pixel(0, 1)\nhub.display.pixel(4, 4, 20)', '.#... ..... ..... ..... ....+'],
    ['hub.display.char("L")', '.#... .#... .#... .#... .###.'],
    ['hub.display.number(-11)', '.#..# .#..# .#+.# .#..# .#..#'],
    ['hub.display.icon(Icon.EYE_LEFT + Icon.EYE_RIGHT / 2)', '..... ..... ##.++ ##.++ .....'],
    ['hub.display.icon([[100, 0, 0, 0, 0]] * 5)', '#.... #.... #.... #.... #....'],
    [
      'hub.display.orientation(Side.RIGHT)\nhub.display.pixel(0, 0)\nhub.display.pixel(0, 1)',
      '....# ....# ..... ..... .....',
    ],
    ['hub.display.orientation(Side.LEFT)\nhub.display.char("T")', '..... #.... ##### #.... .....'],
    ['hub.display.char("L")\nhub.display.off()', '..... ..... ..... ..... .....'],
  ])('%j as %s', async (source, expected) => {
    expect(rows((await run(source)).hubs.at(-1))).toBe(expected);
  });

  test('a text one letter at a time, and blocks meanwhile', async () => {
    const { hubs, seconds } = await run('hub.display.text("IT", 300, 100)');
    expect(
      hubs
        .map(rows)
        .filter((shown) => shown.includes('#'))
        .map((shown) => shown.slice(-5)),
    ).toEqual(['.###.', '..#..']);
    expect(seconds).toBeCloseTo(0.8, 0.8);
  });

  test('animations in the background, until the next command', async () => {
    const source =
      'hub.light.blink(Color.RED, [300, 200])\nhub.display.animate([Icon.FULL, Icon.EMPTY], 500)\nwait(900)\nhub.light.on(Color.GREEN)\nwait(300)';
    const changes = (await run(source)).hubs
      .filter(({ running, light }) => running && light !== 0xff)
      .map(({ light, pixels }) => `${light.toString(16)} ${pixels[0]}`);
    expect(changes).toEqual(['ff0000 100', '0 100', 'ff0000 0', '0 0', 'ff00 0', 'ff00 100']);
  });

  test('its beeps and notes, each as long as it blocks', async () => {
    const { hubs, numbers } = await run(
      'watch = StopWatch()\nhub.speaker.beep()\nhub.speaker.volume(40)\nhub.speaker.play_notes(["A4/4_", "R/8", "A5/8._"])\nprint(watch.time())',
    );
    expect(hubs.flatMap(({ tones }) => tones).filter(({ hz }) => hz)).toEqual([
      { hz: 500, ms: 100, volume: 100 },
      { hz: 440, ms: 500, volume: 40 },
      { hz: 880, ms: 375, volume: 40 },
    ]);
    expect(numbers).toEqual([expect.closeTo(100 + 500 + 250 + 375, -1.7)]);
  });

  test('the lights on a sensor', async () => {
    const { hubs } = await run('ColorSensor(Port.E).lights.on((0, 50, 100))');
    expect(hubs.at(-1).lamps).toEqual([{ port: 'E', levels: [0, 50, 100] }]);
  });
});

test('a hub on its side knows which side is up, and still measures the robot’s turns', async () => {
  const source = PRELUDE.replace('PrimeHub()', 'PrimeHub(top_side=-Axis.Y, front_side=Axis.Z)');
  const { output } = await runFitted(`${source}robot.turn(90)
wait(200)
imu = hub.imu
print(imu.up(), round(imu.heading()), round(imu.rotation(Axis.Z)), imu.tilt(), [round(part) for part in imu.orientation() * Axis.X], round(imu.acceleration(Axis.Z), -2))`);
  expect(output).toBe('Side.RIGHT 90 -90 (0, 0) [0, -1, 0] 9800.0\n');
});

test('matrices multiply, transpose and measure', async () => {
  const { output } = await run(`m = Matrix([[1, 2], [3, 4]])
print(list(m * m), list(m.T), m[1, 0], m.shape, abs(vector(3, 4)), vector(1, 2).T * vector(3, 4), list(cross(Axis.X, Axis.Y)), list(2 * m - m))`);
  expect(output).toBe(
    '[7.0, 10.0, 15.0, 22.0] [1.0, 3.0, 2.0, 4.0] 3.0 (2, 2) 5.0 11.0 [0.0, 0.0, 1.0] [1.0, 2.0, 3.0, 4.0]\n',
  );
});

test('teams can add colours of their own', async () => {
  const source =
    'Color.MAT = Color(h=30, s=100, v=60)\neye = ColorSensor(Port.C)\neye.detectable_colors([Color.MAT, Color.RED])\nprint(eye.color() is Color.MAT, eye.hsv())';
  expect((await run(source, { arena: floorOf('#994d00') })).output).toBe('True Color(h=30, s=100, v=60)\n');
});

test('a force sensor feels a wall, and a finger', async () => {
  const source =
    'bumper = ForceSensor(Port.F)\nprint(bumper.force())\nrobot.drive(50, 0)\nwhile not bumper.pressed(): pass\nrobot.hold()\nwait(300)';
  // Its tip is 104 mm ahead of the axle, and 3 N push it in by 2.4 mm.
  expect(await run(source, { arena: wallAt(200) })).toMatchObject({ output: '0.0\n', ...at(0, 200 - 104 + 2.4, 0) });
  expect((await run(source, { presses: [['touch', 1]] })).y).toBeCloseTo(48, -1);
});

test('the hub’s storage starts empty and keeps what is written', async () => {
  expect((await run('hub.system.storage(2, write=b"hi")\nprint(hub.system.storage(1, read=3))')).output).toBe(
    "b'\\x00hi'\n",
  );
});

test('the modules with a u in front are there', async () => {
  const source =
    'import uerrno, uio, ujson, umath, urandom, uselect, ustruct, usys\nfrom micropython import const\nprint(umath.floor(2.5), ujson.dumps([const(1)]), ustruct.pack("B", 65), uerrno.ENODEV)';
  expect((await run(source)).output).toBe("2 [1] b'A' 19\n");
});

test('a call with no effect says so once, by name, and the program carries on', async () => {
  const { output, status } = await run('left.control.pid(kp=1)\nright.control.pid(kp=2)');
  expect([status, output]).toEqual([
    'done',
    '[Inktrack does not simulate control.pid. The program carries on without it.]\n',
  ]);
});

test('a card in front of a colour sensor starts a run', async () => {
  const source =
    'eye = ColorSensor(Port.C)\nwhile eye.color() != Color.RED: wait(10)\nprint(hub.buttons.pressed())\nrobot.straight(100)\nprint(eye.color())';
  const result = await run(source, {
    presses: [
      ['green', 0.5],
      ['red', 1],
    ],
    seconds: 5,
  });
  expect(result).toMatchObject({ output: 'set()\nColor.WHITE\n', ...at(0, 100, 0) });
  expect(result.seconds).toBeGreaterThan(1.5);
});

test('Color is also a table of colours by name', async () => {
  const source =
    'Color.SKY = Color(h=200, s=50)\nprint(Color["RED"], Color["SKY"].h, {"SKY", "BLUE"} <= {name for name in Color})';
  expect((await run(source)).output).toBe('Color.RED 200 True\n');
});

test('a subclass’s own attributes and methods leave the library’s methods alone', async () => {
  const source = `class Arm(Motor):
    def __init__(self, port):
        super().__init__(port)
        self.angle = self.speed = self.done = self.control = self._moving = 0
    def reset_angle(self): raise ValueError
class Robot(DriveBase):
    def __init__(self):
        super().__init__(Arm(Port.D), Arm(Port.E), 56, 112)
        self.distance = self.angle = None
print(Arm(Port.C).run_until_stalled(500) > 0, Robot().state()[0])`;
  expect(await run(source)).toMatchObject({ error: null, output: 'True 0\n' });
});
