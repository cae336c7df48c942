import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { Matrix } from '@babylonjs/core/Maths/math.vector.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { compose, type Pose, rotationFromAngles } from '@inktrack/geometry';
import { CAMERA_PIXELS, type Track } from '@inktrack/protocol';
import { poseOfTrack } from './axes.ts';
import { pixelSizeOf } from './lens.ts';
import type { MatchView } from './match-view.ts';
import type { Materials } from './materials.ts';
import { SensedMeshes } from './sensed-meshes.ts';
import { type SensorImage, SensorTarget } from './sensor-target.ts';
import { Snapshot } from './snapshot.ts';

/** Every robot's camera sits ahead of its axle, and looks a little down. */
const CAMERA: { pose: Pose; fov: number; minZ: number; maxZ: number } = {
  pose: { position: [0, 120, 120], rotation: rotationFromAngles(0, -20) },
  fov: 1.3,
  minZ: 10,
  maxZ: 30_000,
};

/** What robots see, rendered in the browser. Each answer is undefined until the shaders are ready. */
export class Eyes {
  readonly sensed = new SensedMeshes();
  private readonly targets: SensorTarget[] = [];
  private camera: Snapshot | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly scene: Scene,
    private readonly materials: Materials,
  ) {}

  async sense(view: MatchView, seat: number, track: Track | undefined): Promise<SensorImage[] | undefined> {
    const { targets, materials } = this;
    const sensors = track?.length ? view.colorSensorsOf(seat, track) : [];
    while (targets.length < sensors.length) targets.push(new SensorTarget(this.engine, this.scene, this.sensed));
    if (!sensors.every((_, i) => targets[i].isReady)) return undefined;
    materials.setSensing(true);
    const images = sensors.map(({ port, pose }, i) => targets[i].look(port, pose));
    materials.setSensing(false);
    return Promise.all(images);
  }

  async photograph(view: MatchView, track: Track | undefined): Promise<ImageData | undefined> {
    const { pose, fov, minZ, maxZ } = CAMERA;
    this.camera ??= new Snapshot(this.engine, this.scene, CAMERA_PIXELS);
    const { camera } = this;
    // Left to itself, Babylon would give the lens the canvas's shape.
    camera.camera.freezeProjectionMatrix(Matrix.PerspectiveFovLH(fov, 1, minZ, maxZ));
    camera.texture.clearColor = this.scene.clearColor;
    camera.texture.renderList = [...this.sensed.all, ...view.robots.meshes];
    // Nothing of how the view was last drawn may show here.
    this.materials.setPixelSize(pixelSizeOf(fov, CAMERA_PIXELS));
    view.robots.setPixelSize(0);
    return track?.length && camera.isReady ? camera.take(compose(poseOfTrack(track), pose)) : undefined;
  }
}
