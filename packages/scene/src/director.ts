import type { Vec3 } from '@inktrack/geometry';

/** A circle of the floor to keep in view. */
export interface Shot {
  x: number;
  y: number;
  /** Its radius. */
  reachMm: number;
}

export interface Action {
  /** By seat. Undefined for a robot that has left. */
  robots: (Vec3 | undefined)[];
  /** Half the width of the part of the arena that is in play. */
  reachMm: number;
  /** Only in a contest does it matter that two robots are close. */
  isContest: boolean;
}

type Focus = { on: 'everyone' } | { on: 'pair'; seats: number[] } | { on: 'crash'; at: Vec3 };

const MARGIN_MM = 350;
const LEAST_REACH_MM = { wide: 1100, close: 700 };
/** Two distances, so that a pair on the edge does not switch the camera back and forth. */
const ENCOUNTER_MM = { begins: 450, ends: 900 };
const HOLD_SECONDS = { everyone: 4, leastPair: 2.5, mostPair: 6, crash: 2.2 };
const EASE_PER_SECOND = 3;

const apart = (a: Vec3, b: Vec3): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function around(points: Vec3[], leastMm: number): Shot {
  const [x, y] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return (Math.min(...values) + Math.max(...values)) / 2;
  });
  return { x, y, reachMm: Math.max(leastMm, ...points.map((point) => apart(point, [x, y, 0]) + MARGIN_MM)) };
}

function closestPair(robots: Action['robots']): number[] | undefined {
  let closest: number[] | undefined;
  let least = ENCOUNTER_MM.begins;
  robots.forEach((a, i) => {
    robots.forEach((b, j) => {
      if (!a || !b || j <= i || apart(a, b) >= least) return;
      least = apart(a, b);
      closest = [i, j];
    });
  });
  return closest;
}

/** Decides what the automatic camera looks at. It holds each shot for a while, and shows everyone between close-ups. */
export class Director {
  private focus: Focus = { on: 'everyone' };
  private heldSeconds = 0;
  private shot: Shot | undefined;

  /** Forgets the past, as after a seek. */
  cut(): void {
    this.turnTo({ on: 'everyone' });
    this.shot = undefined;
  }

  noteCrash(seat: number, at: Vec3): void {
    const { focus } = this;
    const isFree = focus.on === 'everyone' && this.heldSeconds >= HOLD_SECONDS.everyone / 2;
    if (isFree || (focus.on === 'pair' && focus.seats.includes(seat))) this.turnTo({ on: 'crash', at });
  }

  update(seconds: number, action: Action): Shot {
    this.heldSeconds += seconds;
    this.choose(action);
    const goal = this.goal(action);
    const from = this.shot ?? goal;
    const share = 1 - Math.exp(-EASE_PER_SECOND * seconds);
    const ease = (key: keyof Shot): number => from[key] + share * (goal[key] - from[key]);
    this.shot = { x: ease('x'), y: ease('y'), reachMm: ease('reachMm') };
    return this.shot;
  }

  private turnTo(focus: Focus): void {
    this.focus = focus;
    this.heldSeconds = 0;
  }

  private choose({ robots, isContest }: Action): void {
    const { focus, heldSeconds } = this;
    if (focus.on === 'everyone') {
      const seats = isContest && heldSeconds >= HOLD_SECONDS.everyone && closestPair(robots);
      if (seats) this.turnTo({ on: 'pair', seats });
    } else if (focus.on === 'pair') {
      const [a, b] = focus.seats.map((seat) => robots[seat]);
      const isOver = !a || !b || apart(a, b) > ENCOUNTER_MM.ends;
      if (heldSeconds >= (isOver ? HOLD_SECONDS.leastPair : HOLD_SECONDS.mostPair)) this.turnTo({ on: 'everyone' });
    } else if (heldSeconds >= HOLD_SECONDS.crash) {
      this.turnTo({ on: 'everyone' });
    }
  }

  private goal({ robots, reachMm }: Action): Shot {
    const { focus } = this;
    if (focus.on === 'crash') return around([focus.at], LEAST_REACH_MM.close);
    const cast = focus.on === 'pair' ? focus.seats.map((seat) => robots[seat]) : robots;
    const points = cast.filter((point) => point !== undefined);
    if (points.length === 0) return { x: 0, y: 0, reachMm };
    return around(points, focus.on === 'pair' ? LEAST_REACH_MM.close : Math.min(reachMm, LEAST_REACH_MM.wide));
  }
}
