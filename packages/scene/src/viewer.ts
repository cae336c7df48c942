import { Engine } from '@babylonjs/core/Engines/engine.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { Scene } from '@babylonjs/core/scene.js';
import { add } from '@inktrack/geometry';
import { FrameDecoder, type MatchEvent, type Stage, TICKS_PER_SECOND } from '@inktrack/protocol';
import { toBabylon } from './axes.ts';
import { Bursts } from './bursts.ts';
import { type CameraMode, CameraRig } from './camera-rig.ts';
import { MatchView } from './match-view.ts';
import { Materials } from './materials.ts';
import { SensedMeshes } from './sensed-meshes.ts';
import { type SensorImage, SensorTarget } from './sensor-target.ts';

const BACKDROPS = { bright: '#cfd8e6ff', glow: '#04060cff' };
const NAME_HEIGHT_MM = 120;
/** More pixels than this per CSS pixel cost a slow laptop much, and add little. */
const MAX_PIXEL_RATIO = 1.5;

export interface ViewerListener {
  /** A keyframe has arrived: a new match, or a fresh start on the same one. */
  staged?(stage: Stage): void;
  /** The picture has reached this event. */
  happened?(event: MatchEvent): void;
  drawn?(): void;
}

/** Draws a match on a canvas from its frames, wherever they come from. It throws if the browser has no WebGL 2. */
export class Viewer {
  readonly scene: Scene;
  /** The seat that the follow camera stays with. */
  followed = 0;
  private readonly engine: Engine;
  private readonly materials: Materials;
  private readonly rig: CameraRig;
  private readonly bursts: Bursts;
  private readonly sensed = new SensedMeshes();
  private readonly sensorTargets: SensorTarget[] = [];
  private readonly resizing: ResizeObserver;
  private readonly decoder = new FrameDecoder();
  private view: MatchView | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly listener: ViewerListener = {},
  ) {
    const engine = new Engine(canvas, true, { stencil: false, alpha: false });
    this.engine = engine;
    if (engine.webGLVersion < 2) {
      engine.dispose();
      throw new Error('WebGL 2 is not available.');
    }
    engine.canvasTabIndex = -1;
    engine.setHardwareScalingLevel(1 / Math.min(devicePixelRatio, MAX_PIXEL_RATIO));
    this.scene = new Scene(engine);
    Object.assign(this.scene, {
      skipPointerMovePicking: true,
      skipPointerDownPicking: true,
      skipPointerUpPicking: true,
    });
    this.materials = new Materials(this.scene);
    this.rig = new CameraRig(this.scene, canvas);
    this.bursts = new Bursts(this.materials.solid);
    this.resizing = new ResizeObserver(() => {
      engine.resize();
      this.draw(0);
    });
    this.resizing.observe(canvas);
    engine.onContextRestoredObservable.add(() => this.view?.restoreGraphics());
    engine.runRenderLoop(() => this.draw(engine.getDeltaTime()));
  }

  /** The match time that the picture shows. */
  get seconds(): number {
    return (this.view?.playback.tick ?? 0) / TICKS_PER_SECOND;
  }

  /** Takes a keyframe, and then each frame that follows it. */
  receive(bytes: Uint8Array): void {
    const frame = this.decoder.decode(bytes);
    const { stage } = frame;
    if (!stage) {
      this.view?.playback.push(frame);
      return;
    }
    this.view?.dispose();
    this.view = new MatchView(this.materials, this.sensed, stage, frame, (event) => {
      if (event.kind === 'out') this.bursts.burst(event.at, stage.seats[event.seat].color);
      this.listener.happened?.(event);
    });
    this.scene.clearColor = Color4.FromHexString(BACKDROPS[stage.arena.theme]);
    this.rig.cut();
    this.listener.staged?.(stage);
  }

  setCamera(mode: CameraMode): void {
    this.rig.setMode(mode);
  }

  /** Where a robot's name belongs on the canvas, in CSS pixels. Undefined if the robot is gone or out of sight. */
  namePosition(seat: number): { x: number; y: number } | undefined {
    const pose = this.view?.poseOf(seat);
    if (!pose) return undefined;
    const { camera } = this.rig;
    // Seen from above, "over the robot" means further up the screen.
    const above = toBabylon(add(pose.position, [0, 0, NAME_HEIGHT_MM / 3])).add(
      camera.getDirection(Vector3.UpReadOnly).scale(NAME_HEIGHT_MM),
    );
    const { x, y, z } = Vector3.TransformCoordinates(above, camera.getTransformationMatrix());
    if (Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > 1) return undefined;
    const scale = this.engine.getHardwareScalingLevel() / 2;
    return { x: (1 + x) * this.canvas.width * scale, y: (1 - y) * this.canvas.height * scale };
  }

  /** What a robot's colour sensors see now. Empty if it has left; undefined while the shaders are still compiling. */
  async sense(seat: number): Promise<SensorImage[] | undefined> {
    const sensors = this.view?.colorSensorsOf(seat) ?? [];
    while (this.sensorTargets.length < sensors.length)
      this.sensorTargets.push(new SensorTarget(this.engine, this.scene, this.sensed));
    if (!sensors.every((_, i) => this.sensorTargets[i].isReady)) return undefined;
    this.materials.setSensing(true);
    const images = sensors.map(({ port, pose }, i) => this.sensorTargets[i].look(port, pose));
    this.materials.setSensing(false);
    return Promise.all(images);
  }

  dispose(): void {
    this.resizing.disconnect();
    this.view = undefined;
    this.engine.dispose();
  }

  private draw(elapsedMs: number): void {
    const { view, rig } = this;
    if (!view) return;
    view.update(elapsedMs);
    this.bursts.update(Math.min(elapsedMs, 100) / 1000);
    rig.update(elapsedMs / 1000, { reachMm: view.reachMm, robot: view.poseOf(this.followed) });
    this.materials.setPixelSize((2 * Math.tan(rig.camera.fov / 2)) / this.canvas.height);
    this.scene.render();
    this.listener.drawn?.();
  }
}
