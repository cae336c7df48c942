import { bell, type Place, scramble, wrapDeg } from '@inktrack/geometry';
import type { Noise } from '@inktrack/protocol';

/** Each has numbers of its own, so that changing one size leaves the other flaws as they were. */
const SOURCES = ['hand', 'wheel', 'slip', 'backlash', 'gyro', 'reading', 'light'] as const;
type Source = (typeof SOURCES)[number];

export interface SensorFlaws {
  /** What the room multiplies colours by. */
  light: number;
  /** A reading's error, as a share. */
  errorAt(tick: number): number;
}

/** How one robot strays from the ideal. Every number depends on the seed, and none on what was asked before. */
export class Flaws {
  private readonly seed: number;
  private placings = 0;

  constructor(
    readonly sizes: Noise,
    private readonly matchSeed: number,
    seat: number,
  ) {
    this.seed = scramble(scramble(matchSeed ^ 0x51ed) + seat);
  }

  ofSensor(port: number): SensorFlaws {
    const { lightPercent, sensorPercent } = this.sizes;
    // The light is the same for every robot in the room.
    const room = bell(scramble(scramble(this.matchSeed) + SOURCES.indexOf('light')));
    return {
      light: 1 + (lightPercent / 100) * room,
      errorAt: (tick) => (sensorPercent / 100) * this.draw('reading', port, tick),
    };
  }

  /** A bell-shaped number for one of a source's items, on one tick. */
  draw(source: Source, item: number, tick = 0): number {
    return bell(scramble(scramble(scramble(this.seed + SOURCES.indexOf(source)) + item) + tick));
  }

  /** Where a hand that aims for this place puts the robot. It errs anew each time. */
  misplace({ x, y, heading }: Place): Place {
    const { placementMm, placementDeg } = this.sizes;
    const [east, north, turn] = [0, 1, 2].map((item) => this.draw('hand', item, this.placings));
    this.placings++;
    return { x: x + placementMm * east, y: y + placementMm * north, heading: wrapDeg(heading + placementDeg * turn) };
  }
}
