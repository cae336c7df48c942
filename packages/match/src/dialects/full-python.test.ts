// Expected values are those of CPython 3, and of the GearsBot and Robot Inventor templates.
import { expect, test } from 'vitest';
import { at, runFitted, TURN_MM } from '../testing/fitted.ts';

const run = (source) => runFitted(`from ev3dev2.motor import *\nimport datetime, time\n${source}`);

test.each([
  ['print(1, 2, sep="-", flush=True)', '1-2'],
  ['print("ab".ljust(4, ".") + str(-5).zfill(4).rjust(5))', 'ab.. -005'],
  ['names = {"a": "the RUN"}\nprint(names["a"].title(), names.get("a").capitalize())', 'The Run The run'],
  [
    'def back(s): return(s)[::-1]\nprint(back("abc"), back((1, 2)), back([1, 2]), "abcdef"[1:5:2])',
    'cba (2, 1) [2, 1] bd',
  ],
  ['row = [0] * 4\nrow[1:3:1] = [1, 2]\nprint(row, "x.title()[::2]")  # a.title()', '[0, 1, 2, 0] x.title()[::2]'],
  ['class Book:\n    def title(self): return 7\nprint(Book().title())', '7'],
  ['print(time.strftime("%c, day %j", time.localtime(1709210096)))', 'Thu Feb 29 12:34:56 2024, day 060'],
  ['time.sleep(2)\nprint(datetime.datetime.now().strftime("%F %T"), time.localtime().tm_sec)', '1970-01-01 00:00:02 2'],
])('in ev3dev2, %j prints %j', async (source, output) => {
  expect(await run(source)).toMatchObject({ error: null, output: `${output}\n` });
});

test.each([
  ['"a".title()\n"a".expandtabs()', /line 4.*Inktrack runs MicroPython/s],
  ['open("logo.png")', /ENOENT\n.*Pictures, sounds and documents are left out/],
])('%j fails with a hint', async (source, message) => {
  expect((await run(source)).error).toMatch(message);
});

test('GearsBot’s object tracker can be made, and only using it fails', async () => {
  const source = 'from ev3dev2.sensor.virtual import *\nobtr = ObjectTracker()\nprint("made")\nobtr.position("ball")';
  const { output, error } = await run(source);
  expect([output, error]).toEqual(['made\n', expect.stringContaining('cannot simulate ObjectTracker.position')]);
});

test('a Robot Inventor program drives', async () => {
  const source = `from mindstorms import MSHub, Motor, MotorPair, ColorSensor, DistanceSensor, App
from mindstorms.control import wait_for_seconds, wait_until, Timer
from mindstorms.operator import greater_than, equal_to
MSHub().speaker.beep()
MotorPair('A', 'B').move(1, 'rotations', 0, 30)`;
  expect(await runFitted(source)).toMatchObject(at(0, TURN_MM, 0));
});

test('SPIKE 2’s low-level hub counts presses, and reads its gyro and battery', async () => {
  const source = `import hub, time
from spike import MotorPair
pair = MotorPair('A', 'B')
pair.start_tank(-20, 20)
time.sleep(1)
print(hub.button.left.presses(), hub.button.left.presses(), hub.status()["gyroscope"][2])
print(hub.battery.info()["battery_capacity_left"])
hub.button.left.callback(print)`;
  const { numbers, error } = await runFitted(source, {
    presses: [
      ['left', 0.2],
      ['left', 0.6],
    ],
  });
  // A fifth of 1110 deg/s at the wheels spins the robot half as fast.
  expect(numbers).toEqual([2, 0, expect.closeTo(111, -1), 100]);
  expect(error).toContain("cannot simulate a button's callback");
});

test.each([
  ['hub.nope', "module 'hub' has no attribute"],
  ['hub.battery.nope', "'Battery' object has no attribute"],
])('the error of %s shows no inner name', async (line, message) => {
  expect((await runFitted(`import hub, spike\n${line}`)).error).toContain(message);
});
