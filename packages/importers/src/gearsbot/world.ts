import { type Arena, arenaSchema, bottomOf, checked, InputError, LIMITS, piecesOfShapes } from '@inktrack/formats';
import { ORIGIN, type Point, scale, type Vec3 } from '@inktrack/geometry';
import type { NamedFile } from '../files.ts';
import { countOf, titleOf } from './document.ts';
import { floorOf, startsOf, wallsOf } from './floor.ts';
import { readMeshes } from './meshes.ts';
import { Mechanism } from './pieces.ts';
import { Dice } from './random.ts';
import type { Report } from './report.ts';
import { Scenery } from './scenery.ts';
import { MM_PER_CM, rounded } from './values.ts';
import { USUAL_FOR_WORLD, type WorldOptions, worldName, worldOptions } from './world-file.ts';

function optionsOf(content: unknown, fileName: string, report: Report): WorldOptions {
  const world = checked(worldName, content, fileName);
  if (world.worldName !== 'custom')
    throw new InputError(
      `${fileName} only holds settings for GearsBot's own world "${world.worldName.slice(0, 30)}". Only a custom world, from its World Builder, can be imported.`,
    );
  if (countOf(world.options, 'objects') > LIMITS.arenaObjects)
    throw new InputError(`${fileName}: objects: an arena has at most ${LIMITS.arenaObjects} objects`);
  return checked(worldOptions, new Dice(fileName, report).settle(world.options ?? {}), fileName);
}

/** How far the objects' corners and the starts lie from the middle, along x and y. */
function spreadOf(corners: Vec3[], { startPosXYZ, startPosXYZStr, arenaStartPosXYZ }: WorldOptions): Point {
  const starts = [startPosXYZStr ?? startPosXYZ ?? ORIGIN.position, ...arenaStartPosXYZ.slice(0, 4)];
  const points = [...corners, ...starts.map((start) => scale(start, MM_PER_CM))];
  const [x, y] = [0, 1].map((axis) => points.reduce((most, point) => Math.max(most, Math.abs(point[axis])), 0));
  return [rounded(x), rounded(y)];
}

/** An arena always has a floor, so a world without one is raised to stand on it. */
function liftOf(corners: Vec3[], { groundType }: WorldOptions, report: Report): number {
  if (groundType !== 'none') return 0;
  const liftMm = rounded(Math.max(0, -bottomOf(corners)));
  report.note(
    `The world had no floor, and now has one${liftMm > 0 ? `. Everything is ${liftMm} mm higher, to stand on it` : ''}`,
  );
  return liftMm;
}

export async function importWorld(
  content: unknown,
  fileName: string,
  assets: NamedFile[],
  report: Report,
): Promise<Arena> {
  const options = optionsOf(content, fileName, report);
  const meshes = await readMeshes(options.objects, assets, report);
  const mechanisms = options.objects.map((object, i) => {
    const mechanism = new Mechanism(`objects[${i}]`, meshes, report);
    mechanism.addApart(object, ORIGIN);
    return mechanism;
  });
  const shapes = mechanisms.flatMap(({ fixed, pieces }) => [...fixed, ...pieces.flatMap((piece) => piece.shapes)]);
  const corners = piecesOfShapes(shapes, ORIGIN).flat();
  const { size, picture } = await floorOf(options, spreadOf(corners, options), assets, report);
  const liftMm = liftOf(corners, options, report);
  const scenery = new Scenery(liftMm, report);
  for (const mechanism of mechanisms) scenery.add(mechanism);
  report.unusual(options, USUAL_FOR_WORLD);
  if (options.timer !== 'none')
    report.note(`The timer of ${options.timerDuration} s was left out. A match has its own`);

  const arena = {
    format: 'inktrack-arena',
    version: 2,
    name: titleOf(fileName),
    size,
    starts: startsOf(options, size, liftMm, report),
    objects: [...wallsOf(options, size, report), ...scenery.objects],
    ...(scenery.models.length > 0 && { models: scenery.models }),
    ...(meshes.size > 0 && { meshes: [...meshes.values()].map(({ mesh }) => mesh) }),
    ...(picture && { picture }),
  };
  return checked(arenaSchema, arena, `The arena made from ${fileName}`);
}
