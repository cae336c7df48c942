import { BUILTIN_ROBOTS, makeArena, packMesh, robotSchema, singleFileProgram, standardRobot } from '@inktrack/formats';
import { describe, expect, test } from 'vitest';
import { driving, play } from './testing/index.ts';

async function drive(source, arena, entrant = {}) {
  const { match, robots } = await play([{ program: driving(source), ...entrant }], {
    arena: makeArena({ name: 'Test', size: [4000, 4000], ...arena }),
    seconds: 10,
  });
  expect(robots[0].error).toBeNull();
  const props = match.world.scenery.props;
  return {
    ...robots[0],
    z: match.seats[0].robot.position[2] - 28,
    props,
    where: props.map((prop) => prop.track().slice(0, 3)),
  };
}

const near = (value, expected, mm) =>
  expect(Math.abs(value - expected), `${value} is not near ${expected}`).toBeLessThanOrEqual(mm);
const AT_WALL = 'robot.drive(200, 0)\nwait(4000)';
/** The standard robot's nose. */
const NOSE_MM = 91;

describe('in an arena that was built', () => {
  test('a curved wall stops a robot, and a doorway in it lets one through', async () => {
    const path = { start: [-500, 0], segments: [{ type: 'arc', through: [0, 500], to: [500, 0] }] };
    near((await drive(AT_WALL, { builds: [{ type: 'wall', path, height: 200 }] })).y, 488 - NOSE_MM, 3);
    expect(
      (
        await drive(AT_WALL, {
          builds: [{ type: 'wall', path, height: 200, openings: [{ at: 785, width: 160, height: 120 }] }],
        })
      ).y,
    ).toBeGreaterThan(700);
  });

  test('a robot climbs a ramp onto a deck, draws there, and can also start on it or drive beneath', async () => {
    const deck = {
      type: 'deck',
      points: [
        [-300, 800],
        [300, 800],
        [300, 1200],
        [900, 1200],
        [900, 1600],
        [-300, 1600],
      ],
      height: 140,
    };
    const arena = { objects: [{ type: 'ramp', position: [0, 500, 0], size: [300, 600, 140] }], builds: [deck] };
    const up = await drive('robot.straight(1050)\nPen().down()\nrobot.straight(300)', arena);
    near(up.z, 140, 1);
    near(up.ink, 300, 3);
    const across = (start) => drive('robot.straight(300)', arena, { start });
    expect(await across({ x: 100, y: 1400, heading: 90, z: 140 })).toMatchObject({
      z: expect.closeTo(140, 0),
      x: expect.closeTo(400, -0.5),
    });
    expect(await across({ x: 100, y: 1400, heading: 90 })).toMatchObject({
      z: expect.closeTo(0, 0),
      x: expect.closeTo(400, -0.5),
    });
  });

  test('a tilted plank is a ramp too', async () => {
    const { z } = await drive('robot.straight(600)\nwait(99000)', {
      objects: [{ type: 'box', position: [0, 600, 60], size: [300, 800, 10], pitch: 10 }],
    });
    near(z, 69, 4);
  });

  test('a mesh is met as it is, as its hull or not at all, and only colour sensors see one that is not met', async () => {
    // Two posts, with room for a robot between them.
    const corners = [-200, 200].flatMap((x) => [x - 20, 400, 0, x + 20, 400, 0, x, 440, 0, x, 400, 200]);
    const { mesh, ...place } = packMesh('posts', {
      corners,
      indices: [0, 4].flatMap((first) => [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3].map((i) => first + i)),
    });
    const reach = async (collision, x) =>
      (
        await drive(
          AT_WALL,
          { meshes: [mesh], objects: [{ type: 'mesh', mesh: 'posts', collision, ...place }] },
          { start: { x, y: 0, heading: 0 } },
        )
      ).y;
    expect(await reach('exact', 0)).toBeGreaterThan(700);
    near(await reach('exact', 220), 400 - NOSE_MM, 25);
    near(await reach('hull', 0), 400 - NOSE_MM, 3);
    expect(await reach('none', 220)).toBeGreaterThan(700);
    const rug = { type: 'cylinder', position: [0, 80, 0], size: [200, 200, 2], color: '#ff0000', collision: 'none' };
    expect((await drive('print(ColorSensor(Port.C).color())', { objects: [rug] })).output).toBe('Color.RED\n');
  });

  test('a ball rolls on when it is pushed, and a drum stays', async () => {
    const pushed = async (type) =>
      await drive('robot.drive(200, 0)\nwait(1500)\nrobot.brake()\nwait(1500)', {
        objects: [{ type, position: [0, 200, 0], size: [80, 80, 80], grams: 30 }],
      });
    const [ball, drum] = [await pushed('sphere'), await pushed('cylinder')];
    near(drum.where[0][1], drum.y + NOSE_MM + 40, 12);
    expect(ball.where[0][1]).toBeGreaterThan(drum.where[0][1] + 80);
  });

  test.each(['left', 'right', 'top'])('a gate that is hinged at its %s lets a robot push through', async (hinge) => {
    const { y, props } = await drive('robot.straight(900)\nwait(1000)', {
      builds: [{ type: 'gate', id: 'gate', position: [0, 300, 0], size: [300, 160], hinge }],
    });
    near(y, 900, 15);
    if (hinge !== 'top') expect(props[0].guide.travel).toBeGreaterThan(55);
    else expect(Math.abs(props[0].guide.travel)).toBeLessThan(70);
  });

  test('a body on a body moves with it, and counts only its own travel', async () => {
    const box = (position, size) => [{ type: 'box', position, size }];
    const bodies = [
      {
        id: 'cart',
        name: 'Cart',
        grams: 50,
        shapes: box([0, 0, 5], [100, 30, 60]),
        joint: { type: 'slider', axis: [0, 2, 0], position: [0, 0, 0], friction: 0.3 },
      },
      {
        id: 'vane',
        name: 'Vane',
        grams: 30,
        shapes: box([0, 0, 70], [60, 8, 20]),
        joint: { type: 'hinge', axis: 'z', position: [0, 0, 70], parent: 'cart', friction: 5 },
      },
    ];
    const { props, where } = await drive('robot.straight(300)', {
      models: [{ id: 'toy', name: 'Toy', position: [0, 200], bodies }],
    });
    near(props[0].guide.travel, 300 + NOSE_MM - 185, 5);
    near(where[1][1], where[0][1], 1);
    near(props[1].guide.travel, 0, 2);
  });
});

describe('on a robot that was built', () => {
  const pallet = {
    id: 'pallet',
    name: 'Pallet',
    position: [0, 260],
    bodies: [
      {
        id: 'load',
        name: 'Load',
        grams: 60,
        shapes: [
          { type: 'box', position: [0, 0, 16], size: [100, 60, 30] },
          ...[-44, 44].map((x) => ({ type: 'box', position: [x, 0, 0], size: [12, 60, 16] })),
        ],
      },
    ],
  };

  test('a slider lifts by its gearing, stalls at its end, and carries a load', async () => {
    const source =
      'lift = Motor(Port.F)\nrobot.straight(140)\nlift.run_angle(500, 360)\nrobot.straight(-100)\nprint(lift.run_until_stalled(500))';
    const {
      output,
      where: [[, y, z]],
    } = await drive(source, { models: [pallet] }, { robot: BUILTIN_ROBOTS.forklift() });
    near(Number(output), (110 / 48) * 360, 8);
    // The tines' tops start 10 mm up.
    near(z, 120, 4);
    near(y, 160, 6);
  });

  test('a magnet picks up what is magnetic, holds it while it is on, and drops it', async () => {
    const parts = [
      ...standardRobot().parts.filter(({ port }) => port !== 'F' && port !== 'E'),
      { type: 'magnet', port: 'F', position: [0, 120, 45], pitch: -90 },
    ];
    const robot = robotSchema.parse({ ...standardRobot(), parts });
    const fetch = async (magnetic, ending) =>
      (
        await drive(
          `magnet = Motor(Port.F)\nmagnet.run(1000)\nwait(1200)\nrobot.straight(-200)\n${ending}`,
          { objects: [{ type: 'box', position: [0, 120, 0], size: [24, 24, 24], grams: 20, magnetic }] },
          { robot },
        )
      ).where[0];
    const [held, dropped, plain] = [
      await fetch(true, 'wait(99000)'),
      await fetch(true, 'magnet.brake()\nwait(500)\nrobot.straight(-100)'),
      await fetch(false, ''),
    ];
    expect([held, dropped, plain].map(([, y, z]) => [y, z])).toEqual(
      [
        [-80, 21],
        [-80, 0],
        [120, 0],
      ].map((each) => each.map((mm) => expect.closeTo(mm, -1))),
    );
  });

  test.each([
    ['large-wheel', 'Port.A, Direction.COUNTERCLOCKWISE', 'Port.B', 88, 144],
    ['ev3', 'Port.B', 'Port.C', 56, 120],
    ['forklift', 'Port.A, Direction.COUNTERCLOCKWISE', 'Port.B', 56, 112],
    ['sumo', 'Port.A, Direction.COUNTERCLOCKWISE', 'Port.B', 56, 128],
  ])('the %s preset drives a corner true', async (name, left, right, diameter, track) => {
    const program = singleFileProgram(`from pybricks.parameters import *
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
robot = DriveBase(Motor(${left}), Motor(${right}), ${diameter}, ${track})
robot.straight(400)
robot.turn(90)
robot.straight(300)`);
    const { x, y } = await drive('', {}, { program, robot: BUILTIN_ROBOTS[name]() });
    near(Math.hypot(x - 300, y - 400), 0, 4);
  });
});
