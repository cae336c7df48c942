// Packs a list of whole numbers that changes smoothly, such as one robot's x over a few seconds.
import { type BitReader, type BitWriter, unsignedCode } from '../bits.ts';

/** Differences of differences of these still fit the codes. */
export const LARGEST = 1 << 26;

const MOST_DIFFERENCING = 2;
/** Orders of Exp-Golomb codes: the one that means "all are 0", and the one for the values that start a series. */
const Order = { none: 15, opening: 8 } as const;

function bitsFor(values: Int32Array, from: number, end: number, order: number): number {
  let bits = 0;
  for (let i = from; i < end; i++) bits += 2 * (32 - Math.clz32(unsignedCode(values[i]) + (1 << order))) - order - 1;
  return bits;
}

/** The cheapest order for the values in this range, and what they then cost. */
function cheapest(values: Int32Array, from: number, end: number): { order: number; bits: number } {
  let zeros = from;
  while (zeros < end && values[zeros] === 0) zeros++;
  if (zeros >= end) return { order: Order.none, bits: 0 };
  const best = { order: 0, bits: bitsFor(values, from, end, 0) };
  for (let order = 1; order < Order.none; order++) {
    const bits = bitsFor(values, from, end, order);
    // The cost has one dip, apart from a level stretch at its start.
    if (bits >= best.bits && order > best.order + 2) break;
    if (bits >= best.bits) continue;
    best.order = order;
    best.bits = bits;
  }
  return best;
}

/** Room for a series at each depth of differencing. A block has hundreds, so they share it. */
let depths: Int32Array[] = [new Int32Array(0)];

/** Writes the values, their differences or the differences of those, whichever is shortest. The reader must know how many. */
export function writeSeries(out: BitWriter, series: number[]): void {
  const { length } = series;
  if (length === 0) return;
  if (length > depths[0].length) depths = Array.from({ length: MOST_DIFFERENCING + 1 }, () => new Int32Array(length));
  for (let i = 0; i < length; i++) depths[0][i] = series[i];
  let best = cheapest(depths[0], 0, length);
  let bestDepth = 0;
  for (let depth = 1; depth <= MOST_DIFFERENCING && best.bits > 0; depth++) {
    const before = depths[depth - 1];
    const values = depths[depth];
    for (let i = 0; i < length; i++) values[i] = i < depth ? before[i] : before[i] - before[i - 1];
    const cost = cheapest(values, depth, length);
    cost.bits += bitsFor(values, 0, Math.min(depth, length), Order.opening);
    if (cost.bits >= best.bits) continue;
    best = cost;
    bestDepth = depth;
  }
  out.bits(bestDepth, 2);
  out.bits(best.order, 4);
  const written = best.order === Order.none ? Math.min(bestDepth, length) : length;
  for (let i = 0; i < written; i++) out.signed(depths[bestDepth][i], i < bestDepth ? Order.opening : best.order);
}

export function readSeries(input: BitReader, count: number): number[] {
  if (count === 0) return [];
  const depth = input.bits(2);
  const order = input.bits(4);
  const values: number[] = [];
  for (let i = 0; i < count; i++)
    values.push(i < depth ? input.signed(Order.opening) : order === Order.none ? 0 : input.signed(order));
  for (let from = depth; from > 0; from--) for (let i = from; i < count; i++) values[i] += values[i - 1];
  return values;
}
