import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { makeArena, standardRobot } from '@inktrack/formats';
import { rotationFromAngles } from '@inktrack/geometry';
import { Then } from '@inktrack/protocol';
import { loadHavok, SimRobot, World } from '../index.ts';

export const havok = new WebAssembly.Module(
  readFileSync(createRequire(import.meta.url).resolve('@babylonjs/havok/lib/esm/HavokPhysics.wasm')),
);

export async function makeWorld(arena = {}) {
  return new World(await loadHavok(havok), makeArena({ name: 'Test', size: [6000, 6000], ...arena }));
}

export function run(world, seconds) {
  for (let tick = 0; tick < Math.round(seconds * 100); tick++) world.step();
}

export function runUntil(world, condition) {
  for (let tick = 0; !condition(); tick++) {
    if (tick > 6000) throw new Error('It did not happen within a minute.');
    world.step();
  }
}

/** A standard robot with red ink, set up as a program would set it up. */
export function addRobot(world, { x = 0, y = 0, z = 0, heading = 0, color = 0xff0000 } = {}) {
  const pose = { position: [x, y, z], rotation: rotationFromAngles(heading) };
  const robot = new SimRobot(world, world.robots.length, standardRobot(), pose, color);
  robot.motors.open(0, -1, 1);
  robot.motors.open(1, 1, 1);
  robot.motors.openBase(0, 1, 56, 112);
  const base = robot.motors.bases[0];
  const move = (distance, angle = 0, then = Then.hold) => {
    base.move(distance, angle, then);
    runUntil(world, () => base.done);
  };
  return { robot, base, move, pen: robot.pens[0], position: robot.position };
}
