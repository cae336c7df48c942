import { Then } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { addRobot, makeWorld, run, runUntil } from '../testing/index.ts';

async function withArm({ direction = 1, gears = 1 } = {}) {
  const world = await makeWorld();
  const { robot, base } = addRobot(world);
  robot.motors.open(5, direction, gears);
  const arm = robot.motors.opened[5];
  const finish = (motor = arm) => {
    const from = world.tick;
    runUntil(world, () => motor.done);
    return (world.tick - from) / 100;
  };
  return { world, base, arm, wheel: robot.motors.opened[1], finish };
}

test('a move takes as long as its speed and acceleration say, and ends on its angle', async () => {
  const { wheel, finish } = await withArm();
  wheel.runAngle(500, 1000, Then.hold);
  expect(finish(wheel)).toBeCloseTo(1000 / 500 + 500 / 2000, 1);
  expect(wheel.angle).toBeCloseTo(1000, 0);
});

test('run_angle multiplies the signs, and run_target ignores the speed’s', async () => {
  const { arm, finish } = await withArm();
  arm.runAngle(-200, -40, Then.hold);
  finish();
  expect(arm.angle).toBeCloseTo(40, 0);
  arm.runTarget(-200, 70, Then.hold);
  finish();
  expect(arm.angle).toBeCloseTo(70, 0);
});

test('small moves from a hold do not add up errors', async () => {
  const { wheel, finish } = await withArm();
  for (let i = 0; i < 100; i++) {
    wheel.runAngle(300, 3.3, Then.hold);
    finish(wheel);
  }
  expect(wheel.angle).toBeCloseTo(330, 0);
});

test('the arm stalls at its end stops, which gears and direction rescale', async () => {
  const { arm, finish } = await withArm({ direction: -1, gears: 3 });
  arm.runUntilStalled(-100, 100, Then.coast);
  finish();
  expect(arm.angle).toBeCloseTo(-90 / 3, 0);
  arm.runUntilStalled(100, 30, Then.coast);
  finish();
  expect(arm.angle).toBeCloseTo(30 / 3, 0);
});

test('a move past an end stop stalls and never finishes', async () => {
  const { world, arm } = await withArm();
  arm.runTarget(300, 150, Then.hold);
  run(world, 0.2);
  expect(arm.stalled).toBe(false);
  run(world, 3);
  expect([arm.stalled, arm.done]).toEqual([true, false]);
});

test('plain power against an end stop is a stall too', async () => {
  const { world, arm } = await withArm();
  arm.dc(50);
  run(world, 0.1);
  expect(arm.stalled).toBe(false);
  run(world, 1);
  expect(arm.stalled).toBe(true);
});

test('a torque limit below the arm’s weight cannot lift it', async () => {
  const { world, arm } = await withArm();
  // 50 g, 32 mm from the hinge, needs 16 mNm.
  arm.tuning.torque = 8;
  arm.runTarget(200, 60, Then.hold);
  run(world, 2);
  expect(arm.angle).toBeLessThan(1);
});

test('a timed run stands still when its time is up, unless told to carry on', async () => {
  const { world, wheel, finish } = await withArm();
  wheel.runTime(400, 1000, Then.hold);
  expect(finish(wheel)).toBe(1);
  expect(Math.abs(wheel.speed)).toBeLessThan(25);
  wheel.runAngle(400, 360, Then.carryOn);
  finish(wheel);
  run(world, 0.5);
  expect(wheel.speed).toBeCloseTo(400, -1);
});

test('half power gives half the free speed, and speed is capped at the limit', async () => {
  const { world, wheel } = await withArm();
  wheel.dc(50);
  run(world, 2);
  expect(Math.abs(wheel.speed - 555)).toBeLessThan(30);
  wheel.run(5000);
  run(world, 2);
  expect(Math.abs(wheel.speed - 1000)).toBeLessThan(15);
});

test('commanding one wheel cancels the drive base’s move', async () => {
  const { world, base, wheel } = await withArm();
  base.move(2000, 0, Then.hold);
  run(world, 1);
  wheel.stop(Then.brake);
  run(world, 1);
  expect(base.done).toBe(true);
  expect(Math.abs(base.speed)).toBeLessThan(1);
});
