import type { Start } from '@inktrack/formats';
import { atan2Deg, clamp, cosDeg, sinDeg, type Vec3, wrapDeg } from '@inktrack/geometry';
import type { Pixel } from '@inktrack/scene';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { text } from '../text.ts';
import { useEachPicture } from './each-picture.ts';
import { levelAfterCarrying } from './start-level.ts';
import type { Workbench } from './workbench.ts';

const SNAP = { mm: 10, degrees: 5 };
/** Keeps the robot clear of the walls. */
const MARGIN_MM = 100;
const KNOB = { aheadMm: 190, leastPixels: 58 };
const KEY_PAUSE_MS = 400;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

type Handle = 'move' | 'turn';

const snapped = (value: number, step: number): number => step * Math.round(value / step) + 0;

/** Between runs, one handle on the robot moves its start, and another ahead of it turns it. */
export function StartHandles({ workbench }: { workbench: Workbench }): JSX.Element {
  const { screen } = workbench;
  const layer = useRef<HTMLDivElement>(null);
  const grip = useRef<{ dx: number; dy: number } | undefined>(undefined);
  const held = useRef<Start | undefined>(undefined);
  const origin = useRef<Vec3>([0, 0, 0]);
  const keyTimer = useRef<number | undefined>(undefined);
  useEffect(() => () => clearTimeout(keyTimer.current), []);

  useEachPicture(screen, (viewer) => {
    const [move, turn, label] = layer.current?.querySelectorAll<HTMLElement>(':scope > *') ?? [];
    const place = viewer.placeOf(0);
    const z = viewer.heightOf(0);
    const at = place && viewer.lens.project([place.x, place.y, z]);
    const ahead =
      place &&
      viewer.lens.project([
        place.x + KNOB.aheadMm * sinDeg(place.heading),
        place.y + KNOB.aheadMm * cosDeg(place.heading),
        z,
      ]);
    if (layer.current) layer.current.hidden = !ahead || !at;
    if (!at || !ahead || !move) return;
    const stretch = Math.max(1, KNOB.leastPixels / Math.hypot(ahead.x - at.x, ahead.y - at.y));
    for (const element of [move, label]) element.style.translate = `${at.x}px ${at.y}px`;
    turn.style.translate = `${at.x + stretch * (ahead.x - at.x)}px ${at.y + stretch * (ahead.y - at.y)}px`;
    const words = held.current ? text.workbench.startAt(held.current) : '';
    if (label.textContent !== words) label.textContent = words;
  });

  const hold = ({ x, y, heading }: Start): void => {
    const [across, along] = (screen.stage.peek()?.arena.size ?? [0, 0]).map((side) => side / 2 - MARGIN_MM);
    const [viewer, stage, from] = [screen.viewer.peek(), screen.stage.peek(), workbench.place()];
    if (!viewer || !stage || !from) return;
    if (!held.current) origin.current = [from.x, from.y, viewer.heightOf(0)];
    const place = {
      x: snapped(clamp(x, -across, across), SNAP.mm),
      y: snapped(clamp(y, -along, along), SNAP.mm),
      heading: wrapDeg(snapped(heading, SNAP.degrees)),
    };
    const z = levelAfterCarrying(stage.arena, origin.current, place.x, place.y);
    held.current = z === undefined ? place : { ...place, z };
    viewer.carry(held.current);
  };
  const letGo = (keep: boolean): void => {
    if (held.current && keep) workbench.setUp({ start: held.current });
    else if (held.current) screen.viewer.peek()?.carry(undefined);
    held.current = undefined;
    grip.current = undefined;
  };
  const pointAt = ({ clientX, clientY }: PointerEvent) => {
    const { left = 0, top = 0 } = layer.current?.getBoundingClientRect() ?? {};
    const pixel: Pixel = { x: clientX - left, y: clientY - top };
    const viewer = screen.viewer.peek();
    return viewer?.lens.pick(pixel, held.current ? origin.current[2] : viewer.heightOf(0));
  };

  const eventsOf = (handle: Handle): JSX.IntrinsicElements['button'] => ({
    onPointerDown(event) {
      const [point, place] = [pointAt(event), workbench.place()];
      if (!point || !place) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      grip.current = { dx: place.x - point[0], dy: place.y - point[1] };
    },
    onPointerMove(event) {
      const [point, place] = [grip.current && pointAt(event), workbench.place()];
      if (!grip.current || !point || !place) return;
      const [x, y] = point;
      if (handle === 'move') hold({ ...place, x: x + grip.current.dx, y: y + grip.current.dy });
      else hold({ ...place, heading: atan2Deg(x - place.x, y - place.y) });
    },
    onPointerUp: () => letGo(true),
    onPointerCancel: () => letGo(false),
    onKeyDown(event) {
      const [arrow, place] = [ARROWS[event.key], workbench.place()];
      if (event.key === 'Escape') letGo(false);
      if (!arrow || !place) return;
      event.preventDefault();
      const [right, up] = arrow.map((step) => step * (event.shiftKey ? 9 + Number(handle === 'move') : 1));
      if (handle === 'move') hold({ ...place, x: place.x + right * SNAP.mm, y: place.y + up * SNAP.mm });
      else hold({ ...place, heading: place.heading + (right - up) * SNAP.degrees });
      clearTimeout(keyTimer.current);
      keyTimer.current = window.setTimeout(() => letGo(true), KEY_PAUSE_MS);
    },
  });

  return (
    <div class="layer handles" ref={layer} hidden>
      <button
        type="button"
        class="move"
        aria-label={text.workbench.moveStart}
        title={text.workbench.moveStart}
        {...eventsOf('move')}
      />
      <button
        type="button"
        class="turn"
        aria-label={text.workbench.turnStart}
        title={text.workbench.turnStart}
        {...eventsOf('turn')}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M19 12a7 7 0 1 1-2.5-5.4M17 2.5v4.5h-4.5" />
        </svg>
      </button>
      <p class="pill" role="status" />
    </div>
  );
}
