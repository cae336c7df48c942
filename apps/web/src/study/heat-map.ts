import type { Arena } from '@inktrack/formats';
import { reflection, rgbFromHex } from '@inktrack/geometry';
import { contourDensity } from 'd3-contour';
import { type Drawing, drawPlan, pathData, regionAround } from './plan.ts';
import type { Measure, Spot } from './survey.ts';

/** From rare to frequent. They get lighter step by step, so their order shows without their hues. */
export const HEAT_COLORS = ['#4b2a8f', '#8a2f96', '#c63d7a', '#ef6548', '#fca53a', '#fbe765'];
const GRID_SIDE = 240;
/** How far a spot's heat spreads, in cells of the grid. Crashes are few, and would each be a speck. */
const SPREAD: Record<Measure, number> = { driving: 3, crashes: 9 };
const CROSS_CELLS = 1.6;
/** White on dark, so that a cross shows on every band. */
const CROSS_STROKES = [
  ['#172033', 1.8],
  ['#ffffff', 0.7],
] as const;

/** The bands' lower edges. The steps start small, so that a single pass still shows. */
const levelsUpTo = (peak: number): number[] =>
  HEAT_COLORS.map((_, band) => peak * ((band + 1) / (HEAT_COLORS.length + 1)) ** 2);

/** Bands of colour, each edged with a contour line. A crash is also marked with a cross. */
export function drawHeatMap(arena: Arena, measure: Measure, spots: Spot[]): Drawing {
  const region = regionAround(
    arena,
    spots.map(({ at }) => at),
  );
  const cellMm = Math.max(region.width, region.height) / GRID_SIDE;
  const contours = contourDensity<Spot>()
    .size([Math.ceil(region.width / cellMm), Math.ceil(region.height / cellMm)])
    .cellSize(1)
    .bandwidth(SPREAD[measure])
    .x(({ at }) => (at[0] - region.left) / cellMm)
    .y(({ at }) => (-at[1] - region.top) / cellMm)
    .weight(({ weight }) => weight)
    .thresholds((heat) => levelsUpTo(Array.from(heat).reduce((a, b) => Math.max(a, b))))(spots);
  const line = reflection(rgbFromHex(arena.floor)) > 50 ? '#172033' : '#ffffff';
  const bands = (spots.length > 0 ? contours : []).map(({ coordinates }, band) => {
    const rings = coordinates.flat();
    const data = rings.map(
      (ring) => `${pathData(ring.map(([x, y]) => [region.left + x * cellMm, -region.top - y * cellMm]))}Z`,
    );
    return `<path fill="${HEAT_COLORS[band]}" d="${data.join('')}"/>`;
  });
  const arm = CROSS_CELLS * cellMm;
  const crosses = (measure === 'crashes' ? spots : []).flatMap(({ at: [x, y] }) =>
    [arm, -arm].map((rise) =>
      pathData([
        [x - arm, y - rise],
        [x + arm, y + rise],
      ]),
    ),
  );
  return drawPlan(arena, region, [
    `<g fill-rule="evenodd" opacity="0.85" stroke="${line}" stroke-opacity="0.6" stroke-width="${(cellMm / 4).toFixed(1)}">`,
    ...bands,
    '</g>',
    ...CROSS_STROKES.map(
      ([color, cells]) =>
        `<path stroke="${color}" stroke-width="${(cellMm * cells).toFixed(1)}" d="${crosses.join('')}"/>`,
    ),
  ]);
}
