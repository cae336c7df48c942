import { Camera } from '@babylonjs/core/Cameras/camera.js';
import { TargetCamera } from '@babylonjs/core/Cameras/targetCamera.js';
import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import type { Scene } from '@babylonjs/core/scene.js';
import { add, dot, type Point, rotate, rotationFromAngles, scale, subtract, unit, type Vec3 } from '@inktrack/geometry';
import { toBabylon } from '../axes.ts';
import type { Bounds } from './looks.ts';
import type { Ray } from './picking.ts';

/** All but `orbit` are flat, as in a drawing. */
export type Side = 'orbit' | 'top' | 'front' | 'side';

const FIELD_OF_VIEW = 0.6;
const SPREAD = Math.tan(FIELD_OF_VIEW / 2);
const DISTANCE_MM = { least: 80, most: 80_000 };
const DEGREES_PER_PIXEL = 0.4;
/** A flat view stands so far back that nothing is behind it. */
const FLAT_BACK_MM = 30_000;

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** The editors' camera. It has no inertia, so the picture changes only when it is told to. Pixels are CSS pixels. */
export class Orbit {
  side: Side = 'orbit';
  private readonly camera: TargetCamera;
  private target: Vec3 = [0, 0, 0];
  private distance = 1000;
  private heading = 0;
  private pitch = 0;

  /** A robot's front is seen from +y, and an arena's from -y. */
  constructor(
    scene: Scene,
    private readonly canvas: HTMLCanvasElement,
    private readonly facing: 'robot' | 'arena',
  ) {
    this.camera = new TargetCamera('editing', Vector3.Zero(), scene);
    this.camera.fov = FIELD_OF_VIEW;
    this.lookFrom('orbit');
  }

  get axes(): { right: Vec3; ahead: Vec3; up: Vec3 } {
    const turn = rotationFromAngles(this.heading, this.pitch);
    return { right: rotate(turn, [1, 0, 0]), ahead: rotate(turn, [0, 1, 0]), up: rotate(turn, [0, 0, 1]) };
  }

  get eye(): Vec3 {
    return add(this.target, scale(this.axes.ahead, this.side === 'orbit' ? -this.distance : -FLAT_BACK_MM));
  }

  private get size(): Point {
    return [this.canvas.clientWidth || 1, this.canvas.clientHeight || 1];
  }

  lookFrom(side: Side): void {
    const isRobot = this.facing === 'robot';
    const angles = {
      orbit: isRobot ? [-130, -26] : [-20, -45],
      top: [0, -90],
      front: [isRobot ? 180 : 0, 0],
      side: [-90, 0],
    };
    this.side = side;
    [this.heading, this.pitch] = angles[side];
  }

  frame({ least, most }: Bounds): void {
    const [half, [width, height]] = [scale(subtract(most, least), 0.5), this.size];
    const { right, up, ahead } = this.axes;
    const reach = ([x, y, z]: Vec3): number => dot(half, [Math.abs(x), Math.abs(y), Math.abs(z)]);
    const flat = (1.2 * Math.max((reach(right) * height) / width, reach(up), 60)) / SPREAD;
    this.target = add(least, half);
    this.distance = within(
      flat + (this.side === 'orbit' ? 0.6 * reach(ahead) : 0),
      DISTANCE_MM.least,
      DISTANCE_MM.most,
    );
  }

  turn([dx, dy]: Point): void {
    this.heading += dx * DEGREES_PER_PIXEL;
    this.pitch = within(this.pitch - dy * DEGREES_PER_PIXEL, -89, this.facing === 'robot' ? 80 : -3);
  }

  pan([dx, dy]: Point): void {
    const [{ right, up }, mm] = [this.axes, this.mmPerPixel(this.target)];
    this.target = add(this.target, add(scale(right, -dx * mm), scale(up, dy * mm)));
  }

  /** What is under the pixel stays there. */
  zoom(factor: number, [x, y]: Point = [this.size[0] / 2, this.size[1] / 2]): void {
    const [dx, dy] = [x - this.size[0] / 2, y - this.size[1] / 2];
    this.pan([-dx, -dy]);
    this.distance = within(this.distance / factor, DISTANCE_MM.least, DISTANCE_MM.most);
    this.pan([dx, dy]);
  }

  mmPerPixel(at: Vec3): number {
    const depth = this.side === 'orbit' ? dot(subtract(at, this.eye), this.axes.ahead) : this.distance;
    return (2 * SPREAD * depth) / this.size[1];
  }

  /** Nothing for a point behind the camera. */
  pixelOf(point: Vec3): Point | undefined {
    const [{ right, up }, mm, [width, height]] = [this.axes, this.mmPerPixel(point), this.size];
    const off = subtract(point, this.target);
    return mm > 0 ? [width / 2 + dot(off, right) / mm, height / 2 - dot(off, up) / mm] : undefined;
  }

  rayThrough([x, y]: Point): Ray {
    const [{ right, up, ahead }, mm, [width, height]] = [this.axes, this.mmPerPixel(this.target), this.size];
    const off = add(scale(right, (x - width / 2) * mm), scale(up, (height / 2 - y) * mm));
    return this.side === 'orbit'
      ? { origin: this.eye, direction: unit(add(scale(ahead, this.distance), off)) }
      : { origin: add(this.eye, off), direction: ahead };
  }

  /** Brings Babylon's camera to this place. */
  aim(): void {
    const { camera, distance, side } = this;
    const [width, height] = this.size;
    const [top, right] = [SPREAD * distance, (SPREAD * distance * width) / height];
    Object.assign(camera, {
      mode: side === 'orbit' ? Camera.PERSPECTIVE_CAMERA : Camera.ORTHOGRAPHIC_CAMERA,
      minZ: distance / 40,
      maxZ: side === 'orbit' ? distance + 60_000 : 2 * FLAT_BACK_MM,
      orthoTop: top,
      orthoBottom: -top,
      orthoLeft: -right,
      orthoRight: right,
    });
    const radians = Math.PI / 180;
    camera.position = toBabylon(this.eye);
    camera.upVector = toBabylon(this.axes.up);
    camera.rotation.set(-this.pitch * radians, this.heading * radians, 0);
  }
}
