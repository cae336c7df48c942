/** A rough drawing of a match: where each seat's robot drove, as x, y, x, y and so on, in mm. A point comes twice where it was put down. */
export interface Sketch {
  floor: string;
  trails: number[][];
}

const SIZE = { width: 320, height: 200 };
const MARGIN = 12;
/** A robot that hardly moved should not fill the picture. */
const LEAST_SPAN_MM = 500;

function extent(trails: number[][], axis: 0 | 1): { middle: number; span: number } {
  const values = trails.flatMap((trail) => trail.filter((_, i) => i % 2 === axis));
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  return { middle: (least + most) / 2, span: Math.max(most - least, LEAST_SPAN_MM) };
}

/** It holds only numbers and colours, which schemas have checked, and no user's text. */
export function thumbnailSvg({ floor, trails }: Sketch, colors: string[]): string {
  const { width, height } = SIZE;
  const [across, along] = [extent(trails, 0), extent(trails, 1)];
  const scale = Math.min((width - 2 * MARGIN) / across.span, (height - 2 * MARGIN) / along.span);
  const paths = trails.map((trail, seat) => {
    const steps = Array.from({ length: trail.length / 2 }, (_, i) => {
      const [x, y, nextX, nextY] = trail.slice(2 * i, 2 * i + 4);
      const at = [width / 2 + (x - across.middle) * scale, height / 2 - (y - along.middle) * scale];
      return `${i === 0 || (x === nextX && y === nextY) ? 'M' : ' '}${at.map((each) => each.toFixed(1)).join(' ')}`;
    });
    // The step of no length makes a dot of a robot that never moved.
    return trail.length > 0 ? `<path stroke="${colors[seat]}" d="${steps.join('')}h0"/>` : '';
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" fill="${floor}"/>`,
    `<g fill="none" stroke-width="${trails.length > 8 ? 1.5 : 3}" stroke-linecap="round" stroke-linejoin="round">`,
    ...paths,
    '</g></svg>',
  ].join('');
}
