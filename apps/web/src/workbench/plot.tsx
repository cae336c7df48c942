import 'uplot/dist/uPlot.min.css';
import { TICKS_PER_SECOND, type ValueKey } from '@inktrack/protocol';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import UPlot from 'uplot';
import { text } from '../text.ts';
import type { Inspector } from './inspector.ts';
import { nameOf, unitOf } from './values.ts';

/** Each line has its own dashes, so that none is known by its colour alone. */
const LINES = [
  { stroke: '#1e88e5', dash: [] },
  { stroke: '#e8710a', dash: [8, 4] },
  { stroke: '#2e9e4f', dash: [2, 4] },
  { stroke: '#c649d6', dash: [10, 4, 2, 4] },
];
const SIDES = { right: 1, left: 3 };

function optionsFor(keys: ValueKey[], { color, borderColor }: CSSStyleDeclaration): UPlot.Options {
  const axis = { stroke: color, grid: { stroke: borderColor, width: 1 }, ticks: { show: false } };
  const units = [...new Set(keys.map(unitOf))];
  const labelled = (unit: string) => (_: UPlot, marks: number[]) => marks.map((mark) => `${mark} ${unit}`);
  return {
    width: 0,
    height: 0,
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: (_, least, most) => [least ?? 0, Math.max(most ?? 0, (least ?? 0) + 1)] } },
    series: [{}, ...keys.map((key, i) => ({ ...LINES[i], width: 2, scale: unitOf(key), points: { show: false } }))],
    axes: [
      { ...axis, size: 24, values: labelled('s') },
      ...units.map((unit, i) => ({
        ...axis,
        scale: unit,
        size: 66,
        space: 24,
        side: i % 2 === 0 ? SIDES.left : SIDES.right,
        grid: { ...axis.grid, show: i === 0 },
        values: labelled(unit),
      })),
    ],
  };
}

/** The chosen values over the run so far. Values in the same unit share an axis. */
export function Plot({ inspector }: { inspector: Inspector }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const keys = inspector.plotted.value;
  useEffect(() => {
    const parent = frame.current;
    if (!parent) return undefined;
    const plot = new UPlot(optionsFor(keys, getComputedStyle(parent)), [[], ...keys.map(() => [])], parent);
    const resizing = new ResizeObserver(() => plot.setSize({ width: parent.clientWidth, height: parent.clientHeight }));
    resizing.observe(parent);
    const stop = effect(() => {
      if (!inspector.latest.value) return;
      const { samples } = inspector;
      plot.setData([
        samples.map(({ tick }) => tick / TICKS_PER_SECOND),
        ...keys.map((key) => samples.map(({ values }) => values[key] ?? null)),
      ]);
    });
    return () => {
      stop();
      resizing.disconnect();
      plot.destroy();
    };
  }, [inspector, keys]);
  return (
    <figure class="plot">
      <div ref={frame} role="img" aria-label={text.inspector.plotOf(keys.map(nameOf))} />
      <figcaption>
        {keys.map((key, i) => (
          <span key={key}>
            <svg viewBox="0 -2 30 4" aria-hidden="true">
              <path d="M0 0H30" stroke={LINES[i].stroke} stroke-width="3" stroke-dasharray={LINES[i].dash.join()} />
            </svg>
            {nameOf(key)}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
