// A drawing that can be zoomed and panned, and things in it that can be dragged.
import type { Point } from '@inktrack/geometry';
import { useSignal } from '@preact/signals';
import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Region } from '../study/plan.ts';
import { viewText } from '../text/season-editor.ts';

const ZOOMS: [number, number] = [0.5, 40];
const MARGIN_PX = 24;
/** A press that moves less than this is a click. */
const SLACK_PX = 4;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The last two go on to the page, which must delete what has the focus and not what was chosen before. */
const CHOOSING_KEYS = ['Enter', ' ', 'Delete', 'Backspace'];

function pointIn(element: SVGGraphicsElement, { clientX, clientY }: MouseEvent): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(element.getScreenCTM()?.inverse());
  return [x, y];
}

interface ZoomViewProps {
  label: string;
  region: Region;
  /** A click or a tap that was no drag. */
  onPick?(at: Point, pixel: number): void;
  /** `pixel` is the size of one on the screen, in the drawing's units. */
  children(pixel: number): ComponentChildren;
}

export function ZoomView({ label, region, onPick, children }: ZoomViewProps): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const drawing = useRef<SVGGElement>(null);
  const size = useSignal<Point>([600, 400]);
  const view = useSignal(zoomIdentity);
  const zooming = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent(ZOOMS)
        .clickDistance(SLACK_PX)
        .filter(
          ({ type, target, button }: MouseEvent) =>
            type === 'wheel' || !(button || (target instanceof Element && target.closest('[data-drags=true]'))),
        )
        .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => (view.value = transform)),
    [view],
  );
  useLayoutEffect(() => {
    const element = svg.current;
    if (!element) return undefined;
    select(element).call(zooming).on('dblclick.zoom', null);
    const watcher = new ResizeObserver(([{ contentRect }]) => (size.value = [contentRect.width, contentRect.height]));
    watcher.observe(element);
    return () => watcher.disconnect();
  }, [zooming, size]);
  const zoomBy = (factor: number) => () => svg.current && zooming.scaleBy(select(svg.current), factor);
  const showAll = () => svg.current && zooming.transform(select(svg.current), zoomIdentity);

  const [width, height] = size.value;
  const room = (side: number): number => Math.max(1, side - 2 * MARGIN_PX);
  const fit = Math.min(room(width) / region.width, room(height) / region.height);
  const middle = [region.left + region.width / 2, region.top + region.height / 2];
  const pixel = 1 / (fit * view.value.k);
  return (
    <div class="zoom-view">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: all that a click does has a button or a field beside the view. */}
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing cannot be a fieldset. */}
      <svg
        ref={svg}
        role="group"
        aria-label={label}
        onClick={(event) => drawing.current && onPick?.(pointIn(drawing.current, event), pixel)}
      >
        <g
          ref={drawing}
          transform={`${view.value} translate(${width / 2} ${height / 2}) scale(${fit}) translate(${-middle[0]} ${-middle[1]})`}
        >
          {children(pixel)}
        </g>
      </svg>
      <div class="row zoom-buttons">
        <button type="button" aria-label={viewText.zoomOut} title={viewText.zoomOut} onClick={zoomBy(1 / 2)}>
          −
        </button>
        <button type="button" aria-label={viewText.zoomIn} title={viewText.zoomIn} onClick={zoomBy(2)}>
          +
        </button>
        <button type="button" onClick={showAll}>
          {viewText.showAll}
        </button>
      </div>
    </div>
  );
}

/** A drag is `moving` until it is `dropped` or `cancelled`. An arrow key has `nudged`. */
export type Stage = 'moving' | 'dropped' | 'cancelled' | 'nudged';
export type Move = (by: Point, stage: Stage) => void;

interface MovableProps {
  label: string;
  class: string;
  isChosen: boolean;
  /** Until it is chosen, a drag on it pans the view. */
  needsChoosing?: boolean;
  onChoose(): void;
  /** A drag calls the one that was given when it began, with the whole way since then. */
  onMove: Move;
  children: ComponentChildren;
}

/** Something in a `ZoomView` that a pointer drags, and the arrow keys move by 1, or with Shift by 10. */
export function Movable({
  label,
  isChosen,
  needsChoosing,
  onChoose,
  onMove,
  children,
  ...rest
}: MovableProps): JSX.Element {
  const drags = isChosen || !needsChoosing;
  const grab = (down: PointerEvent): void => {
    const element = down.currentTarget;
    if (!drags || down.button !== 0 || !down.isPrimary || !(element instanceof SVGGElement)) return;
    // A field that was being typed in hands on its value now, while it still belongs to the thing that was chosen.
    element.focus({ preventScroll: true });
    onChoose();
    element.setPointerCapture(down.pointerId);
    const from = pointIn(element, down);
    const letGo = new AbortController();
    let hasMoved = false;
    const follow = (stage: Stage) => (event: PointerEvent) => {
      if (event.pointerId !== down.pointerId) return;
      if (stage !== 'moving') letGo.abort();
      hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) >= SLACK_PX;
      const [x, y] = pointIn(element, event);
      if (hasMoved) onMove([x - from[0], y - from[1]], stage);
    };
    addEventListener('pointermove', follow('moving'), letGo);
    addEventListener('pointerup', follow('dropped'), letGo);
    addEventListener('pointercancel', follow('cancelled'), letGo);
  };
  const press = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow && !CHOOSING_KEYS.includes(event.key)) return;
    event.preventDefault();
    onChoose();
    const step = event.shiftKey ? 10 : 1;
    if (arrow) onMove([arrow[0] * step, arrow[1] * step], 'nudged');
  };
  const click = (event: MouseEvent): void => {
    event.stopPropagation();
    if (event.currentTarget instanceof SVGGElement) event.currentTarget.focus({ preventScroll: true });
    onChoose();
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
    <g
      {...rest}
      role="button"
      tabindex={0}
      aria-label={label}
      aria-pressed={isChosen}
      data-drags={drags}
      onPointerDown={grab}
      onKeyDown={press}
      onClick={click}
    >
      {children}
    </g>
  );
}

/** A knob that keeps its size on the screen, with room for a finger around it. */
export function Knob({ at: [x, y], pixel, radius = 6 }: { at: Point; pixel: number; radius?: number }): JSX.Element {
  return (
    <>
      <circle class="reach" cx={x} cy={y} r={(radius + 8) * pixel} />
      <circle class="knob" cx={x} cy={y} r={radius * pixel} />
    </>
  );
}
