import type { Camera } from '@babylonjs/core/Cameras/camera.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { add, type Vec3 } from '@inktrack/geometry';
import { toBabylon } from './axes.ts';

const NAME_HEIGHT_MM = 120;
const NEAREST_MM = 5;

/** On the canvas, in CSS pixels from its top left. */
export interface Pixel {
  x: number;
  y: number;
}

/** At 1 mm from a camera whose picture is this many pixels high. */
export const pixelSizeOf = (fov: number, pixels: number): number => (2 * Math.tan(fov / 2)) / pixels;

/** Goes between the arena and the picture of it, for whatever the page lays over that. */
export class Lens {
  constructor(
    private readonly camera: Camera,
    private readonly size: () => Pixel,
  ) {}

  /** It may lie outside the canvas. Undefined for a point behind the camera. */
  project(point: Vec3): Pixel | undefined {
    return this.pixelOf(toBabylon(point));
  }

  /** The part of a line that lies in front of the camera. */
  projectLine(from: Vec3, to: Vec3): [Pixel, Pixel] | undefined {
    const ends = [from, to].map(toBabylon);
    const depths = ends.map((end) => this.depthOf(end));
    const [first, second] = ends.map((end, i) => {
      const share = (2 * NEAREST_MM - depths[i]) / (depths[1 - i] - depths[i]);
      return this.pixelOf(
        depths[i] < NEAREST_MM && share > 0 && share < 1 ? Vector3.Lerp(end, ends[1 - i], share) : end,
      );
    });
    return first && second && [first, second];
  }

  /** The point at this height that a pixel shows. Undefined at or above the horizon. */
  pick({ x, y }: Pixel, heightMm = 0): Vec3 | undefined {
    const { camera } = this;
    const size = this.size();
    const spread = pixelSizeOf(camera.fov, size.y);
    const ray = camera.getDirection(new Vector3((x - size.x / 2) * spread, (size.y / 2 - y) * spread, 1));
    const along = (heightMm - camera.position.y) / ray.y;
    if (!(along > 0 && along < Infinity)) return undefined;
    return [camera.position.x + along * ray.x, camera.position.z + along * ray.z, heightMm];
  }

  /** Where the name of a robot at this place belongs. Undefined if that is out of sight. */
  over(position: Vec3): Pixel | undefined {
    // Seen from above, "over the robot" means further up the screen.
    const up = this.camera.getDirection(Vector3.UpReadOnly).scale(NAME_HEIGHT_MM);
    const pixel = this.pixelOf(toBabylon(add(position, [0, 0, NAME_HEIGHT_MM / 3])).add(up));
    const size = this.size();
    return pixel && pixel.x >= 0 && pixel.y >= 0 && pixel.x <= size.x && pixel.y <= size.y ? pixel : undefined;
  }

  distanceTo(point: Vec3): number {
    return Vector3.Distance(toBabylon(point), this.camera.position);
  }

  private depthOf(point: Vector3): number {
    return Vector3.TransformCoordinates(point, this.camera.getViewMatrix()).z;
  }

  private pixelOf(point: Vector3): Pixel | undefined {
    const { x, y, z } = Vector3.TransformCoordinates(point, this.camera.getViewMatrix());
    if (z < NEAREST_MM) return undefined;
    const size = this.size();
    const scale = size.y / (2 * z * Math.tan(this.camera.fov / 2));
    return { x: size.x / 2 + x * scale, y: size.y / 2 - y * scale };
  }
}
