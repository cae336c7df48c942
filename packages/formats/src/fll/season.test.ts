import { readFileSync } from 'node:fs';
import { ORIGIN } from '@inktrack/geometry';
import { describe, expect, test } from 'vitest';
import {
  collide,
  fixedObjects,
  inspectRobot,
  layOut,
  parseArena,
  parseRobot,
  parseSeason,
  piecesOfShapes,
  practiceSeason,
  props,
  robotSchema,
  standardRobot,
  wearing,
  withStockAttachments,
  wornBy,
  zonesOf,
} from '../index.ts';

const fixture = (name) =>
  JSON.stringify(JSON.parse(readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8')));

describe('an arena of version 2', () => {
  const text = fixture('arena-v2.json');

  test('opens, with its models turned and moved as one', () => {
    const season = parseSeason(text, 'cafe.json');
    const near = (values) => values.map((value) => expect.closeTo(value, 6));
    expect(props(season).map(({ id, pose }) => [id, pose.position])).toEqual([
      ['bar.door', near([-600, 150, 20])],
      ['bar.cup', near([-300, 150, 0])],
    ]);
    expect(fixedObjects(season)).toMatchObject([{ position: near([-720, 150, 0]), heading: 90, model: 'bar' }]);
    expect(zonesOf(season)[1]).toMatchObject({
      id: 'bar.tray',
      points: [near([-340, 190]), near([-340, 110]), near([-260, 110]), near([-260, 190])],
    });
    expect(parseSeason(text.replace('"bar.cup"', '"Bar.Cup"').replace('"inside"', '"Inside"'), 'cafe.json')).toEqual(
      season,
    );
  });

  test.each([
    [
      '"thing":"bar.door"',
      '"thing":"bar.gate"',
      'game.sheet.missions[0].lines[0].when: there is no model or body "bar.gate"',
    ],
    ['"thing":"bar.door"', '"thing":"bar.cup"', '"bar.cup" has no hinge or slider'],
    ['"zone":"bar.tray"', '"zone":"tray"', 'there is no zone "tray"'],
    ['"homes":["kitchen"]', '"homes":["hall"]', 'game.homes: there is no zone "hall"'],
    ['"id":"bar"', '"id":"robot"', 'the id "robot" is taken'],
    ['[-90,90]', '[-90,200]', 'a hinge turns at most 170 degrees'],
    ['data:image/png;base64,', 'https://example.org/', 'picture.image: expected a PNG or JPEG'],
    ['iVBORw0KGgoAAAANSUhEUgAAAAIA', 'iVBORw0KGgoAAAANSUhEUgAAQAAA', 'at most 2400 pixels a side'],
  ])('with %s changed to %s is refused', (from, to, message) => {
    expect(() => parseArena(text.replace(from, to), 'cafe.json')).toThrow(message);
  });

  test('is no season without a game', () => {
    expect(() => parseSeason(fixture('arena-v1.json'), 'yard.json')).toThrow('yard.json is an arena with no "game"');
  });
});

describe('our own season', () => {
  const season = practiceSeason();

  test('has walls around 2362 by 1143 mm, and saves and opens unchanged', () => {
    const inner = season.objects.map(({ position, size }) =>
      Math.max(...[0, 1].map((i) => Math.abs(position[i]) - size[i] / 2)),
    );
    expect(inner).toEqual([1181, 571.5, 1181, 571.5]);
    expect(parseSeason(JSON.stringify(season), 'tidewatch.json')).toEqual(season);
  });

  test('has nothing that starts inside something else', () => {
    const fixed = fixedObjects(season).flatMap((shape) => piecesOfShapes([shape], ORIGIN));
    const moving = props(season).map(({ shapes, pose }) => piecesOfShapes(shapes, pose));
    for (const [i, pieces] of moving.entries())
      expect(collide(pieces, [...fixed, ...moving.slice(i + 1).flat()])).toBe(false);
  });
});

describe('attachments', () => {
  const robot = parseRobot(fixture('robot-v3.json'), 'waiter.json');
  const typesOn = (design) => layOut(design).map(({ parts }) => parts.map(({ part }) => part.type).join());

  test('in a robot of version 3 ride on the chassis or a hinge, while they are worn', () => {
    expect(typesOn(robot)).toEqual(['hub,caster', 'wheel', 'wheel', 'hinge,block']);
    expect(wornBy(wearing(robot, [' eye']))).toEqual(['Eye']);
    expect(typesOn(wearing(robot, ['Eye']))).toEqual(['hub,caster,colorSensor', 'wheel', 'wheel', 'hinge']);
  });

  test('may share a port, but are then not worn together', () => {
    expect(() => wearing(robot, ['Eye', 'Sonar'])).toThrow(
      'Eye and Sonar cannot be worn together: port D is used twice.',
    );
    expect(() => wearing(robot, ['Fork'])).toThrow('no attachment "Fork". It has: Tray, Eye, Sonar.');
    expect(() =>
      parseRobot(fixture('robot-v3.json').replace('"moving":[{"port":"C"', '"moving":[{"port":"A"'), 'r.json'),
    ).toThrow('attachments[0]: the robot has no hinge on port A');
  });
});

describe('inspection', () => {
  const withBeam = (size, z = 40) =>
    robotSchema.parse({
      ...standardRobot(),
      attachments: [{ name: 'Beam', parts: [{ type: 'block', position: [0, 0, z], size }] }],
    });
  const inspected = (robot) => inspectRobot(robot, practiceSeason());

  test('passes the standard robot with all our attachments', () => {
    // From the bumper's back at -104 to the frame's tip at 186, and across the wheels.
    expect(inspected(withStockAttachments(standardRobot()))).toEqual({
      passes: true,
      fits: true,
      size: [126, 290, 88],
    });
  });

  test('counts an attachment that is not worn, up to 305 mm', () => {
    expect(inspected(withBeam([8, 8, 10], 300)).passes).toBe(true);
    expect(inspected(withBeam([8, 8, 10], 301))).toMatchObject({ passes: false, fits: true });
  });

  test('turns a long robot to fit, and fails one that is longer than the launch area’s diagonal', () => {
    expect(inspected(withBeam([8, 720, 8])).fits).toBe(true);
    expect(inspected(withBeam([8, 840, 8])).fits).toBe(false);
  });
});
