// An arena seen from above, as SVG. One unit is a millimetre, and y is negated, since SVG's points down.
import {
  type Arena,
  contentsOf,
  fillsOf,
  fixedObjects,
  type Picture,
  polyhedronOf,
  poseOf,
  props,
  type Solid,
  shadowOf,
  topOf,
} from '@inktrack/formats';
import { areaOf, compose, ORIGIN, type Pose, transformAll } from '@inktrack/geometry';

export type Point = [x: number, y: number];

export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Drawing {
  svg: string;
  /** In pixels. */
  width: number;
  height: number;
}

const LONG_SIDE_PX = 2000;
const MARGIN_MM = 150;
const LEAST_SIDE_MM = 700;

const tenths = (mm: number): number => Math.round(mm * 10) / 10;

export const pathData = (points: Point[]): string =>
  `M${points.map(([x, y]) => `${tenths(x)},${tenths(-y)}`).join(' ')}`;

/** XML has no way to write most control characters. */
export const xmlText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '').replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The part of the arena that holds these points, its painted lines and its boundary. A mat shows whole. */
export function regionAround(arena: Arena, points: Iterable<Point>): Region {
  const least: Point = [Infinity, Infinity];
  const most: Point = [-Infinity, -Infinity];
  const include = (point: Point): void => {
    for (const axis of [0, 1]) {
      least[axis] = Math.min(least[axis], point[axis]);
      most[axis] = Math.max(most[axis], point[axis]);
    }
  };
  for (const point of points) include(point);
  for (const line of contentsOf(arena).lines) line.points.forEach(include);
  if (arena.boundary) for (const edge of [-arena.boundary, arena.boundary]) include([edge, edge]);
  if (arena.game || arena.picture)
    for (const half of [-0.5, 0.5]) include([half * arena.size[0], half * arena.size[1]]);
  if (least[0] > most[0]) include([0, 0]);
  const [width, height] = [0, 1].map((axis) =>
    Math.round(Math.max(LEAST_SIDE_MM, most[axis] - least[axis] + 2 * MARGIN_MM)),
  );
  return {
    left: Math.round((least[0] + most[0] - width) / 2),
    top: Math.round(-(least[1] + most[1] + height) / 2),
    width,
    height,
  };
}

/** The attributes of a path. */
export interface PlanPath {
  d: string;
  fill?: string;
  stroke?: string;
  'stroke-width'?: number;
}

const EDGE = { stroke: '#17203366', 'stroke-width': 1 };

/** Where a picture lies, as the attributes of an SVG image. */
export function pictureBox({ position: [x, y], size: [width, height] }: Picture) {
  return { x: x - width / 2, y: -y - height / 2, width, height, preserveAspectRatio: 'none' };
}

/** A finer mesh is drawn by its outermost corners. */
const MOST_FACES = 2000;

/** A deck or a mesh need not be convex, so those are drawn by the faces that look up. */
function fromAbove(shape: Solid, base: Pose): { top: number; path: PlanPath } {
  const { corners: own, faces } = polyhedronOf(shape);
  const corners = transformAll(compose(base, poseOf(shape)), own);
  const isByFaces = (shape.type === 'prism' || shape.type === 'mesh') && faces.length <= MOST_FACES;
  const outlines = isByFaces
    ? faces.map((face) => face.map((i): Point => [corners[i][0], corners[i][1]])).filter((face) => areaOf(face) > 0.01)
    : [shadowOf(corners)];
  const d = outlines.map((outline) => `${pathData(outline)}Z`).join('');
  return { top: topOf(corners), path: { fill: shape.color, ...(outlines.length === 1 && EDGE), d } };
}

/** All that lies over an arena's floor and picture, the lowest first. Props stand where they start. */
export function pathsOf(arena: Arena): PlanPath[] {
  const solids = [{ shapes: fixedObjects(arena), pose: ORIGIN }, ...props(arena)]
    .flatMap(({ shapes, pose }) => shapes.map((shape) => fromAbove(shape, pose)))
    .sort((a, b) => a.top - b.top);
  return [
    ...fillsOf(arena).map(({ color, points }) => ({ fill: color, d: `${pathData(points)}Z` })),
    ...contentsOf(arena).lines.map(({ color, width, points }) => ({
      stroke: color,
      'stroke-width': width,
      d: pathData(points),
    })),
    ...solids.map(({ path }) => path),
  ];
}

const element = (name: string, attributes: object): string =>
  `<${name} ${Object.entries(attributes)
    .map(([key, value]) => `${key}="${xmlText(String(value))}"`)
    .join(' ')}/>`;

function scenery(arena: Arena): string[] {
  const { picture, boundary } = arena;
  return [
    ...(picture ? [element('image', { href: picture.image, ...pictureBox(picture) })] : []),
    ...pathsOf(arena).map((path) => element('path', path)),
    ...(boundary ? [`<circle r="${boundary}" stroke="#ffffff" stroke-width="8"/>`] : []),
  ];
}

/** Draws the marks over the arena. Printed or plotted, it comes out at its true size. */
export function drawPlan(arena: Arena, { left, top, width, height }: Region, marks: string[]): Drawing {
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${left} ${top} ${width} ${height}" fill="none" stroke-linecap="round" stroke-linejoin="round">`,
    `<g id="arena"><rect x="${left}" y="${top}" width="${width}" height="${height}" fill="${arena.floor}"/>`,
    ...scenery(arena),
    '</g><g id="marks">',
    ...marks,
    '</g></svg>',
  ].join('\n');
  const scale = LONG_SIDE_PX / Math.max(width, height);
  return { svg, width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}
