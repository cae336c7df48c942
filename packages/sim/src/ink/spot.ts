import { BOUNDARY_BAND } from '@inktrack/formats';
import {
  blue,
  green,
  length2,
  type Rgb,
  red,
  rgb,
  SPOT_RADIUS_MM,
  SPOT_SAMPLES,
  SPOT_X,
  SPOT_Y,
} from '@inktrack/geometry';
import type { Mat } from '../mat/mat.ts';
import { type Baked, MIXED } from './baked.ts';
import { Shape } from './shapes.ts';

const BARE = -0x8000_0000;
const NO_INK = -1;

/**
 * The colour at each sample of a colour sensor's spot, laid from the bottom up.
 *
 * A coat is all the ink of one index, added in any order. It nearly always has one colour, and then it is enough to mark
 * the samples that it covers. If it has several, it must be added again, to rank what lies on top at each sample.
 */
export class Spot {
  u = 0;
  v = 0;
  readonly colors = new Int32Array(SPOT_SAMPLES);
  private ground: Rgb = 0;
  /** Most spots are on bare ground, and then the samples are never touched. */
  private sampled = false;
  private readonly marks = new Uint8Array(SPOT_SAMPLES);
  private markedColor: Rgb = NO_INK;
  private readonly orders = new Int32Array(SPOT_SAMPLES);
  private isRanking = false;
  /** The orders of the segments that are marked, since one can lie in several of the spot's cells. */
  private readonly met: number[] = [];
  private metCount = 0;

  begin(u: number, v: number, ground: Rgb): void {
    this.u = u;
    this.v = v;
    this.ground = ground;
    this.sampled = false;
  }

  addMat(mat: Mat): void {
    this.sampled = true;
    for (let i = 0; i < SPOT_SAMPLES; i++) this.colors[i] = mat.colorAt(this.u + SPOT_X[i], this.v + SPOT_Y[i]);
  }

  /** The same test as `covers`, in the segment's own axes. It has no branch for each sample, since none could be predicted. */
  addShape(shapes: number[], at: number): void {
    const toU = this.u - shapes[at + Shape.x];
    const toV = this.v - shapes[at + Shape.y];
    const alongX = shapes[at + Shape.alongX];
    const alongY = shapes[at + Shape.alongY];
    const half = shapes[at + Shape.half];
    const radius = shapes[at + Shape.radius];
    const centreAlong = toU * alongX + toV * alongY - half;
    const centreAside = toU * alongY - toV * alongX;
    const reach = radius + SPOT_RADIUS_MM;
    if (distanceSq(centreAlong, centreAside, half) > reach * reach) return;
    const order = shapes[at + Shape.order] | 0;
    if (this.hasMet(order)) return;
    const { marks } = this;
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const x = SPOT_X[i];
      const y = SPOT_Y[i];
      const along = centreAlong + x * alongX + y * alongY;
      const aside = centreAside + x * alongY - y * alongX;
      marks[i] |= +(distanceSq(along, aside, half) <= radius * radius);
    }
    const color = shapes[at + Shape.color] | 0;
    this.noteColor(color);
    if (!this.isRanking) return;
    for (let i = 0; i < SPOT_SAMPLES; i++) if (marks[i]) this.rank(i, order, color);
    marks.fill(0);
  }

  addBaked(baked: Baked): void {
    const { u, v, marks } = this;
    this.noteColor(baked.color);
    if (!this.isRanking) {
      for (let i = 0; i < SPOT_SAMPLES; i++) marks[i] |= baked.inkAt(u + SPOT_X[i], v + SPOT_Y[i]);
      return;
    }
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const segment = baked.topAt(u + SPOT_X[i], v + SPOT_Y[i]);
      if (segment) this.rank(i, segment.order, segment.style.color);
    }
  }

  /** Lays the ink that has been added since it was last called. If it returns false, add the same ink and call it again. */
  layCoat(): boolean {
    const { markedColor, marks, colors, isRanking } = this;
    if (markedColor === NO_INK) return true;
    this.markedColor = NO_INK;
    this.metCount = 0;
    this.isRanking = !isRanking && markedColor === MIXED;
    if (isRanking) return true;
    this.sample();
    if (this.isRanking) {
      marks.fill(0);
      this.orders.fill(BARE);
      return false;
    }
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      colors[i] += marks[i] * (markedColor - colors[i]);
      marks[i] = 0;
    }
    return true;
  }

  addBoundary(radiusMm: number): void {
    const { u, v } = this;
    if (length2(u, v) < radiusMm - SPOT_RADIUS_MM) return;
    this.sample();
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const beyond = length2(u + SPOT_X[i], v + SPOT_Y[i]) - radiusMm;
      if (beyond >= 0 && beyond <= BOUNDARY_BAND.widthMm) this.colors[i] = BOUNDARY_BAND.color;
    }
  }

  mean(): Rgb {
    if (!this.sampled) return this.ground;
    let reds = 0;
    let greens = 0;
    let blues = 0;
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const color = this.colors[i];
      reds += red(color);
      greens += green(color);
      blues += blue(color);
    }
    return rgb(reds / SPOT_SAMPLES, greens / SPOT_SAMPLES, blues / SPOT_SAMPLES);
  }

  private hasMet(order: number): boolean {
    for (let i = 0; i < this.metCount; i++) if (this.met[i] === order) return true;
    this.met[this.metCount++] = order;
    return false;
  }

  private noteColor(color: Rgb): void {
    this.markedColor = this.markedColor === NO_INK || this.markedColor === color ? color : MIXED;
  }

  private rank(sample: number, order: number, color: Rgb): void {
    if (this.orders[sample] > order) return;
    this.orders[sample] = order;
    this.colors[sample] = color;
  }

  private sample(): void {
    if (this.sampled) return;
    this.sampled = true;
    for (let i = 0; i < SPOT_SAMPLES; i++) this.colors[i] = this.ground;
  }
}

/** From a line that reaches `half` to either side of the origin. */
function distanceSq(along: number, aside: number, half: number): number {
  const past = Math.abs(along) - half;
  const beyond = (past + Math.abs(past)) / 2;
  return aside * aside + beyond * beyond;
}
