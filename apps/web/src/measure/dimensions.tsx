// Draws measurements as a draughtsman would, in the picture's pixels.
import { add, cosDeg, sinDeg, type Vec3 } from '@inktrack/geometry';
import type { Lens, Pixel } from '@inktrack/scene';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { lengthIn, type Measurement, sweepOf, type Unit } from './measuring.ts';
import { distance, endHeading, headingOf } from './strokes.ts';

const PIXELS = { offset: 18, overshoot: 6, arrow: 8, arc: 38, label: 16 };
const ARC_STEPS = 24;

interface Figure {
  solid: Pixel[][];
  dashed: Pixel[][];
  labels: (Pixel & { words: string })[];
}

const moved = ({ x, y }: Pixel, by: Pixel, times: number): Pixel => ({ x: x + times * by.x, y: y + times * by.y });

function unitFrom(from: Pixel, to: Pixel): Pixel {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** Far enough out that a label beside a line does not lie on it. */
const labelAt = (at: Pixel, outward: Pixel, words: string): Figure['labels'][number] => ({
  ...moved(at, outward, PIXELS.label * 0.8 + 4 * words.length * Math.abs(outward.x)),
  words,
});

/** A line with arrowheads beside what it measures, on the left or right, between two extension lines. */
function dimension([from, to]: [Pixel, Pixel], words: string, side: 1 | -1): Figure {
  const along = unitFrom(from, to);
  const across = { x: side * along.y, y: -side * along.x };
  const [start, end] = [from, to].map((point) => moved(point, across, PIXELS.offset));
  const arrow = (tip: Pixel, back: number): Pixel[] => {
    const base = moved(tip, along, back * PIXELS.arrow);
    return [moved(base, across, 3.5), tip, moved(base, across, -3.5)];
  };
  const extensions = [from, to].map((point) => [point, moved(point, across, PIXELS.offset + PIXELS.overshoot)]);
  return {
    solid: [[start, end], arrow(start, 1), arrow(end, -1), ...extensions],
    dashed: [],
    labels: [labelAt({ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 }, across, words)],
  };
}

/** It lies flat in the arena, but keeps its size in the picture. `guide` is its first arm, drawn further. */
function arc(lens: Lens, corner: Vec3, fromDeg: number, sweepDeg: number, words: string): Figure & { guide: Pixel[] } {
  const around = (degrees: number, mm: number): Pixel[] => {
    const pixel = lens.project(add(corner, [mm * sinDeg(degrees), mm * cosDeg(degrees), 0]));
    return pixel ? [pixel] : [];
  };
  const [[centre], ...sides] = [around(0, 0), around(0, 1), around(90, 1)];
  if (!centre) return { solid: [], dashed: [], labels: [], guide: [] };
  const radiusMm = PIXELS.arc / Math.max(...sides.flat().map(({ x, y }) => Math.hypot(x - centre.x, y - centre.y)));
  const points = Array.from({ length: ARC_STEPS + 1 }, (_, i) =>
    around(fromDeg + (sweepDeg * i) / ARC_STEPS, radiusMm),
  ).flat();
  const labels = around(fromDeg + sweepDeg / 2, radiusMm).map((middle) =>
    labelAt(middle, unitFrom(centre, middle), words),
  );
  return { solid: [points], dashed: [], labels, guide: [centre, ...around(fromDeg, 1.4 * radiusMm)] };
}

function figuresOf(measurement: Measurement, lens: Lens, unit: Unit): Figure[] {
  const { tool, points } = measurement;
  const lines = points.slice(1).flatMap((point, i) => {
    const line = lens.projectLine(points[i], point);
    return line ? [line] : [];
  });
  if (tool === 'ruler') return lines.map((line) => dimension(line, lengthIn(unit, distance(points[0], points[1])), 1));
  const figures: Figure[] = [{ solid: lines, dashed: [], labels: [] }];
  if (tool !== 'stroke') {
    const sweep = sweepOf(points);
    return [
      ...figures,
      arc(lens, points[1], headingOf(points[1], points[0]), sweep, text.measure.degrees(Math.abs(sweep))),
    ];
  }
  const { lengthMm, turnDeg } = measurement;
  const [words, last] = [lengthIn(unit, lengthMm), points[points.length - 1]];
  const chord = lengthMm - distance(points[0], last) < 1 && lens.projectLine(points[0], last);
  const middle = lines[lines.length >> 1];
  if (chord) figures.push(dimension(chord, words, (turnDeg ?? 0) < 0 ? -1 : 1));
  else if (middle) figures[0].labels.push(labelAt(middle[0], { x: 0, y: -1 }, words));
  if (turnDeg === undefined) return figures;
  const turn = arc(lens, last, endHeading(measurement), turnDeg, text.measure.turn(turnDeg));
  return [...figures, { ...turn, dashed: [turn.guide] }];
}

const pathOf = (lines: Pixel[][]): string =>
  lines
    .map((line) => line.map(({ x, y }, i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join(''))
    .join('');

export function Dimensions({
  measurement,
  lens,
  unit,
}: {
  measurement: Measurement;
  lens: Lens;
  unit: Unit;
}): JSX.Element {
  const figures = figuresOf(measurement, lens, unit);
  const solid = pathOf(figures.flatMap((figure) => figure.solid));
  return (
    <g>
      <path class="casing" d={solid} />
      <path d={solid} />
      <path class="guide" d={pathOf(figures.flatMap(({ dashed }) => dashed))} />
      {figures
        .flatMap(({ labels }) => labels)
        .map(({ x, y, words }) => (
          <text key={words} x={x} y={y}>
            {words}
          </text>
        ))}
    </g>
  );
}
