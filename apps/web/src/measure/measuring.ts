import type { Vec3 } from '@inktrack/geometry';
import type { Pixel } from '@inktrack/scene';
import { batch, signal } from '@preact/signals';
import type { Screen } from '../match/screen.ts';
import { text } from '../text.ts';
import { type Snap, snapTo, strokeAt, type Targets, targetsIn } from './snapping.ts';
import { distance, headingOf, type Stroke, turnBetween } from './strokes.ts';

export const UNITS = { mm: { mm: 1, decimals: 0 }, cm: { mm: 10, decimals: 1 }, in: { mm: 25.4, decimals: 2 } };
export type Unit = keyof typeof UNITS;
export type Tool = 'ruler' | 'protractor';

const POINTS: Record<Tool, number> = { ruler: 2, protractor: 3 };
const MOST_MEASUREMENTS = 12;
/** Points nearer than this are one click made twice. */
const SAME_POINT_MM = 1;

/** A protractor's corner is its second point. */
export type Measurement = { tool: Tool; points: Vec3[] } | ({ tool: 'stroke' } & Stroke);

export const lengthIn = (unit: Unit, mm: number): string =>
  `${(mm / UNITS[unit].mm).toFixed(UNITS[unit].decimals)} ${text.measure.units[unit]}`;

/** From the first arm to the second, positive to the right. */
export const sweepOf = ([first, corner, second]: Vec3[]): number =>
  turnBetween(headingOf(corner, first), headingOf(corner, second));

export function inWords(measurement: Measurement, unit: Unit): string {
  const { tool, points } = measurement;
  if (tool === 'ruler') return text.measure.distance(lengthIn(unit, distance(points[0], points[1])));
  if (tool !== 'stroke') return text.measure.angle(text.measure.degrees(Math.abs(sweepOf(points))));
  const { lengthMm, turnDeg } = measurement;
  return text.measure.stroke(lengthIn(unit, lengthMm), turnDeg === undefined ? undefined : text.measure.turn(turnDeg));
}

/** The ruler and protractor, and what they have measured. With neither in hand, a click measures a stroke. */
export class Measuring {
  readonly tool = signal<Tool | undefined>(undefined);
  readonly unit = signal<Unit>('mm');
  readonly finished = signal<Measurement[]>([]);
  readonly begun = signal<Vec3[]>([]);
  /** Where the next point would go. */
  readonly hover = signal<Snap | undefined>(undefined);

  constructor(private readonly screen: Screen) {}

  /** The measurement that is being made, as if it ended where the pointer is. */
  get unfinished(): Measurement | undefined {
    const { value: hover } = this.hover;
    const points = [...this.begun.value, ...(hover ? [hover.at] : [])];
    return points.length < 2 ? undefined : { tool: points.length === 3 ? 'protractor' : 'ruler', points };
  }

  choose(tool: Tool | undefined): void {
    batch(() => {
      this.tool.value = tool;
      this.begun.value = [];
      this.hover.value = undefined;
    });
  }

  clear(): void {
    this.finished.value = [];
    this.begun.value = [];
  }

  /** `reach` is how many pixels away something may be, and still be meant. */
  pointAt(pixel: Pixel | undefined, reach: number): void {
    const [viewer, targets] = [this.screen.viewer.peek(), this.tool.peek() && pixel && this.targets()];
    this.hover.value =
      viewer && targets && pixel && snapTo(targets, viewer.lens, pixel, reach, this.begun.peek().at(-1));
  }

  click(pixel: Pixel, reach: number): void {
    const tool = this.tool.peek();
    if (!tool) {
      this.pickStroke(pixel, reach);
      return;
    }
    this.pointAt(pixel, reach);
    const [snap, last] = [this.hover.peek(), this.begun.peek().at(-1)];
    if (!snap || (last && distance(last, snap.at) < SAME_POINT_MM)) return;
    const points = [...this.begun.peek(), snap.at];
    batch(() => {
      this.begun.value = points.length < POINTS[tool] ? points : [];
      if (points.length === POINTS[tool])
        this.finished.value = [...this.finished.peek(), { tool, points }].slice(-MOST_MEASUREMENTS);
    });
  }

  /** One stroke is shown at a time, and a click beside the ink puts it away. */
  private pickStroke(pixel: Pixel, reach: number): void {
    const [viewer, targets] = [this.screen.viewer.peek(), this.targets()];
    const stroke = viewer && targets && strokeAt(targets, viewer.lens, pixel, reach);
    const others = this.finished.peek().filter(({ tool }) => tool !== 'stroke');
    this.finished.value = stroke ? [...others, { tool: 'stroke', ...stroke }] : others;
  }

  private targets(): Targets | undefined {
    const [viewer, stage] = [this.screen.viewer.peek(), this.screen.stage.peek()];
    if (!viewer || !stage) return undefined;
    const { current, earlier } = viewer.openSketchpad();
    const robots = stage.seats.flatMap((_, seat): Vec3[] => {
      const place = viewer.placeOf(seat);
      return place ? [[place.x, place.y, viewer.heightOf(seat)]] : [];
    });
    return targetsIn(stage.arena, [current.all, ...earlier], robots);
  }
}
