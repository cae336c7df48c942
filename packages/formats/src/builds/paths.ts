// Painted lines and walls, from their paths.
import { distancesAlong, hullOf, length2, type Path, type Point, pointsAlong } from '@inktrack/geometry';
import type { PaintedLine } from '../arena.ts';
import { prismOn, type Solid } from '../solids.ts';
import type { BuildOf, Opening } from './schema.ts';

/** A corner sharper than this cosine of its turn (120 degrees) would have a long spike, so it gets a round post. */
const SHARPEST_MITRE = -0.5;
const SHORTEST_MM = 0.05;

interface Piece {
  from: Point;
  to: Point;
  /** Of length 1, to its left. */
  side: Point;
  opening: Opening | undefined;
}

/** The straight pieces of a path, cut wherever an opening begins or ends. */
function piecesOf(path: Path, openings: Opening[]): Piece[] {
  const points = pointsAlong(path);
  const distances = distancesAlong(points);
  const whole = distances[distances.length - 1];
  // On a closed path, an opening may reach round past the start.
  const laps = path.closed ? [-whole, 0, whole] : [0];
  const spans = openings.flatMap((opening) =>
    laps.map((lap) => ({
      opening,
      from: lap + opening.at - opening.width / 2,
      to: lap + opening.at + opening.width / 2,
    })),
  );
  const edges = spans.flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b);
  return points.slice(1).flatMap(([x, y], i) => {
    const [start, end, [x0, y0]] = [distances[i], distances[i + 1], points[i]];
    const [dx, dy] = [(x - x0) / (end - start), (y - y0) / (end - start)];
    const cuts = [start];
    for (const edge of edges)
      if (edge > cuts[cuts.length - 1] + SHORTEST_MM && edge < end - SHORTEST_MM) cuts.push(edge);
    const at = (distance: number): Point => [x0 + dx * (distance - start), y0 + dy * (distance - start)];
    return cuts.map((from, cut): Piece => {
      const to = cuts[cut + 1] ?? end;
      const opening = spans.find((span) => span.from < (from + to) / 2 && (from + to) / 2 < span.to)?.opening;
      return { from: at(from), to: to === end ? [x, y] : at(to), side: [-dy, dx], opening };
    });
  });
}

export function paintOf({ path, openings, color, width }: BuildOf<'line'>): PaintedLine[] {
  // Paint has round ends, which would narrow a gap.
  const gaps = openings.map((opening) => ({ ...opening, width: opening.width + width }));
  const lines: PaintedLine[] = [];
  let isDrawing = false;
  for (const { from, to, opening } of piecesOf(path, gaps)) {
    if (!opening && !isDrawing) lines.push({ color, width, points: [from] });
    if (!opening) lines[lines.length - 1].points.push(to);
    isDrawing = !opening;
  }
  return lines;
}

/** From the path to the wall's left face where two pieces meet, for a wall that is 2 thick. */
function mitre(first: Piece | undefined, second: Piece | undefined): Point | undefined {
  if (!first || !second) return undefined;
  const cosine = first.side[0] * second.side[0] + first.side[1] * second.side[1];
  if (cosine < SHARPEST_MITRE) return undefined;
  return [(first.side[0] + second.side[0]) / (1 + cosine), (first.side[1] + second.side[1]) / (1 + cosine)];
}

export function solidsOfWall({ path, openings, base, height, thickness, color }: BuildOf<'wall'>): Solid[] {
  const pieces = piecesOf(path, openings);
  const last = pieces.at(-1);
  const isLoop = last !== undefined && length2(last.to[0] - path.start[0], last.to[1] - path.start[1]) < SHORTEST_MM;
  const half = thickness / 2;
  return pieces.flatMap((piece, i) => {
    const { from, to, side, opening } = piece;
    const clear = opening ? (opening.height ?? height) : 0;
    if (clear >= height) return [];
    const [before, after] = [
      pieces[i - 1] ?? (isLoop ? last : undefined),
      pieces[i + 1] ?? (isLoop ? pieces[0] : undefined),
    ];
    const across = ([x, y]: Point, [dx, dy]: Point = side): Point[] =>
      [-half, half].map((mm) => [x + mm * dx, y + mm * dy]);
    const outline = hullOf([...across(from, mitre(before, piece)), ...across(to, mitre(piece, after))]);
    const solids = [prismOn(outline, base + clear, height - clear, color)];
    if (after && !mitre(piece, after))
      solids.push({
        type: 'cylinder',
        position: [...to, base + clear],
        size: [thickness, thickness, height - clear],
        heading: 0,
        color,
      });
    return solids;
  });
}
