import { Camera } from '@babylonjs/core/Cameras/camera.js';
import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera.js';
import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { type Pose, type Rgb, rgb, rotate, SENSOR_RANGE_MM, SPOT_RADIUS_MM, transform } from '@inktrack/geometry';
import { toBabylon } from './axes.ts';
import type { SensedMeshes } from './sensed-meshes.ts';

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

/** A camera that takes its view straight from a pose, with no limit on where it may point. */
class SensorCamera extends TargetCamera {
  readonly view = Matrix.Identity();

  override _getViewMatrix(): Matrix {
    return this.view;
  }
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

/** OpenGL's rows run from the bottom, and blending leaves its mark in the alpha channel. */
function uprightAndOpaque(raw: Uint8Array): Uint8ClampedArray<ArrayBuffer> {
  const rowBytes = 4 * SENSOR_PIXELS;
  const pixels = new Uint8ClampedArray(raw.length);
  for (let start = 0; start < raw.length; start += rowBytes)
    pixels.set(raw.subarray(start, start + rowBytes), raw.length - rowBytes - start);
  for (let i = 3; i < pixels.length; i += 4) pixels[i] = 255;
  return pixels;
}

/** One colour sensor as a render target, whose render list holds the arena and everyone's trails. */
export class SensorTarget {
  private readonly camera: SensorCamera;
  private readonly texture: RenderTargetTexture;

  constructor(
    private readonly engine: Engine,
    scene: Scene,
    sensed: SensedMeshes,
  ) {
    const half = SENSOR_VIEW_MM / 2;
    this.camera = new SensorCamera('sensor', Vector3.Zero(), scene, false);
    Object.assign(this.camera, { mode: Camera.ORTHOGRAPHIC_CAMERA, minZ: 0, maxZ: SENSOR_RANGE_MM });
    Object.assign(this.camera, { orthoLeft: -half, orthoRight: half, orthoBottom: -half, orthoTop: half });
    this.texture = new RenderTargetTexture('sensor', SENSOR_PIXELS, scene);
    this.texture.activeCamera = this.camera;
    this.texture.clearColor = new Color4(0, 0, 0, 1);
    this.texture.renderParticles = false;
    sensed.feed(this.texture);
  }

  /** False until the shaders have compiled. A picture taken before then would be black. */
  get isReady(): boolean {
    return this.texture.isReadyForRendering();
  }

  /** Renders at once, and resolves when the GPU has the pixels. Babylon's public `readPixels` would stall until then. */
  async look(port: string, pose: Pose): Promise<SensorImage> {
    const { engine, camera, texture } = this;
    const ahead = toBabylon(transform(pose, [0, 1, 0]));
    Matrix.LookAtLHToRef(toBabylon(pose.position), ahead, toBabylon(rotate(pose.rotation, [0, 0, 1])), camera.view);
    camera.getViewMatrix(true);
    texture.render();

    const raw = new Uint8Array(4 * SENSOR_PIXELS * SENSOR_PIXELS);
    const { RGBA, UNSIGNED_BYTE } = WebGL2RenderingContext;
    if (texture.renderTarget) engine.bindFramebuffer(texture.renderTarget);
    const reading = engine._readPixelsAsync(0, 0, SENSOR_PIXELS, SENSOR_PIXELS, RGBA, UNSIGNED_BYTE, raw);
    engine.restoreDefaultFramebuffer();
    await reading;
    const pixels = uprightAndOpaque(raw);
    return { port, picture: new ImageData(pixels, SENSOR_PIXELS), widthMm: SENSOR_VIEW_MM, color: meanOfSpot(pixels) };
  }
}
