import type { Pixel } from '@inktrack/scene';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Screen } from '../match/screen.ts';
import { text } from '../text.ts';
import { useEachPicture } from '../workbench/each-picture.ts';
import { Dimensions } from './dimensions.tsx';
import type { Measuring } from './measuring.ts';

/** In pixels. A pointer that moves further than `click` while it is down is moving the camera. */
const REACH = { mouse: 14, finger: 26, click: 6 };
const KEY_STEP = { usual: 10, fine: 1 };
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const reachOf = ({ pointerType }: PointerEvent): number => (pointerType === 'touch' ? REACH.finger : REACH.mouse);
const pixelOf = ({ offsetX, offsetY }: PointerEvent): Pixel => ({ x: offsetX, y: offsetY });

/** It listens on the canvas itself, so that the camera can still be moved and zoomed. */
function usePointer(measuring: Measuring, screen: Screen): void {
  const canvas = screen.viewer.value?.canvas;
  const moved = useRef<(() => void) | undefined>(undefined);
  // A pointer can move far more often than the picture is drawn.
  useEachPicture(screen, () => {
    moved.current?.();
    moved.current = undefined;
  });
  useEffect(() => {
    const leaving = new AbortController();
    const on = (
      type: 'pointerdown' | 'pointerup' | 'pointermove' | 'pointerleave',
      handle: (event: PointerEvent) => void,
    ): void => canvas?.addEventListener(type, handle, { signal: leaving.signal });
    let down: Pixel | undefined;
    on('pointerdown', (event) => {
      down = event.isPrimary && event.button === 0 ? pixelOf(event) : undefined;
    });
    on('pointerup', (event) => {
      const pixel = pixelOf(event);
      if (down && Math.hypot(pixel.x - down.x, pixel.y - down.y) <= REACH.click) measuring.click(pixel, reachOf(event));
      down = undefined;
    });
    on('pointermove', (event) => {
      const pixel = pixelOf(event);
      moved.current = () => measuring.pointAt(pixel, reachOf(event));
    });
    on('pointerleave', () => {
      moved.current = () => measuring.pointAt(undefined, 0);
    });
    return () => leaving.abort();
  }, [canvas, measuring]);
}

/** A cross that the arrow keys move. It shows only while it has the focus. */
function KeyPointer({ measuring }: { measuring: Measuring }): JSX.Element {
  const offset = useSignal<Pixel>({ x: 0, y: 0 });
  const pixelAt = ({ parentElement }: HTMLElement): Pixel => ({
    x: (parentElement?.clientWidth ?? 0) / 2 + offset.value.x,
    y: (parentElement?.clientHeight ?? 0) / 2 + offset.value.y,
  });
  return (
    <button
      type="button"
      class="key-pointer"
      aria-label={text.measure.keyPointer}
      style={{ translate: `${offset.value.x}px ${offset.value.y}px` }}
      onClick={({ currentTarget }) => measuring.click(pixelAt(currentTarget), REACH.mouse)}
      onKeyDown={(event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        const step = event.shiftKey ? KEY_STEP.fine : KEY_STEP.usual;
        const { clientWidth = 0, clientHeight = 0 } = event.currentTarget.parentElement ?? {};
        const next = { x: offset.value.x + step * arrow[0], y: offset.value.y + step * arrow[1] };
        if (2 * Math.abs(next.x) < clientWidth && 2 * Math.abs(next.y) < clientHeight) offset.value = next;
        measuring.pointAt(pixelAt(event.currentTarget), REACH.mouse);
      }}
    />
  );
}

/** The measurements, over the arena's picture. */
export function MeasureLayer({ measuring, screen }: { measuring: Measuring; screen: Screen }): JSX.Element {
  usePointer(measuring, screen);
  const { finished, unfinished, hover, begun } = measuring;
  const shown = [...finished.value, ...(unfinished ? [unfinished] : [])];
  const arena = screen.stage.value?.arena.name;
  useEffect(() => measuring.clear(), [measuring, arena]);
  // Changes whenever the camera has moved, and so draws everything again.
  const viewpoint = useSignal('');
  useEachPicture(screen, ({ lens }) => {
    const places = shown.flatMap(({ points }) => [points[0], points[points.length - 1]]).concat(begun.value);
    viewpoint.value = places
      .map((place) => lens.project(place))
      .map((pixel) => `${pixel?.x.toFixed(1)} ${pixel?.y.toFixed(1)}`)
      .join();
  });
  const lens = screen.viewer.value?.lens;
  const marks = [...begun.value.map((at) => ({ at, kind: 'placed' })), ...(hover.value ? [hover.value] : [])];
  return (
    <div class="layer measures" data-viewpoint={viewpoint.value.length}>
      <svg class="layer" aria-hidden="true">
        {lens &&
          shown.map((measurement, i) => (
            <Dimensions key={i} measurement={measurement} lens={lens} unit={measuring.unit.value} />
          ))}
        {marks.map(({ at, kind }, i) => {
          const pixel = lens?.project(at);
          return (
            pixel && <circle key={i} cx={pixel.x} cy={pixel.y} r={kind === 'floor' || kind === 'placed' ? 3 : 7} />
          );
        })}
      </svg>
      <KeyPointer measuring={measuring} />
    </div>
  );
}
