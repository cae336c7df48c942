import type { Season } from '@inktrack/formats';
import { atan2Deg, type Place, type Point, placed, rotate } from '@inktrack/geometry';
import type { Pixel, Viewer } from '@inktrack/scene';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Screen } from '../../match/screen.ts';
import { fll } from '../../text/fll.ts';
import { useEachPicture } from '../../workbench/each-picture.ts';
import { type Hands, ROBOT } from './hands.ts';
import { SNAP, type Standing, standingOf } from './placing.ts';

const KNOB = { aheadMm: 250, leastPixels: 64 };
const KEY_PAUSE_MS = 350;
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Something that can be picked up, as it lies on the screen. */
interface Mark {
  id: string;
  at: Pixel;
  knob: Pixel;
  points: string;
  standing: Standing;
}

function placeOf(id: string, hands: Hands, viewer: Viewer): Place | undefined {
  const held = hands.held.peek();
  if (held?.id === id) return held.place;
  if (id === ROBOT) return viewer.placeOf(0);
  const thing = hands.things.peek().find((each) => each.id === id);
  const pose = thing && viewer.poseOfProp(thing.index);
  if (!pose) return undefined;
  const [east, north] = rotate(pose.rotation, [0, 1, 0]);
  return { x: pose.position[0], y: pose.position[1], heading: atan2Deg(east, north) };
}

function marksOf(hands: Hands, viewer: Viewer, season: Season): Mark[] {
  const ids = [...(hands.canMoveRobot.peek() ? [ROBOT] : []), ...hands.things.peek().map(({ id }) => id)];
  return ids.flatMap((id) => {
    const place = placeOf(id, hands, viewer);
    if (!place) return [];
    const outline = hands.outlineOf(id);
    const [at, ahead, ...corners] = placed([[0, 0], [0, KNOB.aheadMm], ...outline], place).map(([x, y]) => {
      const pixel = viewer.lens.project([x, y, 0]);
      return pixel && { x: Math.round(pixel.x), y: Math.round(pixel.y) };
    });
    if (!at || !ahead) return [];
    const stretch = Math.max(1, KNOB.leastPixels / Math.max(1, Math.hypot(ahead.x - at.x, ahead.y - at.y)));
    const knob = { x: at.x + stretch * (ahead.x - at.x), y: at.y + stretch * (ahead.y - at.y) };
    const points = corners.flatMap((corner) => (corner ? [`${corner.x},${corner.y}`] : [])).join(' ');
    const own = standingOf(place, outline, season);
    // Once the robot is put down, the server also knows of its load and of a raised arm.
    const state = id === ROBOT && !hands.held.peek() ? hands.state.peek() : undefined;
    const standing = state ? (state.canLaunch ? 'launchArea' : 'home') : own;
    return [{ id, at, knob, points, standing }];
  });
}

const moved = ({ x, y }: Pixel): { translate: string } => ({ translate: `${x}px ${y}px` });

/** Handles over the picture, which move and turn the robot and the loose things in home. */
export function Handles({ hands, screen, season }: { hands: Hands; screen: Screen; season: Season }): JSX.Element {
  const layer = useRef<HTMLDivElement>(null);
  const grip = useRef<Point | undefined>(undefined);
  const marks = useSignal<Mark[]>([]);
  const chosen = useSignal(ROBOT);
  useEachPicture(screen, (viewer) => {
    const now = marksOf(hands, viewer, season);
    if (JSON.stringify(now) !== JSON.stringify(marks.peek())) marks.value = now;
  });

  const eventsOf = (id: string, handle: 'move' | 'turn'): JSX.IntrinsicElements['button'] => {
    const viewer = screen.viewer.peek();
    const pointAt = ({ clientX, clientY }: PointerEvent) => {
      const { left = 0, top = 0 } = layer.current?.getBoundingClientRect() ?? {};
      return viewer?.lens.pick({ x: clientX - left, y: clientY - top });
    };
    const place = (): Place | undefined => viewer && placeOf(id, hands, viewer);
    return {
      onFocus: () => (chosen.value = id),
      onPointerDown(event) {
        const [point, from] = [pointAt(event), place()];
        if (!point || !from) return;
        hands.putDown();
        chosen.value = id;
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = [from.x - point[0], from.y - point[1]];
      },
      onPointerMove(event) {
        const [point, from] = [pointAt(event), place()];
        if (!grip.current || !point || !from) return;
        if (handle === 'move')
          hands.hold(id, { ...from, x: point[0] + grip.current[0], y: point[1] + grip.current[1] });
        else hands.hold(id, { ...from, heading: atan2Deg(point[0] - from.x, point[1] - from.y) });
      },
      onPointerUp() {
        grip.current = undefined;
        hands.putDown();
      },
      onPointerCancel() {
        grip.current = undefined;
        hands.drop();
      },
      onBlur: () => grip.current ?? hands.putDown(),
      onKeyDown(event) {
        const [arrow, from] = [ARROWS[event.key], place()];
        if (event.key === 'Escape') hands.drop();
        if (!arrow || !from) return;
        event.preventDefault();
        const step = event.shiftKey ? 1 : handle === 'move' ? SNAP.mm : SNAP.degrees;
        const [right, up] = [arrow[0] * step, arrow[1] * step];
        if (handle === 'move') hands.hold(id, { ...from, x: from.x + right, y: from.y + up }, true);
        else hands.hold(id, { ...from, heading: from.heading + right - up }, true);
        hands.putDown(KEY_PAUSE_MS);
      },
    };
  };

  const nameOf = (id: string): string => hands.things.value.find((each) => each.id === id)?.name ?? fll.table.theRobot;
  const turnable = marks.value.filter(({ id }) => id === ROBOT || id === chosen.value);
  const robot = marks.value.find(({ id }) => id === ROBOT);
  return (
    <div class="layer table-handles" ref={layer}>
      <svg class="layer" aria-hidden="true">
        {marks.value.map(({ id, points, standing }) => (
          <polygon
            key={id}
            points={points}
            data-standing={id !== ROBOT && standing === 'home' ? 'launchArea' : standing}
          />
        ))}
        {turnable.map(({ id, at, knob }) => (
          <line key={id} x1={at.x} y1={at.y} x2={knob.x} y2={knob.y} />
        ))}
      </svg>
      {marks.value.map(({ id, at }) => {
        const label = fll.table.move(nameOf(id));
        return (
          <button
            key={id}
            type="button"
            class={id === ROBOT ? 'move robot' : 'move'}
            style={moved(at)}
            aria-label={label}
            title={label}
            {...eventsOf(id, 'move')}
          />
        );
      })}
      {turnable.map(({ id, knob }) => (
        <button
          key={id}
          type="button"
          class="turn"
          style={moved(knob)}
          aria-label={fll.table.turn(nameOf(id))}
          title={fll.table.turn(nameOf(id))}
          {...eventsOf(id, 'turn')}
        >
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M19 12a7 7 0 1 1-2.5-5.4M17 2.5v4.5h-4.5" />
          </svg>
        </button>
      ))}
      {robot && (
        <p class="pill standing" role="status" data-standing={robot.standing}>
          {fll.table.standings[robot.standing]}
        </p>
      )}
    </div>
  );
}
