// One watcher for each condition that a goal can have.
import { type Goal, LESSON_LIMITS, type Point } from '@inktrack/formats/lesson';
import { atan2Deg, length2, wrapDeg } from '@inktrack/geometry';
import { distanceTo, type Shortfall, type Stretch, stretchesOf, type Watcher } from './watcher.ts';

export type Condition = keyof Goal;
type Terms = Required<Goal>;

/** A robot that stands this long has stopped, even if its program goes on. */
const STOPPED_SECONDS = 1;
/** Enough to find words that were printed in pieces. */
const KEPT_CHARACTERS = 400;

/** A pen that goes down and stays leaves a dot, which is no drawing. */
const DOT_MM = 5;

const MOVING: Shortfall = { kind: 'moving' };

function visit({ places, within }: Terms['visit']): Watcher {
  let reached = 0;
  let nearestMm = Infinity;
  return {
    see({ moved }) {
      if (reached === places.length) return;
      nearestMm = Math.min(nearestMm, distanceTo(moved, places[reached]));
      if (nearestMm > within) return;
      reached++;
      nearestMm = reached < places.length ? distanceTo([moved[1], moved[1]], places[reached]) : 0;
    },
    lacks: () =>
      reached < places.length ? { kind: 'unvisited', place: reached + 1, nearestMm: Math.round(nearestMm) } : undefined,
  };
}

/** Both ends, and points between them at most `gapMm` apart. */
function pointsAlong([[ax, ay], [bx, by]]: Stretch, gapMm: number): Point[] {
  const parts = Math.max(1, Math.ceil(length2(bx - ax, by - ay) / gapMm));
  return Array.from({ length: parts + 1 }, (_, i) => [ax + ((bx - ax) * i) / parts, ay + ((by - ay) * i) / parts]);
}

/** All of the shape is near ink, and all the ink is near the shape. The order and the direction are free. */
function draw({ points, within }: Terms['draw']): Watcher {
  const sides = stretchesOf(points);
  const all = sides.flatMap((side) => pointsAlong(side, within / 2));
  const isOnShape = (point: Point): boolean => sides.some((side) => distanceTo(side, point) <= within);
  let bare = all;
  let inkMm = 0;
  let hasStrayed = false;
  return {
    see({ ink }) {
      for (const stretch of ink) {
        inkMm += distanceTo([stretch[0], stretch[0]], stretch[1]);
        hasStrayed ||= !pointsAlong(stretch, within / 2).every(isOnShape);
        bare = bare.filter((point) => distanceTo(stretch, point) > within);
      }
    },
    lacks() {
      if (hasStrayed) return { kind: 'strayInk' };
      if (bare.length === 0) return undefined;
      if (inkMm < DOT_MM) return { kind: 'noInk' };
      return { kind: 'partlyDrawn', percent: Math.floor(100 * (1 - bare.length / all.length)) };
    },
  };
}

function stayNear({ points, within }: Terms['stayNear']): Watcher {
  const line = stretchesOf(points);
  let left: Shortfall | undefined;
  return {
    see({ moved: [, place], seconds }) {
      if (!left && line.every((stretch) => distanceTo(stretch, place) > within)) left = { kind: 'offLine', seconds };
    },
    lacks: () => left,
  };
}

function travel(leastMm: number): Watcher {
  let mm = 0;
  return {
    see({ moved: [from, to] }) {
      mm += length2(to[0] - from[0], to[1] - from[1]);
    },
    lacks: () => (mm < leastMm ? { kind: 'tooShort', mm: Math.floor(mm) } : undefined),
  };
}

const endAt = ({ place, within }: Terms['endAt']): Watcher => ({
  lacks({ moved: [, [x, y]], heading, stillSeconds }) {
    const [east, north] = [place[0] - x, place[1] - y];
    const mm = length2(east, north);
    if (mm <= within) return stillSeconds < STOPPED_SECONDS ? MOVING : undefined;
    const quarter = Math.round(wrapDeg(atan2Deg(east, north) - heading) / 90);
    const side = (['behind', 'left', 'ahead', 'right', 'behind'] as const)[quarter + 2];
    return { kind: 'away', mm: Math.round(mm), side };
  },
});

const face = (wanted: Terms['face']): Watcher => ({
  lacks({ heading, stillSeconds }) {
    const degrees = wrapDeg(wanted.heading - heading);
    if (Math.abs(degrees) > wanted.within) return { kind: 'askew', degrees: Math.round(degrees) };
    return stillSeconds < STOPPED_SECONDS ? MOVING : undefined;
  },
});

const rest = (seconds: number): Watcher => ({
  lacks({ hasMoved, stillSeconds }) {
    if (!hasMoved) return { kind: 'neverMoved' };
    return stillSeconds < seconds ? MOVING : undefined;
  },
});

function print(wanted: Terms['print']): Watcher {
  const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ');
  // A number counts once something follows it, since the rest of it may be yet to come.
  const isIn = (text: string): boolean =>
    typeof wanted === 'string'
      ? plain(text).includes(plain(wanted))
      : [...text.matchAll(/(-?\d+(?:\.\d*)?)(.?)/gs)].some(
          ([, digits, next]) => next !== '' && Math.abs(Number(digits) - wanted.number) <= wanted.within,
        );
  let latest = '';
  let shortfall: Shortfall | undefined = { kind: 'silent' };
  return {
    hear(printed) {
      if (!shortfall) return;
      latest += printed;
      shortfall = isIn(latest) ? undefined : { kind: 'otherWords' };
      // The end of a number that is cut through would read as another number.
      if (latest.length > KEPT_CHARACTERS) latest = latest.slice(-KEPT_CHARACTERS).replace(/^[\d.]+/, '');
    },
    lacks: () => shortfall,
  };
}

const survive = (least: number): Watcher => ({
  lacks: ({ seconds, out, hasWon }) => (hasWon || (!out && seconds >= least) ? undefined : { kind: 'lasted', seconds }),
});

const win = (): Watcher => ({
  lacks: ({ hasWon, rivalsLeft }) => (hasWon ? undefined : { kind: 'rivalsLeft', count: rivalsLeft }),
});

const inTime = (most: number): Watcher => ({ lacks: ({ seconds }) => (seconds > most ? { kind: 'late' } : undefined) });

/** In the order in which a page lists them. */
const WATCHERS: { [Name in Condition]: (terms: Terms[Name]) => Watcher } = {
  visit,
  draw,
  stayNear,
  travel,
  endAt,
  face,
  rest,
  print,
  survive,
  win,
  seconds: inTime,
};

const isCondition = (name: string): name is Condition => Object.hasOwn(WATCHERS, name);

export const conditionsOf = (goal: Goal): Condition[] =>
  Object.keys(WATCHERS)
    .filter(isCondition)
    .filter((name) => goal[name] !== undefined);

/** Every goal has a time limit, so that a program that never ends gets an answer too. */
export function watchersOf(written: Goal): [Condition, Watcher][] {
  const goal: Partial<Terms> = { ...written, seconds: written.seconds ?? LESSON_LIMITS.usualSeconds };
  const watch = <Name extends Condition>(name: Name): [Condition, Watcher][] => {
    const terms: Terms[Name] | undefined = goal[name];
    return terms === undefined ? [] : [[name, WATCHERS[name](terms)]];
  };
  return conditionsOf(goal).flatMap(watch);
}
