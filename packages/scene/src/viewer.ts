import { Engine } from '@babylonjs/core/Engines/engine.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { Scene } from '@babylonjs/core/scene.js';
import { add } from '@inktrack/geometry';
import { FrameDecoder, isKeyframe, type MatchEvent, type Stage, TICKS_PER_SECOND } from '@inktrack/protocol';
import { toBabylon } from './axes.ts';
import { Bursts } from './bursts.ts';
import { type CameraMode, CameraRig } from './camera-rig.ts';
import { Director } from './director.ts';
import { Ghost } from './ghost.ts';
import { MatchView } from './match-view.ts';
import { Materials } from './materials.ts';
import type { Recording } from './replay-playback.ts';
import { SensedMeshes } from './sensed-meshes.ts';
import { type SensorImage, SensorTarget } from './sensor-target.ts';
import { LiveSource, type ReplayClock, ReplaySource, type SourceListener } from './sources.ts';

const BACKDROPS = { bright: '#cfd8e6ff', glow: '#04060cff' };
const NAME_HEIGHT_MM = 120;
/** More pixels than this per CSS pixel cost a slow laptop much, and add little. */
const MAX_PIXEL_RATIO = 1.5;

export interface ViewerListener {
  /** A keyframe or a replay has arrived: a new match, or a fresh start on the same one. */
  staged?(stage: Stage, earlier: MatchEvent[]): void;
  /** The picture has reached this event. */
  happened?(event: MatchEvent): void;
  /** The picture has jumped to another moment, past any events between. */
  sought?(): void;
  /** A recording turned out to be damaged, and is no longer shown. */
  failed?(recording: 'replay' | 'ghost'): void;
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
  private readonly director = new Director();
  private view: MatchView | undefined;
  private source: LiveSource | ReplaySource | undefined;
  private ghost: Ghost | undefined;
  private takes: 'frames' | 'keyframe' | 'nothing' = 'keyframe';
  private readonly sourceListener: SourceListener = {
    happened: (event) => {
      if (event.kind === 'out' && this.view) {
        this.bursts.burst(event.at, this.view.stage.seats[event.seat].color);
        this.director.noteCrash(event.seat, event.at);
      }
      this.listener.happened?.(event);
    },
    sought: () => {
      this.bursts.clear();
      this.director.cut();
      this.listener.sought?.();
    },
  };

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
    engine.onContextRestoredObservable.add(() => {
      this.view?.restoreGraphics();
      this.ghost?.restoreGraphics();
    });
    engine.runRenderLoop(() => this.draw(engine.getDeltaTime()));
  }

  /** The match time that the picture shows. */
  get seconds(): number {
    return (this.view?.moment.tick ?? 0) / TICKS_PER_SECOND;
  }

  get isLive(): boolean {
    return this.takes === 'frames';
  }

  /** Takes a keyframe, and then each frame that follows it. Frames are ignored while a replay plays. */
  receive(bytes: Uint8Array): void {
    if (this.takes === 'nothing' || (this.takes === 'keyframe' && !isKeyframe(bytes))) return;
    this.takes = 'frames';
    const frame = this.decoder.decode(bytes);
    if (frame.stage) this.begin(frame.stage, frame.events, (view) => new LiveSource(view, frame, this.sourceListener));
    else if (this.source instanceof LiveSource) this.source.push(frame);
  }

  /** Stops the live picture where it is. */
  ignoreFrames(): void {
    this.takes = 'nothing';
  }

  /** Shows a replay at whatever time the clock says. */
  play(recording: Recording, clock: ReplayClock): void {
    this.ignoreFrames();
    this.guard('replay', () =>
      this.begin(recording.stage, [], (view) => new ReplaySource(view, recording, clock, this.sourceListener)),
    );
  }

  /** The picture stays as it is until the next keyframe comes. */
  returnToFrames(): void {
    this.takes = 'keyframe';
  }

  /** Lays another run over the match, at the same time, or takes it away. */
  setGhost(recording: Recording | undefined): void {
    this.ghost?.dispose();
    this.ghost = undefined;
    if (recording) this.guard('ghost', () => (this.ghost = new Ghost(this.materials, recording)));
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

  /** What a robot's colour sensors see now. Empty if it has left; undefined until the shaders and ink are ready. */
  async sense(seat: number): Promise<SensorImage[] | undefined> {
    if (!this.source?.isInked) return undefined;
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

  private begin(stage: Stage, earlier: MatchEvent[], sourceFor: (view: MatchView) => LiveSource | ReplaySource): void {
    this.view?.dispose();
    this.source = undefined;
    this.view = new MatchView(this.materials, this.sensed, stage);
    this.source = sourceFor(this.view);
    this.view.show(this.source.advance(0));
    this.scene.clearColor = Color4.FromHexString(BACKDROPS[stage.arena.theme]);
    this.director.cut();
    this.rig.cut();
    this.listener.staged?.(stage, earlier);
  }

  /** A recording is unpacked as it plays, so damage can show at any time. */
  private guard(recording: 'replay' | 'ghost', work: () => void): void {
    try {
      work();
    } catch {
      if (recording === 'ghost') this.setGhost(undefined);
      else this.source = undefined;
      this.listener.failed?.(recording);
    }
  }

  private draw(elapsedMs: number): void {
    const { view, source, rig } = this;
    if (!view || !source) return;
    const show = (): void => view.show(source.advance(elapsedMs));
    const before = view.moment.tick;
    if (source instanceof ReplaySource) this.guard('replay', show);
    else show();
    this.guard('ghost', () => this.ghost?.show(view.moment.tick));
    this.bursts.update(Math.min(elapsedMs, 100) / 1000);

    const { reachMm, stage } = view;
    const shot = this.director.update(elapsedMs / 1000, {
      robots: stage.seats.map((_, seat) => view.poseOf(seat)?.position),
      reachMm,
      // A paused picture has no encounters to move in on.
      isContest: stage.mode !== 'practice' && view.moment.tick !== before,
    });
    rig.update(elapsedMs / 1000, { reachMm, shot, robot: view.poseOf(this.followed) });
    this.materials.setPixelSize((2 * Math.tan(rig.camera.fov / 2)) / this.canvas.height);
    this.scene.render();
    this.listener.drawn?.();
  }
}
