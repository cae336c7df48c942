import type { Goal, Point } from '@inktrack/formats/lesson';
import { cosDeg, sinDeg } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Screen } from '../match/screen.ts';
import { useEachPicture } from '../workbench/each-picture.ts';

const ARROW = { lengthMm: 120, barbMm: 35, barbDeg: 150 };

interface Figure {
  kind: 'road' | 'shape' | 'ring' | 'arrow';
  points: Point[];
  /** A road's, on the floor. */
  widthMm?: number;
  label?: { text: string; at: Point };
}

const towards = ([x, y]: Point, heading: number, mm: number): Point => [
  x + mm * sinDeg(heading),
  y + mm * cosDeg(heading),
];

const ring = (centre: Point, radius: number): Figure => ({
  kind: 'ring',
  points: Array.from({ length: 37 }, (_, i) => towards(centre, 10 * i, radius)),
});

function arrow(from: Point, heading: number): Figure {
  const tip = towards(from, heading, ARROW.lengthMm);
  const [left, right] = [-1, 1].map((side) => towards(tip, heading + side * ARROW.barbDeg, ARROW.barbMm));
  return { kind: 'arrow', points: [from, tip, left, tip, right] };
}

function figuresOf({ stayNear, draw, visit, endAt, face }: Goal): Figure[] {
  const figures: Figure[] = [];
  if (stayNear) figures.push({ kind: 'road', points: stayNear.points, widthMm: 2 * stayNear.within });
  if (draw) figures.push({ kind: 'shape', points: draw.points });
  for (const [i, at] of visit?.places.entries() ?? [])
    figures.push({ ...ring(at, visit?.within ?? 0), label: { text: String(i + 1), at } });
  if (endAt) figures.push(ring(endAt.place, endAt.within));
  if (endAt && face) figures.push(arrow(towards(endAt.place, face.heading, endAt.within), face.heading));
  return figures;
}

/** What the camera should keep in view. */
export const landmarksOf = (goal: Goal): Point[] => figuresOf(goal).flatMap(({ points }) => points);

/** The goal's places and lines, laid over the floor. No sensor sees them. */
export function Targets({ screen, goal }: { screen: Screen; goal: Goal }): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const figures = useMemo(() => figuresOf(goal), [goal]);
  useEachPicture(screen, ({ lens }) => {
    const project = ([x, y]: Point) => lens.project([x, y, 0]);
    for (const [i, { points, widthMm, label }] of figures.entries()) {
      const [path, words] = svg.current?.children[i]?.children ?? [];
      const pixels = points.map(project);
      const data = pixels
        .map((pixel, n) => (pixel ? `${pixels[n - 1] ? 'L' : 'M'}${pixel.x.toFixed(1)} ${pixel.y.toFixed(1)}` : ''))
        .join('');
      if (!path || path.getAttribute('d') === data) continue;
      path.setAttribute('d', data);
      if (widthMm) {
        const middle = points[points.length >> 1];
        const [from, to] = [middle, towards(middle, 90, widthMm)].map(project);
        path.setAttribute('stroke-width', String(from && to ? Math.hypot(to.x - from.x, to.y - from.y) : 0));
      }
      const { x, y } = (label && project(label.at)) ?? { x: -100, y: -100 };
      words?.setAttribute('transform', `translate(${x} ${y})`);
    }
  });
  return (
    <svg class="layer targets" ref={svg} aria-hidden="true">
      {figures.map(({ kind, label }, i) => (
        <g key={i} data-kind={kind}>
          <path />
          {label && <text>{label.text}</text>}
        </g>
      ))}
    </svg>
  );
}
