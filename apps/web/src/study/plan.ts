// An arena seen from above, as SVG. One unit is a millimetre, and y is negated, since SVG's points down.
import { type Arena, cornersOf, fixedObjects, poseOf } from '@inktrack/formats';
import { transform } from '@inktrack/geometry';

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

/** The part of the arena that holds these points, its painted lines and its boundary. */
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
  for (const line of arena.lines) line.points.forEach(include);
  if (arena.boundary) for (const edge of [-arena.boundary, arena.boundary]) include([edge, edge]);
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

function scenery(arena: Arena): string[] {
  const lines = arena.lines.map(
    ({ color, width, points }) => `<path stroke="${color}" stroke-width="${width}" d="${pathData(points)}"/>`,
  );
  const objects = fixedObjects(arena).map((object) => {
    const corners = cornersOf(object)
      .slice(0, 4)
      .map((corner) => transform(poseOf(object), corner));
    return `<path fill="${object.color}" d="${pathData(corners.map(([x, y]) => [x, y]))}Z"/>`;
  });
  const boundary = arena.boundary ? [`<circle r="${arena.boundary}" stroke="#ffffff" stroke-width="8"/>`] : [];
  return [...lines, ...objects, ...boundary];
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
