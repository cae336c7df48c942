import { BOUNDARY_BAND } from '@inktrack/formats';
import {
  blue,
  centreLineDistanceSq,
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
import type { Cell } from './cell.ts';
import type { Segment } from './segment.ts';

const BARE = -0x8000_0000;

/** What lies on top at each sample of a colour sensor's spot. Ink can be added in any order. */
export class Spot {
  u = 0;
  v = 0;
  readonly colors = new Int32Array(SPOT_SAMPLES);
  private readonly orders = new Int32Array(SPOT_SAMPLES);
  private ground: Rgb = 0;
  /** Most spots are on bare ground, and then the samples are never touched. */
  private sampled = false;

  begin(u: number, v: number, ground: Rgb): void {
    this.u = u;
    this.v = v;
    this.ground = ground;
    this.sampled = false;
  }

  /** The mat lies under everything, so add it first. */
  addMat(mat: Mat): void {
    this.sample();
    for (let i = 0; i < SPOT_SAMPLES; i++) this.colors[i] = mat.colorAt(this.u + SPOT_X[i], this.v + SPOT_Y[i]);
  }

  addSegment(segment: Segment): void {
    const { u, v, orders, colors } = this;
    const { radius, order } = segment;
    const reach = radius + SPOT_RADIUS_MM;
    if (centreLineDistanceSq(segment, u, v) > reach * reach) return;
    this.sample();
    // The same test as `covers`, in the segment's own axes, with all that the samples share worked out once.
    const length = length2(segment.bx - segment.ax, segment.by - segment.ay);
    const alongX = length > 0 ? (segment.bx - segment.ax) / length : 1;
    const alongY = length > 0 ? (segment.by - segment.ay) / length : 0;
    const half = length / 2;
    const centreAlong = (u - segment.ax) * alongX + (v - segment.ay) * alongY - half;
    const centreAside = (u - segment.ax) * alongY - (v - segment.ay) * alongX;
    const { color } = segment.style;
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      if (orders[i] > order) continue;
      const aside = centreAside + SPOT_X[i] * alongY - SPOT_Y[i] * alongX;
      const beyond = Math.abs(centreAlong + SPOT_X[i] * alongX + SPOT_Y[i] * alongY) - half;
      if (aside * aside + (beyond > 0 ? beyond * beyond : 0) > radius * radius) continue;
      orders[i] = order;
      colors[i] = color;
    }
  }

  addBaked(cell: Cell): void {
    const { u, v, orders, colors } = this;
    this.sample();
    for (let i = 0; i < SPOT_SAMPLES; i++) {
      const segment = cell.bakedAt(u + SPOT_X[i], v + SPOT_Y[i]);
      if (!segment || orders[i] > segment.order) continue;
      orders[i] = segment.order;
      colors[i] = segment.style.color;
    }
  }

  /** The boundary lies over everything, so add it last. */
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

  private sample(): void {
    if (this.sampled) return;
    this.sampled = true;
    this.orders.fill(BARE);
    this.colors.fill(this.ground);
  }
}
