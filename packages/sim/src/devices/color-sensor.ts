import { blue, clamp, green, type Pose, type Rgb, red, rgb, SENSOR_RANGE_MM, spotStrength } from '@inktrack/geometry';
import type { Beam } from '@inktrack/protocol';
import type { SensorFlaws } from '../flaws.ts';
import type { Body } from '../physics/body.ts';
import { Layer } from '../physics/havok.ts';
import { beamAlong, Mount } from '../physics/ray.ts';
import type { World } from '../world.ts';

const VISIBLE = Layer.floor | Layer.solid | Layer.prop | Layer.robot | Layer.decor;

export class ColorSensor {
  private readonly mount: Mount;
  private hasSurface = false;
  private color: Rgb = 0;
  private readAtTick = -1;

  constructor(
    private readonly world: World,
    body: Body,
    pose: Pose,
    private readonly flaws?: SensorFlaws,
  ) {
    this.mount = new Mount(body, pose, [0, 0, 0], [0, 1, 0]);
  }

  read(): Rgb {
    if (this.readAtTick !== this.world.tick) this.color = this.look();
    this.readAtTick = this.world.tick;
    return this.color;
  }

  /** Tells a black surface from none. */
  seesSurface(): boolean {
    this.read();
    return this.hasSurface;
  }

  /** A fresh reading, which is not remembered. */
  look(beams?: Beam[]): Rgb {
    const { world, mount } = this;
    const { probe } = world;
    mount.aim(probe);
    world.scenery.look(probe, SENSOR_RANGE_MM, VISIBLE, mount.body);
    this.hasSurface = probe.body !== undefined;
    beams?.push(beamAlong('color', probe, probe.body ? probe.distanceMm : SENSOR_RANGE_MM, this.hasSurface));
    if (!probe.body) return 0;
    const color = probe.surface === undefined ? probe.body.color : world.colorOfSpot(probe.surface, probe.u, probe.v);
    const strength = spotStrength(probe.distanceMm);
    if (!this.flaws) return rgb(strength * red(color), strength * green(color), strength * blue(color));
    const [gain, error] = [strength * this.flaws.light, 255 * this.flaws.errorAt(world.tick)];
    const seen = (value: number): number => clamp(gain * value + error, 0, 255);
    return rgb(seen(red(color)), seen(green(color)), seen(blue(color)));
  }
}
