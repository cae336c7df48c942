import { Then } from '@inktrack/protocol';
import { describe, expect, test } from 'vitest';
import { addRobot, makeWorld, run } from './testing/index.ts';

const box = (x, y, size, more = {}) => ({ type: 'box', position: [x, y, 0], size, ...more });
const within = (tolerance, actual, wanted) => expect(Math.abs(actual - wanted)).toBeLessThan(tolerance);

describe.each([false, true])('with the gyro %s', (gyro) => {
  async function ready(start) {
    const world = await makeWorld();
    const driver = addRobot(world, start);
    driver.base.useGyro(gyro);
    return driver;
  }

  test('1000 mm is driven within 1 mm', async () => {
    const { move, position } = await ready();
    move(1000);
    expect(Math.hypot(position[0], position[1] - 1000)).toBeLessThan(1);
  });

  test.each([90, -90])('a turn of %d degrees is within 0.3, and the axle stays put', async (angle) => {
    const { move, robot, position } = await ready();
    move(0, angle);
    within(0.3, robot.gyro.compass, angle);
    expect(Math.hypot(position[0], position[1])).toBeLessThan(0.5);
  });

  test.each([
    { x: 0, y: 0, heading: 0 },
    { x: -2200, y: 1900, heading: 137 },
  ])('a 500 mm square closes within 3 mm', async (start) => {
    const { move, position } = await ready(start);
    for (let side = 0; side < 4; side++) {
      move(500);
      move(0, 90);
    }
    expect(Math.hypot(position[0] - start.x, position[1] - start.y)).toBeLessThan(3);
  });

  test('a quarter circle of radius 300 ends at 300, 300', async () => {
    const { move, position } = await ready();
    move(150 * Math.PI, 90);
    expect(Math.hypot(position[0] - 300, position[1] - 300)).toBeLessThan(3);
  });
});

test('speed builds up at the set acceleration', async () => {
  const world = await makeWorld();
  const { base } = addRobot(world);
  base.configure(1, 200);
  base.drive(300, 0);
  run(world, 1);
  within(5, base.speed, 200);
  run(world, 1);
  within(3, base.speed, 300);
});

test('coasting rolls further than braking', async () => {
  const rolled = async (then) => {
    const world = await makeWorld();
    const { base, position } = addRobot(world);
    base.drive(400, 0);
    run(world, 1.5);
    const from = position[1];
    base.stop(then);
    run(world, 2);
    within(1, base.speed, 0);
    return position[1] - from;
  };
  expect(await rolled(Then.coast)).toBeGreaterThan(1.5 * (await rolled(Then.brake)));
});

test('a robot shoves a coasting one aside, but hardly moves one that holds', async () => {
  const shoved = async (hold) => {
    const world = await makeWorld();
    const victim = addRobot(world, { y: 250 });
    if (hold) victim.move(0);
    const pusher = addRobot(world, { heading: 180 });
    // Enough to roll the other robot along, and too little to drag its tyres.
    for (const motor of [pusher.base.left, pusher.base.right]) motor.tuning.torque = 40;
    pusher.base.drive(-200, 0);
    run(world, 3);
    return victim.position[1] - 250;
  };
  expect(await shoved(false)).toBeGreaterThan(300);
  expect(await shoved(true)).toBeLessThan(20);
});

test('a robot pushes a prop ahead of it', async () => {
  const world = await makeWorld({ objects: [box(0, 200, [120, 60, 60], { grams: 50 })] });
  addRobot(world).move(500);
  // The sensors' housings reach 91 mm ahead of the axle.
  within(5, world.scenery.props[0].track()[1], 500 + 91 + 30);
});

test('a prop that is pushed off the floor stops falling', async () => {
  const world = await makeWorld({ size: [600, 600], objects: [box(0, 250, [120, 60, 60], { grams: 50 })] });
  addRobot(world).move(220);
  run(world, 5);
  const depth = world.scenery.props[0].track()[2];
  run(world, 1);
  expect(depth).toBeLessThan(-1000);
  expect(world.scenery.props[0].track()[2]).toBe(depth);
});

test.each([12, -20])('reversing into a wall from %d degrees squares the robot up', async (heading) => {
  const world = await makeWorld({ objects: [box(0, -320, [2000, 40, 80])] });
  const { base, robot, position } = addRobot(world, { heading });
  base.drive(-100, 0);
  run(world, 5);
  within(1, robot.gyro.compass, 0);
  // The body reaches 92 mm behind the axle.
  within(1.5, position[1], -300 + 92);
});

test.each([20, 30, 80])(
  'tyres 126 mm across pass through a 130 mm gap %d mm high, and not a 120 mm one',
  async (height) => {
    const reached = async (gap) => {
      const walls = [-1, 1].map((side) => box((side * (gap + 100)) / 2, 400, [100, 300, height]));
      const world = await makeWorld({ objects: walls });
      const { base, position } = addRobot(world);
      base.drive(150, 0);
      run(world, 5);
      return { y: position[1], lift: position[2] - 28, x: position[0] };
    };
    expect(await reached(130)).toEqual({
      y: expect.closeTo(735, -1),
      lift: expect.closeTo(0, 0),
      x: expect.closeTo(0, 0),
    });
    expect((await reached(120)).y).toBeLessThan(500);
  },
);

test('a robot climbs a 15 degree ramp, holds on it, and reaches the deck', async () => {
  const rise = 800 * Math.tan(Math.PI / 12);
  const world = await makeWorld({
    objects: [{ type: 'ramp', position: [0, 600, 0], size: [400, 800, rise] }, box(0, 1300, [400, 600, rise])],
  });
  const { move, robot, position } = addRobot(world);
  move(600);
  within(0.5, robot.gyro.tilt(0), -15);
  const held = position[1];
  run(world, 3);
  within(1, position[1], held);
  move(700);
  within(1, position[2], rise + 28);
  within(0.5, robot.gyro.tilt(0), 0);
});

test('the gyro counts on past a whole turn, and feels the turn and gravity', async () => {
  const world = await makeWorld();
  const { base, robot, move } = addRobot(world, { heading: 170 });
  move(0, 450);
  within(1, robot.gyro.heading, 450);
  base.drive(0, 90);
  run(world, 1);
  within(2, robot.gyro.angularVelocity(2), -90);
  within(150, robot.gyro.acceleration(2), 9810);
});
