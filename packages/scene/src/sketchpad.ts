import { type Arena, surfacesOf } from '@inktrack/formats';
import type { Vec3 } from '@inktrack/geometry';
import { inkOf, type Trail, Trails } from '@inktrack/protocol';
import type { Shot } from './director.ts';
import { LayerOrder, type Materials } from './materials.ts';
import { Strokes } from './strokes.ts';

/** An empty arena has its four walls. */
const WALLS = 4;
const FRAMING = { leastReachMm: 620, marginMm: 260 };

const isEmpty = ({ lines, objects, boundary }: Arena): boolean =>
  lines.length === 0 && objects.length <= WALLS && !boundary;

/** What a viewer remembers from one run to the next on a workbench. Earlier runs' ink is faint, and no sensor sees it. */
export class Sketchpad {
  /** Without it, earlier ink goes as soon as the next run starts. */
  keepsInk = false;
  current = new Trails();
  /** The trails of each earlier run. */
  earlier: Trail[][] = [];
  private arena: Arena | undefined;
  private strokes: Strokes | undefined;
  private hasStarted = false;
  /** Around everywhere that the robot has been, as least x and y and then most. */
  private bounds: number[] | undefined;
  private landmarks: number[] | undefined;

  constructor(private readonly materials: Materials) {}

  /** Returns whether the arena is the same as before. A keyframe from later than the start only repeats a run. */
  begin(arena: Arena, tick: number): boolean {
    const isSame = JSON.stringify(arena) === JSON.stringify(this.arena);
    if (!isSame) {
      this.clearEarlier();
      this.arena = arena;
      this.strokes = new Strokes({
        material: this.materials.ghostStroke,
        surfaces: surfacesOf(arena),
        order: LayerOrder.ghostInk,
      });
    } else if (tick === 0 && this.current.all.length > 0) {
      this.earlier.push(this.current.all);
      for (const op of inkOf(this.current.all)) this.strokes?.apply(op);
      this.strokes?.upload();
    }
    this.current = new Trails();
    this.hasStarted = false;
    return isSame;
  }

  /** Returns the part of an empty arena that is in use, since a robot would be lost in the whole. */
  update(tick: number, position: Vec3 | undefined): Shot | undefined {
    if (tick > 0 && !this.hasStarted && !this.keepsInk && this.earlier.length > 0) this.clearEarlier();
    this.hasStarted ||= tick > 0;
    if (!this.arena || !isEmpty(this.arena)) return undefined;
    this.bounds ??= this.landmarks;
    if (position) {
      const [x, y] = position;
      const [left, bottom, right, top] = this.bounds ?? [x, y, x, y];
      this.bounds = [Math.min(left, x), Math.min(bottom, y), Math.max(right, x), Math.max(top, y)];
    }
    const [left, bottom, right, top] = this.bounds ?? [0, 0, 0, 0];
    const reachMm = Math.max(FRAMING.leastReachMm, Math.max(right - left, top - bottom) / 2 + FRAMING.marginMm);
    return { x: (left + right) / 2, y: (bottom + top) / 2, reachMm };
  }

  /** For a new task: the ink so far is forgotten, and these places stay in view besides the robot. */
  keepInView(places: [x: number, y: number][]): void {
    const [xs, ys] = [0, 1].map((axis) => places.map((place) => place[axis]));
    this.landmarks =
      places.length > 0 ? [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] : undefined;
    this.clearEarlier();
    this.current = new Trails();
  }

  clearEarlier(): void {
    this.earlier = [];
    this.strokes?.clear();
    this.bounds = undefined;
  }

  restoreGraphics(): void {
    this.strokes?.uploadAll();
  }
}
