import type { Arena } from '@inktrack/formats';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { pathsOf, pictureBox, type Region } from '../study/plan.ts';

export function regionOfTable({ size: [width, depth] }: Arena, marginMm: number): Region {
  return {
    left: -width / 2 - marginMm,
    top: -depth / 2 - marginMm,
    width: width + 2 * marginMm,
    height: depth + 2 * marginMm,
  };
}

export const viewBoxOf = ({ left, top, width, height }: Region): string => `${left} ${top} ${width} ${height}`;

/** An arena from above, inside an SVG whose units are those of `study/plan.ts`. */
export function TablePlan({ arena }: { arena: Arena }): JSX.Element {
  return useMemo(() => {
    const { size, floor, picture } = arena;
    return (
      <g fill="none" stroke-linecap="round" stroke-linejoin="round">
        <rect x={-size[0] / 2} y={-size[1] / 2} width={size[0]} height={size[1]} fill={floor} />
        {picture && <image href={picture.image} {...pictureBox(picture)} />}
        {pathsOf(arena).map((path, index) => (
          <path key={index} {...path} />
        ))}
      </g>
    );
  }, [arena]);
}
