import { Camera } from '@babylonjs/core/Cameras/camera.js';
import type { Engine } from '@babylonjs/core/Engines/engine.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { type Pose, type Rgb, rgb, SENSOR_RANGE_MM, SPOT_RADIUS_MM } from '@inktrack/geometry';
import type { SensedMeshes } from './sensed-meshes.ts';
import { Snapshot } from './snapshot.ts';

/** A sensor's picture shows this much of the floor around its spot. */
const SENSOR_VIEW_MM = 48;
const SENSOR_PIXELS = 96;

export interface SensorImage {
  port: string;
  /** A square around the spot. For a sensor that looks down, the robot's front is up. */
  picture: ImageData;
  widthMm: number;
  /** The mean colour of the spot in the middle: the sensor's reading. */
  color: Rgb;
}

function meanOfSpot(pixels: Uint8ClampedArray): Rgb {
  const radius = (SPOT_RADIUS_MM * SENSOR_PIXELS) / SENSOR_VIEW_MM;
  const centre = SENSOR_PIXELS / 2;
  const sums = [0, 0, 0];
  let count = 0;
  for (let y = centre - radius; y < centre + radius; y++) {
    for (let x = centre - radius; x < centre + radius; x++) {
      if (Math.hypot(x + 0.5 - centre, y + 0.5 - centre) > radius) continue;
      for (let channel = 0; channel < 3; channel++) sums[channel] += pixels[4 * (y * SENSOR_PIXELS + x) + channel];
      count++;
    }
  }
  return rgb(sums[0] / count, sums[1] / count, sums[2] / count);
}

/** One colour sensor as a render target, whose render list holds the arena and everyone's trails. */
export class SensorTarget extends Snapshot {
  constructor(engine: Engine, scene: Scene, sensed: SensedMeshes) {
    super(engine, scene, SENSOR_PIXELS);
    const half = SENSOR_VIEW_MM / 2;
    Object.assign(this.camera, { mode: Camera.ORTHOGRAPHIC_CAMERA, minZ: 0, maxZ: SENSOR_RANGE_MM });
    Object.assign(this.camera, { orthoLeft: -half, orthoRight: half, orthoBottom: -half, orthoTop: half });
    sensed.feed(this.texture);
  }

  async look(port: string, pose: Pose): Promise<SensorImage> {
    const picture = await this.take(pose);
    return { port, picture, widthMm: SENSOR_VIEW_MM, color: meanOfSpot(picture.data) };
  }
}
