import { LIMITS } from '@inktrack/formats';
import { clamp } from '@inktrack/geometry';
import type { BitReader, BitWriter } from '../bits.ts';
import type { InkOp } from '../frame.ts';
import { LARGEST, readSeries, writeSeries } from './series.ts';

/** An operation, with the place in its block of the frame that holds it. */
export interface TimedInk {
  frame: number;
  ink: InkOp;
}

const OPS = ['corner', 'tip', 'start', 'end', 'erase'] as const;
const STEPS_PER_MM = 10;
/** Each may take a single bit. This is ten for every pen of 32 robots on each of a block's 400 ticks. */
const MOST_OPS = 512_000;

export const inSteps = (value: number, steps: number): number =>
  clamp(Math.round(value * steps), -LARGEST, LARGEST) + 0;

type PenOp = Exclude<InkOp, { op: 'erase' }>;

/** Groups by pen, in the order in which the pens first appear. */
function byPen<Item>(items: Item[], penOf: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const group = groups.get(penOf(item));
    if (group) group.push(item);
    else groups.set(penOf(item), [item]);
  }
  return [...groups.values()];
}

/** Keeps the operations' order, which decides what lies on top. Each pen's points are a series of their own. */
export function writeInk(out: BitWriter, timed: TimedInk[]): void {
  const ops = timed.map(({ ink }) => ink);
  out.unsigned(ops.length);
  for (const { op } of ops) out.unsigned(OPS.indexOf(op));
  writeSeries(
    out,
    timed.map(({ frame }) => frame),
  );
  writeSeries(
    out,
    ops.map((ink) => (ink.op === 'erase' ? ink.seat : ink.pen)),
  );
  const starts = ops.filter((ink) => ink.op === 'start');
  writeSeries(
    out,
    starts.map(({ surface }) => surface),
  );
  writeSeries(
    out,
    starts.map(({ color }) => color),
  );
  writeSeries(
    out,
    starts.map(({ widthMm }) => inSteps(widthMm, STEPS_PER_MM)),
  );
  for (const points of byPen(
    ops.filter((ink) => ink.op !== 'erase'),
    ({ pen }) => pen,
  )) {
    writeSeries(
      out,
      points.map(({ u }) => inSteps(u, STEPS_PER_MM)),
    );
    writeSeries(
      out,
      points.map(({ v }) => inSteps(v, STEPS_PER_MM)),
    );
  }
}

export function readInk(input: BitReader, { seats, surfaces }: { seats: number; surfaces: number }): TimedInk[] {
  const count = input.count();
  if (count > MOST_OPS) throw new RangeError('There is more ink than a block can hold.');
  const kinds = Array.from({ length: count }, () => OPS[input.unsigned()]);
  const frames = readSeries(input, kinds.length);
  const owners = readSeries(input, kinds.length);
  const startCount = kinds.filter((op) => op === 'start').length;
  const [onSurface, colors, widths] = [0, 1, 2].map(() => readSeries(input, startCount));
  let started = 0;
  const ops = kinds.map((op, i): InkOp => {
    const pen = owners[i];
    if (!op || pen < 0 || pen >= seats * (op === 'erase' ? 1 : LIMITS.pens))
      throw new RangeError('There is no such pen.');
    if (op === 'erase') return { op, seat: pen };
    if (op !== 'start') return { op, pen, u: 0, v: 0 };
    const style = { surface: onSurface[started], color: colors[started], widthMm: widths[started++] / STEPS_PER_MM };
    if (style.surface < 0 || style.surface >= surfaces) throw new RangeError('There is no such surface.');
    return { op, pen, u: 0, v: 0, ...style, color: style.color & 0xffffff };
  });
  for (const points of byPen(
    ops.filter((ink): ink is PenOp => ink.op !== 'erase'),
    ({ pen }) => pen,
  )) {
    for (const axis of ['u', 'v'] as const)
      for (const [i, steps] of readSeries(input, points.length).entries()) points[i][axis] = steps / STEPS_PER_MM;
  }
  return ops.map((ink, i) => ({ frame: frames[i], ink }));
}
