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

/** Some of a spot's 64 samples, with a bit for each, and their colour. */
interface Patch {
  low: number;
  high: number;
  color: Rgb;
}

export const holds = (low: number, high: number, sample: number): boolean =>
  (((sample < 32 ? low : high) >>> (sample & 31)) & 1) === 1;

const lowBits = (count: number): number => (count <= 0 ? 0 : -1 >>> (32 - Math.min(32, count))) | 0;

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x5555_5555);
  const fours = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

/** From a line that reaches `half` to either side of the origin. It has no branch, since none could be predicted. */
function distanceSq(along: number, aside: number, half: number): number {
  const past = Math.abs(along) - half;
  const beyond = 0.5 * (past + Math.abs(past));
  return aside * aside + beyond * beyond;
}

/**
 * What lies under a colour sensor's spot, laid from the bottom up.
 *
 * A coat is all the ink of one index, added in any order. It nearly always has one colour, and so makes one patch. If it
 * has several, it must be added again, to rank what lies on top at each sample.
 */
export class Spot {
  u = 0;
  v = 0;
  /** Only the first `patchCount` are this spot's. The rest wait to be used again. */
  readonly patches: Patch[] = [];
  patchCount = 0;
  private readonly coat: Patch = { low: 0, high: 0, color: NO_INK };
  /** The orders of the coat's segments, since one can lie in several of the spot's cells. */
  private readonly met: number[] = [];
  private metCount = 0;
  private isRanking = false;
  private reds = 0;
  private greens = 0;
  private blues = 0;
  private readonly tops = { orders: new Int32Array(SPOT_SAMPLES), colors: new Int32Array(SPOT_SAMPLES) };

  begin(u: number, v: number): void {
    this.u = u;
    this.v = v;
    this.patchCount = 0;
  }

  addShape(shapes: Float64Array, order: number): void {
    const at = order * Shape.size;
    const toU = this.u - shapes[at + Shape.x];
    const toV = this.v - shapes[at + Shape.y];
    const along = toU * shapes[at + Shape.alongX] + toV * shapes[at + Shape.alongY] - shapes[at + Shape.half];
    const aside = toU * shapes[at + Shape.alongY] - toV * shapes[at + Shape.alongX];
    const reach = shapes[at + Shape.radius] + SPOT_RADIUS_MM;
    if (distanceSq(along, aside, shapes[at + Shape.half]) <= reach * reach && !this.hasMet(order))
      this.sample(shapes, order);
  }

  addBaked(baked: Baked): void {
    const { u, v } = this;
    let low = 0;
    let high = 0;
    for (let i = 0; i < 32; i++) {
      low |= baked.inkAt(u + SPOT_X[i], v + SPOT_Y[i]) << i;
      high |= baked.inkAt(u + SPOT_X[i + 32], v + SPOT_Y[i + 32]) << i;
    }
    this.addToCoat(low, high, baked.color);
    if (!this.isRanking) return;
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const segment = baked.topAt(u + SPOT_X[i], v + SPOT_Y[i]);
      if (segment) this.rank(i, segment.order, segment.style.color);
    }
  }

  /** Lays the ink that has been added since it was last called. If it returns false, add the same ink and call it again. */
  layCoat(): boolean {
    const { coat, tops, isRanking } = this;
    this.metCount = 0;
    if (coat.color === NO_INK) return true;
    const { low, high, color } = coat;
    coat.low = 0;
    coat.high = 0;
    coat.color = NO_INK;
    this.isRanking = !isRanking && color === MIXED;
    if (this.isRanking) tops.orders.fill(BARE);
    else if (!isRanking) this.lay(low, high, color);
    else for (let i = 0; i < SPOT_SAMPLES; i++) if (holds(low, high, i)) this.laySample(i, tops.colors[i]);
    return !this.isRanking;
  }

  addBoundary(radiusMm: number): void {
    const { u, v } = this;
    if (length2(u, v) < radiusMm - SPOT_RADIUS_MM) return;
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const beyond = length2(u + SPOT_X[i], v + SPOT_Y[i]) - radiusMm;
      if (beyond >= 0 && beyond <= BOUNDARY_BAND.widthMm) this.laySample(i, BOUNDARY_BAND.color);
    }
  }

  /** Where no patch lies, the mat shows if there is one, and otherwise the ground. */
  mean(ground: Rgb, mat: Mat | undefined): Rgb {
    const { patches, patchCount } = this;
    if (patchCount === 0 && !mat) return ground;
    let bareLow = -1;
    let bareHigh = -1;
    this.reds = 0;
    this.greens = 0;
    this.blues = 0;
    for (let i = patchCount - 1; i >= 0; i--) {
      const { low, high, color } = patches[i];
      this.count(color, countBits(low & bareLow) + countBits(high & bareHigh));
      bareLow &= ~low;
      bareHigh &= ~high;
    }
    if (!mat) this.count(ground, countBits(bareLow) + countBits(bareHigh));
    for (let i = 0; mat && i < SPOT_SAMPLES; i++)
      if (holds(bareLow, bareHigh, i)) this.count(mat.colorAt(this.u + SPOT_X[i], this.v + SPOT_Y[i]), 1);
    return rgb(this.reds / SPOT_SAMPLES, this.greens / SPOT_SAMPLES, this.blues / SPOT_SAMPLES);
  }

  /** The same test as `covers`, in the segment's own axes. */
  private sample(shapes: Float64Array, order: number): void {
    const at = order * Shape.size;
    const toU = this.u - shapes[at + Shape.x];
    const toV = this.v - shapes[at + Shape.y];
    const alongX = shapes[at + Shape.alongX];
    const alongY = shapes[at + Shape.alongY];
    const half = shapes[at + Shape.half];
    const radius = shapes[at + Shape.radius];
    const centreAlong = toU * alongX + toV * alongY - half;
    const centreAside = toU * alongY - toV * alongX;
    // Samples count from the centre outwards, and those that are nearer to it than the ink's edge is are all alike.
    const toEdge = (Math.sqrt(distanceSq(centreAlong, centreAside, half)) - radius) / SPOT_RADIUS_MM;
    const alike = Math.min(SPOT_SAMPLES, SPOT_SAMPLES * toEdge * toEdge) | 0;
    let low = toEdge < 0 ? lowBits(alike) : 0;
    let high = toEdge < 0 ? lowBits(alike - 32) : 0;
    const [xs, ys] = [SPOT_X, SPOT_Y];
    for (let i = alike; i < SPOT_SAMPLES; i++) {
      const along = centreAlong + xs[i] * alongX + ys[i] * alongY;
      const aside = centreAside + xs[i] * alongY - ys[i] * alongX;
      const bit = +(distanceSq(along, aside, half) <= radius * radius) << i;
      if (i < 32) low |= bit;
      else high |= bit;
    }
    const color = shapes[at + Shape.color] | 0;
    this.addToCoat(low, high, color);
    if (this.isRanking) for (let i = 0; i < SPOT_SAMPLES; i++) if (holds(low, high, i)) this.rank(i, order, color);
  }

  private hasMet(order: number): boolean {
    for (let i = 0; i < this.metCount; i++) if (this.met[i] === order) return true;
    this.met[this.metCount++] = order;
    return false;
  }

  private count(color: Rgb, samples: number): void {
    this.reds += samples * red(color);
    this.greens += samples * green(color);
    this.blues += samples * blue(color);
  }

  private addToCoat(low: number, high: number, color: Rgb): void {
    if ((low | high) === 0) return;
    const { coat } = this;
    coat.low |= low;
    coat.high |= high;
    coat.color = coat.color === NO_INK || coat.color === color ? color : MIXED;
  }

  private rank(sample: number, order: number, color: Rgb): void {
    const { orders, colors } = this.tops;
    if (orders[sample] > order) return;
    orders[sample] = order;
    colors[sample] = color;
  }

  private laySample(sample: number, color: Rgb): void {
    const bit = 1 << (sample & 31);
    this.lay(sample < 32 ? bit : 0, sample < 32 ? 0 : bit, color);
  }

  private lay(low: number, high: number, color: Rgb): void {
    if (this.patchCount === this.patches.length) this.patches.push({ low, high, color });
    const patch = this.patches[this.patchCount++];
    patch.low = low;
    patch.high = high;
    patch.color = color;
  }
}
