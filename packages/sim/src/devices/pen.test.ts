import { readFileSync } from 'node:fs';
import { parseRobot, surfacesOf } from '@inktrack/formats';
import { ORIGIN, transform } from '@inktrack/geometry';
import { Then } from '@inktrack/protocol';
import { expect, test } from 'vitest';
import { SimRobot } from '../robot.ts';
import { addRobot, makeWorld, run } from '../testing/index.ts';

const WHITE = 0xffffff;
const RED = 0xff0000;
const strokesOf = (world) => world.ink.segments.filter(({ startsStroke }) => startsStroke);
const BRIDGE = [
  { type: 'ramp', position: [0, 600, 0], size: [400, 800, 160], color: '#ffffff' },
  { type: 'box', position: [0, 1300, 150], size: [400, 600, 10], color: '#ffffff' },
];

test('a straight stroke is one segment of true width and length, and a spin adds nothing', async () => {
  const world = await makeWorld();
  const { pen, move } = addRobot(world);
  Object.assign(pen, { down: true, widthMm: 30 });
  move(1000);
  expect(world.ink.segments).toHaveLength(1);
  move(0, 360);
  expect(Math.abs(pen.trail.lengthMm - 1000)).toBeLessThan(2);
  expect([9.5, 20.5].map((x) => world.colorOfSpot(0, x, 500))).toEqual([RED, WHITE]);
});

test('ink keeps its colour, and a lifted pen leaves a gap', async () => {
  const world = await makeWorld();
  const { pen, move } = addRobot(world);
  for (const [down, color] of [
    [true, RED],
    [true, 0x0000ff],
    [false, RED],
    [true, 0x00ff00],
  ]) {
    Object.assign(pen, { down, color, widthMm: 12 });
    move(100);
  }
  expect([50, 150, 250, 350].map((y) => world.colorOfSpot(0, 0, y))).toEqual([RED, 0x0000ff, WHITE, 0x00ff00]);
  expect(pen.trail.lengthMm).toBeCloseTo(300, -0.5);
});

test('ink lies on the floor, the ramp and the bridge in turn, and is not sensed under the bridge', async () => {
  const world = await makeWorld({ objects: BRIDGE });
  const { pen, move, robot } = addRobot(world);
  Object.assign(pen, { down: true, widthMm: 50 });
  move(1520);
  const surfaces = surfacesOf({ floor: '#ffffff', objects: BRIDGE.map((object) => ({ ...object, heading: 0 })) });
  const starts = strokesOf(world).map(({ style, ax, ay }) => transform(surfaces[style.surface].pose, [ax, ay, 0]));
  expect(starts).toEqual(
    [
      [0, 0, 0],
      [0, 200, 0],
      [0, 1000, 160],
    ].map((point) => point.map((mm) => expect.closeTo(mm, -1))),
  );
  robot.remove();

  const below = addRobot(world, { x: -80, y: 1200, heading: 90 }).robot;
  const above = addRobot(world, { x: -80, y: 1200, z: 160, heading: 90 }).robot;
  run(world, 0.1);
  expect([below.sensors.color[2].read(), below.scanner.distance(0)]).toEqual([WHITE, 1000]);
  expect(above.sensors.color[2].read()).toBe(RED);
  expect(above.scanner.distance(0)).toBeCloseTo(80 - 25, -0.5);
});

test('a stroke breaks at an edge, and nothing is drawn in the air', async () => {
  const world = await makeWorld({ objects: [{ type: 'box', position: [0, 0, 0], size: [400, 400, 20] }] });
  const { pen, base } = addRobot(world, { z: 20 });
  pen.down = true;
  base.drive(200, 0);
  run(world, 3);
  const onTop = world.ink.segments.filter(({ style }) => style.surface === 1);
  const onFloor = world.ink.segments.filter(({ style }) => style.surface === 0);
  expect(Math.max(...onTop.map(({ by }) => by))).toBeCloseTo(200, -1);
  expect(Math.min(...onFloor.map(({ ay }) => ay))).toBeGreaterThan(200);
  expect(onFloor.at(-1).by).toBeGreaterThan(500);
});

test('a robot’s second pen draws its own line, and stops when its arm lifts it', async () => {
  const world = await makeWorld();
  const design = parseRobot(
    readFileSync(new URL('../../../formats/fixtures/robot-v1.json', import.meta.url), 'utf8'),
    'plotter',
  );
  const { motors, pens } = new SimRobot(world, 0, design, ORIGIN, RED);
  for (const [port, direction] of [
    [2, 1],
    [4, -1],
    [5, 1],
  ])
    motors.open(port, direction, 1);
  motors.openBase(4, 5, 88, 144);
  for (const pen of pens) pen.down = true;
  motors.bases[4].move(200, 0, Then.hold);
  run(world, 2);
  expect(world.colorOfSpot(0, 40, 250)).toBe(RED);
  motors.opened[2].runTarget(200, 45, Then.hold);
  run(world, 1);
  const drawn = pens[1].trail.lengthMm;
  motors.bases[4].move(200, 0, Then.hold);
  run(world, 2);
  expect(pens[1].trail.lengthMm).toBe(drawn);
  expect(pens[0].trail.lengthMm).toBeCloseTo(400, -1);
});
