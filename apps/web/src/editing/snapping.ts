import type { Bounds } from '@inktrack/scene/editing';

export interface Snap {
  /** Of the grid, in mm. 0 is none. */
  step: number;
  /** In degrees. 0 is none. */
  angle: number;
  /** To the faces and middles of what is near. */
  toObjects: boolean;
}

/** Without a step, it is rounded to a tenth. */
export const rounded = (value: number, step: number): number =>
  step > 0 ? Math.round(value / step) * step + 0 : Math.round(value * 10) / 10 + 0;

const stopsOf = ({ least, most }: Bounds, axis: number): number[] => [
  least[axis],
  (least[axis] + most[axis]) / 2,
  most[axis],
];

/** Those that come within `gap` on both of the other axes. In a full arena, something far off always lines up. */
export function neighboursOf(moving: Bounds, others: Bounds[], axis: number, gap: number): Bounds[] {
  return others.filter(({ least, most }) =>
    [0, 1, 2].every((i) => i === axis || (least[i] - gap <= moving.most[i] && most[i] + gap >= moving.least[i])),
  );
}

export interface Alignment {
  shift: number;
  /** Where the two meet, on the axis. */
  at: number;
  other: Bounds;
}

/** The shift nearest to the wanted one that lays a face on another's face, or a middle on its middle, if one is in reach. */
export function alignment(
  moving: Bounds,
  wanted: number,
  axis: number,
  others: Bounds[],
  reach: number,
): Alignment | undefined {
  let best: Alignment | undefined;
  const own = stopsOf(moving, axis);
  const isThin = own[0] === own[2];
  for (const other of others)
    for (const [j, at] of stopsOf(other, axis).entries())
      for (const [i, stop] of own.entries()) {
        const off = Math.abs(at - stop - wanted);
        if ((isThin || (i === 1) === (j === 1)) && off <= reach && (!best || off < Math.abs(best.shift - wanted)))
          best = { shift: at - stop, at, other };
      }
  return best;
}
