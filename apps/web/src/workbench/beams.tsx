import type { Beam } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useEachPicture } from './each-picture.ts';
import type { Workbench } from './workbench.ts';

const KINDS: Beam['kind'][] = ['ultrasonic', 'light', 'scanner', 'color'];

/** Where the sensors look. A dot marks what a ray meets, and a colour sensor's spot. */
export function Beams({ workbench: { screen, inspector } }: { workbench: Workbench }): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  useEachPicture(screen, ({ lens }) => {
    const beams = inspector.beamsNow();
    for (const [i, kind] of KINDS.entries()) {
      const data = { lines: '', dots: '' };
      for (const { from, to, hits } of beams.filter((beam) => beam.kind === kind)) {
        const [line, end] = [lens.projectLine(from, to), lens.project(to)];
        if (line) data.lines += `M${line[0].x} ${line[0].y}L${line[1].x} ${line[1].y}`;
        if (end && hits) data.dots += `M${end.x} ${end.y}h0`;
      }
      const paths = svg.current?.children[i].children ?? [];
      for (const [place, path] of [...paths].entries()) path.setAttribute('d', place === 0 ? data.lines : data.dots);
    }
  });
  return (
    <svg class="layer beams" ref={svg} aria-hidden="true">
      {KINDS.map((kind) => (
        <g key={kind} data-kind={kind}>
          <path class="rays" />
          <path class="rims" />
          <path class="dots" />
        </g>
      ))}
    </svg>
  );
}
