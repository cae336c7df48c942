import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera.js';
import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { type Pose, rotate, transform } from '@inktrack/geometry';
import { toBabylon } from './axes.ts';

/** A camera that takes its view straight from a pose, with no limit on where it may point. */
class PosedCamera extends TargetCamera {
  readonly view = Matrix.Identity();

  override _getViewMatrix(): Matrix {
    return this.view;
  }
}

/** OpenGL's rows run from the bottom, and blending leaves its mark in the alpha channel. */
function uprightAndOpaque(raw: Uint8Array, side: number): ImageData {
  const rowBytes = 4 * side;
  const pixels = new Uint8ClampedArray(raw.length);
  for (let start = 0; start < raw.length; start += rowBytes)
    pixels.set(raw.subarray(start, start + rowBytes), raw.length - rowBytes - start);
  for (let i = 3; i < pixels.length; i += 4) pixels[i] = 255;
  return new ImageData(pixels, side);
}

/** A square render target with a camera of its own. */
export class Snapshot {
  readonly camera: PosedCamera;
  readonly texture: RenderTargetTexture;

  constructor(
    private readonly engine: Engine,
    scene: Scene,
    private readonly side: number,
  ) {
    this.camera = new PosedCamera('sensor', Vector3.Zero(), scene, false);
    this.texture = new RenderTargetTexture('sensor', side, scene);
    this.texture.activeCamera = this.camera;
    this.texture.clearColor = new Color4(0, 0, 0, 1);
    this.texture.renderParticles = false;
  }

  /** False until the shaders have compiled. A picture taken before then would be black. */
  get isReady(): boolean {
    return this.texture.isReadyForRendering();
  }

  /** Renders at once, and resolves when the GPU has the pixels. Babylon's public `readPixels` would stall until then. */
  async take(pose: Pose): Promise<ImageData> {
    const { engine, camera, texture, side } = this;
    const ahead = toBabylon(transform(pose, [0, 1, 0]));
    Matrix.LookAtLHToRef(toBabylon(pose.position), ahead, toBabylon(rotate(pose.rotation, [0, 0, 1])), camera.view);
    camera.getViewMatrix(true);
    texture.render();

    const raw = new Uint8Array(4 * side * side);
    const { RGBA, UNSIGNED_BYTE } = WebGL2RenderingContext;
    if (texture.renderTarget) engine.bindFramebuffer(texture.renderTarget);
    const reading = engine._readPixelsAsync(0, 0, side, side, RGBA, UNSIGNED_BYTE, raw);
    engine.restoreDefaultFramebuffer();
    await reading;
    return uprightAndOpaque(raw, side);
  }
}
