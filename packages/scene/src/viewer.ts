import type { Engine } from '@babylonjs/core/Engines/engine.js';
import { Color4 } from '@babylonjs/core/Maths/math.color.js';
import { Scene } from '@babylonjs/core/scene.js';
import type { Start } from '@inktrack/formats';
import { atan2Deg, type Pose, rotate, rotationFromAngles } from '@inktrack/geometry';
import {
  type Frame,
  FrameDecoder,
  isKeyframe,
  type MatchEvent,
  POSE_LENGTH,
  type Stage,
  TICKS_PER_SECOND,
  type Track,
} from '@inktrack/protocol';
import { Bursts } from './bursts.ts';
import { type CameraMode, CameraRig } from './camera-rig.ts';
import { Director } from './director.ts';
import { Eyes } from './eyes.ts';
import { Ghost } from './ghost.ts';
import { openGraphics } from './graphics.ts';
import { Lens, type Pixel, pixelSizeOf } from './lens.ts';
import { MatchView } from './match-view.ts';
import { Materials } from './materials.ts';
import type { Moment } from './moment.ts';
import { Pacer } from './pacer.ts';
import type { Recording } from './replay-playback.ts';
import type { SensorImage } from './sensor-target.ts';
import { Sketchpad } from './sketchpad.ts';
import { LiveSource, type ReplayClock, ReplaySource, type SourceListener } from './sources.ts';
import { Stillness } from './stillness.ts';

const BACKDROPS = { bright: '#cfd8e6ff', glow: '#04060cff' };
/** After this long, a picture with only some of its ink is better than none. */
const LONGEST_HOLD_MS = 1500;

const sizeOf = ({ clientWidth, clientHeight }: HTMLElement): Pixel => ({ x: clientWidth || 1, y: clientHeight || 1 });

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
  /** How fast a live match runs. */
  speed = 1;
  readonly lens: Lens;
  readonly eyes: Eyes;
  private readonly engine: Engine;
  private readonly pacer: Pacer;
  private readonly materials: Materials;
  private readonly rig: CameraRig;
  private readonly bursts: Bursts;
  private readonly pictureCalls = new Set<() => void>();
  private readonly resizing: ResizeObserver;
  private readonly decoder = new FrameDecoder();
  private readonly director = new Director();
  private readonly stillness = new Stillness();
  private readonly listening = new AbortController();
  /** In CSS pixels. Asking the canvas each time would make the browser lay the page out. */
  private size: Pixel;
  private view: MatchView | undefined;
  private source: LiveSource | ReplaySource | undefined;
  private ghost: Ghost | undefined;
  private inkingMs: number | undefined;
  private sketchpad: Sketchpad | undefined;
  private carried: Start | undefined;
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
    readonly canvas: HTMLCanvasElement,
    private readonly listener: ViewerListener = {},
  ) {
    const { engine, isSoftware } = openGraphics(canvas);
    this.engine = engine;
    this.pacer = new Pacer(engine, isSoftware);
    this.size = sizeOf(canvas);
    this.scene = new Scene(engine);
    Object.assign(this.scene, {
      skipPointerMovePicking: true,
      skipPointerDownPicking: true,
      skipPointerUpPicking: true,
    });
    this.materials = new Materials(this.scene);
    this.rig = new CameraRig(this.scene, canvas);
    this.lens = new Lens(this.rig.camera, () => this.size);
    this.eyes = new Eyes(engine, this.scene, this.materials);
    this.bursts = new Bursts(this.materials.solid);
    this.resizing = new ResizeObserver(() => {
      this.size = sizeOf(canvas);
      engine.resize();
      this.stillness.stir();
      this.draw(0);
    });
    this.resizing.observe(canvas);
    // Tools lie over the canvas, and follow the pointer with each picture.
    for (const type of ['pointerdown', 'pointermove', 'wheel', 'keydown'])
      canvas.parentElement?.addEventListener(type, this.stillness.stir, {
        capture: true,
        passive: true,
        signal: this.listening.signal,
      });
    engine.onContextRestoredObservable.add(() => {
      this.view?.restoreGraphics();
      this.ghost?.restoreGraphics();
      this.sketchpad?.restoreGraphics();
    });
    this.pacer.run((elapsedMs) => this.draw(elapsedMs));
  }

  /** The match time that the picture shows. */
  get seconds(): number {
    return (this.view?.moment.tick ?? 0) / TICKS_PER_SECOND;
  }

  /** How many steps the picture's quality has gone down. */
  get qualityLevel(): number {
    return this.pacer.level;
  }

  get isLive(): boolean {
    return this.takes === 'frames';
  }

  /** Takes a keyframe, and then each frame that follows it. Frames are ignored while a replay plays. */
  receive(bytes: Uint8Array): void {
    if (this.takes === 'nothing' || (this.takes === 'keyframe' && !isKeyframe(bytes))) return;
    this.takes = 'frames';
    const frame = this.decoder.decode(bytes);
    if (frame.stage) this.begin(frame.stage, frame, (view) => new LiveSource(view, frame, this.sourceListener));
    else if (this.source instanceof LiveSource) this.source.push(frame, this.speed);
    // While the clock stands, things can still be moved by hand.
    this.stillness.stir();
  }

  /** Stops the live picture where it is. */
  ignoreFrames(): void {
    this.takes = 'nothing';
  }

  /** Shows a replay at whatever time the clock says. */
  play(recording: Recording, clock: ReplayClock): void {
    this.ignoreFrames();
    this.guard('replay', () =>
      this.begin(
        recording.stage,
        { tick: 0, events: [] },
        (view) => new ReplaySource(view, recording, clock, this.sourceListener),
      ),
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
    this.stillness.stir();
    if (recording) this.guard('ghost', () => (this.ghost = new Ghost(this.materials, recording)));
  }

  setCamera(mode: CameraMode): void {
    this.rig.setMode(mode);
  }

  /** Where a robot's name belongs on the canvas. Undefined if the robot is gone or out of sight. */
  namePosition(seat: number): Pixel | undefined {
    const pose = this.view?.poseOf(seat);
    return pose && this.lens.over(pose.position);
  }

  /** Where the picture shows a robot, unless it has left. */
  placeOf(seat: number): Start | undefined {
    if (seat === 0 && this.carried) return this.carried;
    const pose = this.view?.poseOf(seat);
    if (!pose) return undefined;
    const [east, north] = rotate(pose.rotation, [0, 1, 0]);
    return { x: pose.position[0], y: pose.position[1], heading: atan2Deg(east, north) };
  }

  /** `index` counts the arena's `props`. */
  poseOfProp(index: number): Pose | undefined {
    return this.view?.poseOfProp(index);
  }

  /** Of the ground that a robot stands on. */
  heightOf(seat: number): number {
    return this.view?.poseOf(seat)?.position[2] ?? 0;
  }

  /** Shows the first robot somewhere else, until the next keyframe. */
  carry(place: Start | undefined): void {
    this.carried = place;
    this.stillness.stir();
  }

  /** From the next keyframe on, it remembers ink as trails, and from one run to the next. */
  openSketchpad(): Sketchpad {
    this.sketchpad ??= new Sketchpad(this.materials);
    return this.sketchpad;
  }

  /** Takes this match's ink off the picture alone. */
  wipeInk(): void {
    this.view?.clearInk();
  }

  /** Returns a function that stops the calls. */
  afterEachPicture(call: () => void): () => void {
    this.pictureCalls.add(call);
    return () => this.pictureCalls.delete(call);
  }

  /**
   * What a robot's colour sensors see: where the picture shows it, or in the newest frame, which is a little further on.
   * Empty if it has left; undefined until the shaders and ink are ready.
   */
  async sense(seat: number, when: 'shown' | 'newest' = 'shown'): Promise<SensorImage[] | undefined> {
    const { view, source } = this;
    return view && source?.isInked && this.materials.floorPicture.isReady
      ? this.eyes.sense(view, seat, this.trackOf(seat, when))
      : undefined;
  }

  /** What a robot's camera sees in the newest frame. */
  async photograph(seat: number): Promise<ImageData | undefined> {
    return this.view && this.eyes.photograph(this.view, this.trackOf(seat, 'newest'));
  }

  dispose(): void {
    this.resizing.disconnect();
    this.listening.abort();
    this.view = undefined;
    this.engine.dispose();
  }

  private begin(
    stage: Stage,
    { tick, events }: Pick<Frame, 'tick' | 'events'>,
    sourceFor: (view: MatchView) => LiveSource | ReplaySource,
  ): void {
    this.view?.dispose();
    this.source = undefined;
    this.carried = undefined;
    const isSameArena = this.sketchpad?.begin(stage.arena, tick);
    this.view = new MatchView(this.materials, this.eyes.sensed, stage, this.sketchpad?.current);
    this.source = sourceFor(this.view);
    this.view.show(this.source.advance(0));
    this.scene.clearColor = Color4.FromHexString(BACKDROPS[stage.arena.theme]);
    this.director.cut();
    this.stillness.stir();
    if (!isSameArena) this.rig.cut(this.sketchpad !== undefined);
    this.listener.staged?.(stage, events);
  }

  private trackOf(seat: number, when: 'shown' | 'newest'): Track | undefined {
    const { source, view } = this;
    return (when === 'newest' && source instanceof LiveSource ? source.newest : view?.moment)?.tracks[seat];
  }

  private withCarried(moment: Moment): Moment {
    const [track] = moment.tracks;
    if (!this.carried || !track?.length) return moment;
    const { x, y, z = track[2], heading } = this.carried;
    return {
      ...moment,
      tracks: moment.tracks.with(0, [x, y, z, ...rotationFromAngles(heading), ...track.slice(POSE_LENGTH)]),
    };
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

  /** Returns whether there is a new picture. */
  private draw(elapsedMs: number): boolean {
    const { view, source, rig } = this;
    if (!view || !source) return false;
    const show = (): void => view.show(this.withCarried(source.advance(elapsedMs, this.speed)));
    const before = view.moment.tick;
    if (source instanceof ReplaySource) this.guard('replay', show);
    else show();
    this.guard('ghost', () => this.ghost?.show(view.moment.tick));
    // The last picture stays while ink is drawn afresh, or each step back would flicker.
    const isPainted = source.isInked && this.ghost?.isInked !== false && this.materials.floorPicture.isReady;
    this.inkingMs = isPainted ? undefined : (this.inkingMs ?? -elapsedMs) + elapsedMs;
    if (this.inkingMs !== undefined && this.inkingMs < LONGEST_HOLD_MS) return false;
    this.bursts.update(Math.min(elapsedMs, 100) / 1000);

    const { reachMm, stage } = view;
    const robots = stage.seats.map((_, seat) => view.poseOf(seat)?.position);
    const shot = this.director.update(elapsedMs / 1000, {
      robots,
      reachMm,
      // A paused picture has no encounters to move in on.
      isContest: stage.mode !== 'practice' && stage.mode !== 'fll' && view.moment.tick !== before,
    });
    const inUse = this.sketchpad?.update(view.moment.tick, view.poseOf(0)?.position);
    const whole = inUse && stage.mode === 'practice' ? inUse : { x: 0, y: 0, reachMm };
    const table = stage.mode === 'fll' ? stage.arena.size : undefined;
    // A camera that followed a carried robot would pull the floor from under the pointer.
    rig.update(this.carried ? 0 : elapsedMs / 1000, { whole, shot, table, robot: view.poseOf(this.followed) });
    const { alpha, beta, radius, target } = rig.camera;
    if (
      !this.stillness.needsDrawing(elapsedMs, [
        view.moment.tick,
        1000 * alpha,
        1000 * beta,
        radius,
        ...target.asArray(),
      ])
    )
      return false;
    this.pacer.fitCanvas(this.size);
    view.setGlow(this.pacer.glows);
    const pixelSize = pixelSizeOf(rig.camera.fov, this.canvas.height);
    this.materials.setPixelSize(pixelSize);
    view.robots.setPixelSize(pixelSize * Math.min(...robots.map((at) => (at ? this.lens.distanceTo(at) : Infinity))));
    this.scene.render();
    this.listener.drawn?.();
    for (const call of this.pictureCalls) call();
    return true;
  }
}
