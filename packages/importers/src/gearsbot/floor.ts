// A world's floor, walls and starts.
import { type ArenaObject, InputError, imageHeader, LIMITS, type Picture, type Start } from '@inktrack/formats';
import { clamp, cosDeg, length2, type Point, sinDeg, type Vec3, wrapDeg } from '@inktrack/geometry';
import { bytesAt, fileNameIn, isDataUrl, type NamedFile } from '../files.ts';
import type { Report } from './report.ts';
import { MM_PER_CM, rounded } from './values.ts';
import type { WorldOptions } from './world-file.ts';

const SIDES = [300, LIMITS.arenaSideMm] as const;
const SCALES = [0.01, 1000] as const;
/** The sizes in pixels of images that GearsBot comes with. */
const KNOWN_IMAGES: [RegExp, Point][] = [
  [/\b(FLL|WRO)/i, [2362, 1143]],
  [/(^|\/)custom\.png$/, [1000, 1000]],
];
const GUESSED = { marginMm: 300, leastMm: 2000 };
/** GearsBot places the middle of a robot's body, and we its axle. This is how far ahead that is on its usual robot. */
const AXLE_AHEAD_MM = 60;
const START_GAP_MM = 250;
const FROM_EDGE_MM = { players: 120, side: 125, bottom: 135 };

export interface Floor {
  size: Point;
  picture?: Picture;
}

const pointOf = (each: (axis: number) => number): Point => [each(0), each(1)];

async function pictureOf(bytes: Uint8Array, name: string, repeats: Point, report: Report): Promise<string | undefined> {
  try {
    const { matOf } = await import('./mat.ts');
    const { image, shrink } = await matOf(bytes, name, repeats);
    if (shrink < 1)
      report.note(`The floor's picture was made coarser to fit, with ${Math.ceil(100 * shrink)}% of its detail`);
    return image;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report.note(`${error.message} The floor is plain white`);
    return undefined;
  }
}

/** `reach` is how far the world's objects and starts lie from its middle. */
export async function floorOf(
  options: WorldOptions,
  reach: Point,
  assets: NamedFile[],
  report: Report,
): Promise<Floor> {
  const { imageURL, groundType } = options;
  const roomy = pointOf((axis) => clamp(Math.ceil(2 * (reach[axis] + GUESSED.marginMm)), GUESSED.leastMm, SIDES[1]));
  if (groundType === 'none') return { size: roomy };
  if (groundType === 'cylinder') report.note('The round floor became a square one');

  const name = isDataUrl(imageURL) ? "The floor's image" : fileNameIn(imageURL);
  const bytes = bytesAt(imageURL, assets);
  const header = bytes && imageHeader(bytes);
  const pixels = header ? [header.width, header.height] : KNOWN_IMAGES.find(([url]) => url.test(imageURL))?.[1];
  const repeats = pointOf((axis) => report.within([options.uScale, options.vScale][axis], SCALES, 'the floor'));
  const side = (axis: number): number =>
    pixels
      ? rounded(report.within(pixels[axis] * repeats[axis] * options.imageScale, SIDES, 'the floor'))
      : roomy[axis];
  const size = pointOf((axis) => side(groundType === 'cylinder' ? 1 : axis));

  const image = bytes && (await pictureOf(bytes, name, repeats, report));
  if (!bytes) report.missingAssets.add(name);
  if (!header)
    report.note(
      `The floor's image also sets its size. Without it, the floor is white, and ${size.join(' by ')} mm is a guess`,
    );
  return image ? { size, picture: { image, position: [0, 0], size } } : { size };
}

export function wallsOf(options: WorldOptions, [width, depth]: Point, report: Report): ArenaObject[] {
  if (!options.wall || options.groundType !== 'box' || options.wallHeight <= 0 || options.wallThickness <= 0) return [];
  const [height, thickness] = [options.wallHeight, options.wallThickness].map((side) =>
    rounded(report.within(side, [1, 2000], 'the walls')),
  );
  const wall = { type: 'box', name: 'Wall', heading: 0, color: options.wallColor } as const;
  const length = Math.min(width + 2 * thickness, LIMITS.arenaSideMm);
  return [-1, 1].flatMap((side): ArenaObject[] => [
    { ...wall, position: [(side * (width + thickness)) / 2, 0, 0], size: [thickness, depth, height] },
    { ...wall, position: [0, (side * (depth + thickness)) / 2, 0], size: [length, thickness, height] },
  ]);
}

interface Stand {
  position: Vec3;
  heading: number;
}

const inMm = ([x, y, z]: Vec3): Vec3 => [MM_PER_CM * x, MM_PER_CM * y, MM_PER_CM * z];

function playersOf({ arenaStartPosXYZ, arenaStartRot }: WorldOptions, size: Point): Stand[] {
  const [x, y] = size.map((side) => side / 2 - FROM_EDGE_MM.players);
  return [0, 1, 2, 3].map((i) => ({
    position: arenaStartPosXYZ[i] ? inMm(arenaStartPosXYZ[i]) : [i < 2 ? -x : x, i % 2 ? -y : y, 0],
    heading: arenaStartRot[i] ?? (i % 2 ? 0 : 180),
  }));
}

function aloneOf(options: WorldOptions, size: Point, players: Stand[]): Stand {
  const { startPos } = options;
  const column = ['bottomLeft', 'bottomCenter', 'bottomRight'].indexOf(startPos);
  const atBottom: Vec3 = [(column - 1) * (size[0] / 2 - FROM_EDGE_MM.side), FROM_EDGE_MM.bottom - size[1] / 2, 0];
  const named = players.find((_, i) => startPos === `P${i}`) ?? {
    position: column < 0 ? [0, 0, 0] : atBottom,
    heading: 0,
  };
  const given = options.startPosXYZStr ?? options.startPosXYZ;
  return {
    position: given ? inMm(given) : named.position,
    heading: options.startRotStr ?? options.startRot ?? named.heading,
  };
}

/** The start of a robot on its own, and then those of GearsBot's four players. */
export function startsOf(options: WorldOptions, size: Point, liftMm: number, report: Report): Start[] {
  const players = playersOf(options, size);
  const isForPlayers =
    options.arenaStartPosXYZ.length > 0 &&
    options.startPos === 'center' &&
    !options.startPosXYZ &&
    !options.startPosXYZStr;
  // Without a floor, there may be nothing to stand on in its corners.
  const others = options.groundType === 'box' ? players : players.slice(0, options.arenaStartPosXYZ.length);
  const starts: Start[] = [];
  for (const { position, heading } of isForPlayers ? others : [aloneOf(options, size, players), ...others]) {
    const axle = [position[0] + AXLE_AHEAD_MM * sinDeg(heading), position[1] + AXLE_AHEAD_MM * cosDeg(heading)];
    const [x, y] = pointOf((axis) => Math.trunc(clamp(rounded(axle[axis], 1), -size[axis] / 2, size[axis] / 2)) + 0);
    if (length2(x - axle[0], y - axle[1]) > 2) report.note('A start that lay off the floor was moved to its edge');
    const z = rounded(position[2] + liftMm);
    if (starts.every((other) => length2(other.x - x, other.y - y) >= START_GAP_MM || (other.z ?? 0) !== Math.max(z, 0)))
      starts.push({ x, y, heading: rounded(wrapDeg(heading)), ...(z > 0 && { z }) });
  }
  return starts;
}
