import { reflection } from '@inktrack/geometry';
import { expect, test } from 'vitest';
import { addRobot, makeWorld, run } from '../testing/index.ts';

const wall = (y, more = {}) => ({ type: 'box', position: [0, y + 20, 0], size: [3000, 40, 100], ...more });

/** The share of a circle that lies beyond a line this many radii from its centre. */
const shareBeyond = (offset) => (Math.acos(offset) - offset * Math.sqrt(1 - offset * offset)) / Math.PI;

test.each([0, 30, 45, 90])(
  'reflection blends across an edge at %d degrees as the spot’s area does',
  async (degrees) => {
    const [cos, sin] = [Math.cos(degrees / 57.29578), Math.sin(degrees / 57.29578)];
    const world = await makeWorld({
      lines: [
        {
          color: '#000000',
          width: 40,
          points: [
            [-500 * cos, -500 * sin],
            [500 * cos, 500 * sin],
          ],
        },
      ],
    });
    for (let mm = -5; mm <= 5; mm += 0.5) {
      const seen = reflection(world.colorOfSpot(0, -(20 + mm) * sin, (20 + mm) * cos));
      expect(Math.abs(seen - 100 * (1 - shareBeyond(mm / 5)))).toBeLessThan(5);
    }
  },
);

test('the left sensor is on C, 80 mm ahead and 20 mm to the left, and sees another robot’s ink', async () => {
  const world = await makeWorld();
  const drawer = addRobot(world, { x: -20, y: 60, color: 0x00ff00 });
  drawer.pen.down = true;
  drawer.move(600);
  const { robot } = addRobot(world);
  run(world, 0.1);
  expect([robot.sensors.color[2].read(), robot.sensors.color[3].read()]).toEqual([0x00ff00, 0xffffff]);
});

test('a colour sensor sees the boundary, a prop under it, and black over a drop', async () => {
  const mat = { type: 'box', position: [1000, 80, 0], size: [80, 20, 8], grams: 5, color: '#0000ff' };
  const world = await makeWorld({ floor: '#303030', objects: [mat] });
  world.boundaryMm = 2000;
  const robots = [{ y: 1950 }, { x: 1000 }, { y: 2950 }, {}].map((start) => addRobot(world, start).robot);
  run(world, 0.1);
  expect(robots.map((robot) => robot.sensors.color[2].read())).toEqual([0xffffff, 0x0000ff, 0, 0x303030]);
});

test('the ultrasonic sensor measures from its face to a wall or a robot, and gives 2000 for no echo', async () => {
  const world = await makeWorld({ objects: [wall(1000)] });
  const [facing, away, behind] = [{}, { x: 800, heading: 180 }, { y: -600 }].map(
    (start) => addRobot(world, start).robot,
  );
  run(world, 0.1);
  expect(facing.sensors.ultrasonic[4].read()).toBe(1000 - 76);
  expect(away.sensors.ultrasonic[4].read()).toBe(2000);
  // The other robot's hub ends 88 mm behind its axle.
  expect(behind.sensors.ultrasonic[4].read()).toBe(600 - 88 - 76);
});

test('the scanner measures from the pen to walls, ink and the boundary, with right as positive', async () => {
  const world = await makeWorld({
    objects: [wall(600)],
    lines: [
      {
        color: '#000000',
        width: 20,
        points: [
          [-100, -500],
          [-100, 500],
        ],
      },
    ],
  });
  const drawer = addRobot(world, { x: 300, y: 400, heading: 180 });
  drawer.pen.down = true;
  drawer.move(1000);
  const { scanner } = addRobot(world).robot;
  expect([0, -30, 90, 135, -90, 180].map((angle) => scanner.distance(angle))).toEqual([600, 693, 295, 417, 1000, 1000]);
  world.boundaryMm = 700;
  expect(scanner.distance(-90)).toBe(700);
});

test('the scanner ignores the robot’s own last 30 mm', async () => {
  const world = await makeWorld();
  const { robot, pen, move } = addRobot(world);
  pen.down = true;
  move(25);
  expect(robot.scanner.distance(180)).toBe(1000);
  move(200);
  // The older ink ends in a round cap of 5 mm.
  expect([0, 90, 180].map((angle) => robot.scanner.distance(angle))).toEqual([1000, 1000, 25]);
});
