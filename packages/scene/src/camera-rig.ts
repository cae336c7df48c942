import { ArcRotateCamera } from '@babylonjs/core/Cameras/arcRotateCamera.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { type Pose, rotate, transform } from '@inktrack/geometry';
import { toBabylon } from './axes.ts';
import type { Shot } from './director.ts';

export type CameraMode = 'auto' | 'orbit' | 'top' | 'follow';

const FIELD_OF_VIEW = 0.7;
const FACING_NORTH = -Math.PI / 2;
const TILT = { orbit: 0.78, top: 0.001, follow: 1.0, table: 0.5 };
const FOLLOW = { distanceMm: 1250, aheadMm: 220 };
/** Room for a table's walls, and for what stands near them. */
const TABLE_MARGIN_MM = 95;
const EASE_PER_SECOND = 4;
/** Easing never arrives, so the last of the way is one step: this many radians, or this share of the distance. It is under a pixel. */
const LAST_STEP = 3e-4;

export interface Subject {
  /** What there is to see. */
  whole: Shot;
  /** The robot to follow, if it is still in the arena. */
  robot: Pose | undefined;
  /** What the automatic camera should show. */
  shot: Shot;
  /** The size of a table, which is framed as the oblong that it is. */
  table?: [width: number, depth: number];
}

/** Moves the one camera. In orbit and from the top it frames the arena until the user takes hold of it. */
export class CameraRig {
  readonly camera: ArcRotateCamera;
  /** What dragging with a finger or the main button does. */
  private readonly drag: { interaction: string } | undefined;
  private mode: CameraMode = 'orbit';
  private held = false;
  private settled = false;

  constructor(
    scene: Scene,
    private readonly canvas: HTMLCanvasElement,
  ) {
    const camera = new ArcRotateCamera('view', FACING_NORTH, TILT.orbit, 4000, Vector3.Zero(), scene);
    Object.assign(camera, {
      fov: FIELD_OF_VIEW,
      lowerBetaLimit: TILT.top,
      upperBetaLimit: 1.48,
      lowerRadiusLimit: 250,
      upperRadiusLimit: 80_000,
    });
    Object.assign(camera, { wheelDeltaPercentage: 0.01, useNaturalPinchZoom: true, mapPanning: true });
    // The arrow keys steer the robot.
    camera.inputs.removeByType('ArcRotateCameraKeyboardMoveInput');
    this.camera = camera;
    this.drag = camera.movement.input.getEntry('pointer', 'rotate');
    const hold = (): void => {
      this.held = this.mode === 'orbit' || this.mode === 'top';
    };
    canvas.addEventListener('wheel', hold, { passive: true });
    canvas.addEventListener('pointermove', ({ buttons }) => buttons !== 0 && hold(), { passive: true });
    this.setMode('orbit');
  }

  setMode(mode: CameraMode): void {
    this.mode = mode;
    this.held = false;
    if (mode === 'orbit' || mode === 'top') this.camera.attachControl(false);
    else this.camera.detachControl();
    if (this.drag) this.drag.interaction = mode === 'top' ? 'pan' : 'rotate';
  }

  /** Makes the next update jump into place instead of gliding there, and if need be out of the user's hold. */
  cut(letGo = false): void {
    this.held &&= !letGo;
    this.settled = false;
  }

  update(seconds: number, subject: Subject): void {
    const { camera } = this;
    if (!this.held) this.glide(this.settled ? 1 - Math.exp(-EASE_PER_SECOND * seconds) : 1, subject);
    this.settled = true;
    camera.minZ = camera.radius / 40;
    camera.maxZ = camera.radius + 60_000;
    camera.panningSensibility = 8000 / camera.radius;
  }

  private glide(eased: number, subject: Subject): void {
    const { camera } = this;
    const { alpha, beta, radius, target } = this.goal(subject);
    const turn = Math.atan2(Math.sin(alpha - camera.alpha), Math.cos(alpha - camera.alpha));
    const shiftMm = Math.hypot(radius - camera.radius, Vector3.Distance(target, camera.target));
    const share = Math.hypot(turn, beta - camera.beta, shiftMm / radius) < LAST_STEP ? 1 : eased;
    camera.alpha += share * turn;
    camera.beta += share * (beta - camera.beta);
    camera.radius += share * (radius - camera.radius);
    Vector3.LerpToRef(camera.target, target, share, camera.target);
  }

  private goal({ whole, robot, shot, table }: Subject): {
    alpha: number;
    beta: number;
    radius: number;
    target: Vector3;
  } {
    // The engine's own ratio is NaN while the browser has taken its graphics away, and the camera would never recover.
    const aspect = this.canvas.width / this.canvas.height || 1;
    if (this.mode === 'follow' && robot) {
      const [east, north] = rotate(robot.rotation, [0, 1, 0]);
      const target = toBabylon(transform(robot, [0, FOLLOW.aheadMm, 0]));
      return {
        alpha: Math.atan2(-north, -east),
        beta: TILT.follow,
        radius: FOLLOW.distanceMm / Math.min(1, aspect),
        target,
      };
    }
    if (table) {
      const beta = this.mode === 'top' ? TILT.top : TILT.table;
      const [across, along] = table.map((side) => side / 2 + TABLE_MARGIN_MM);
      // Its near corners are the first to leave the picture.
      const nearEdge = Math.max(across / aspect, along * Math.cos(beta)) / Math.tan(FIELD_OF_VIEW / 2);
      return { alpha: FACING_NORTH, beta, radius: nearEdge + along * Math.sin(beta), target: Vector3.Zero() };
    }
    const framed = this.mode === 'auto' ? shot : whole;
    const fitting = framed.reachMm / Math.tan(FIELD_OF_VIEW / 2);
    if (this.mode === 'top')
      return {
        alpha: FACING_NORTH,
        beta: TILT.top,
        radius: (1.04 * fitting) / Math.min(1, aspect),
        target: toBabylon([whole.x, whole.y, 0]),
      };
    // Seen at a slant, the arena is less tall than wide, and its near side looms.
    return {
      alpha: FACING_NORTH,
      beta: TILT.orbit,
      radius: fitting * Math.max(0.88, 1.1 / aspect),
      target: toBabylon([framed.x, framed.y - 0.16 * framed.reachMm, 0]),
    };
  }
}
