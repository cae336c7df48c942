// Packs a list of whole numbers that changes smoothly, such as one robot's x over a few seconds.
import type { BitReader, BitWriter } from '../bits.ts';

/** Differences of differences of these still fit the codes. */
export const LARGEST = 1 << 26;

const MOST_DIFFERENCING = 2;
/** Orders of Exp-Golomb codes: the one that means "all are 0", and the one for the values that start a series. */
const Order = { none: 15, opening: 8 } as const;

function bitsFor(values: number[], from: number, order: number): number {
  let bits = 0;
  for (let i = from; i < values.length; i++) {
    const code = values[i] > 0 ? 2 * values[i] - 1 : -2 * values[i];
    bits += 2 * (32 - Math.clz32(code + (1 << order))) - order - 1;
  }
  return bits;
}

/** The cheapest order for the values from `from` on, and what they then cost. */
function cheapest(values: number[], from: number): { order: number; bits: number } {
  if (values.every((value, i) => i < from || value === 0)) return { order: Order.none, bits: 0 };
  let best = { order: 0, bits: bitsFor(values, from, 0) };
  for (let order = 1; order < Order.none; order++) {
    const bits = bitsFor(values, from, order);
    // The cost has one dip, apart from a level stretch at its start.
    if (bits >= best.bits && order > best.order + 2) break;
    if (bits < best.bits) best = { order, bits };
  }
  return best;
}

/** Writes the values, their differences or the differences of those, whichever is shortest. The reader must know how many. */
export function writeSeries(out: BitWriter, series: number[]): void {
  if (series.length === 0) return;
  let best = { depth: 0, values: series, ...cheapest(series, 0) };
  let values = series;
  for (let depth = 1; depth <= MOST_DIFFERENCING && best.bits > 0; depth++) {
    const before = values;
    values = before.map((value, i) => (i < depth ? value : value - before[i - 1]));
    const { order, bits } = cheapest(values, depth);
    const total = bits + bitsFor(values.slice(0, depth), 0, Order.opening);
    if (total < best.bits) best = { depth, values, order, bits: total };
  }
  out.bits(best.depth, 2);
  out.bits(best.order, 4);
  for (const [i, value] of best.values.entries()) {
    if (i < best.depth) out.signed(value, Order.opening);
    else if (best.order !== Order.none) out.signed(value, best.order);
  }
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
