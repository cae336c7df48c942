// Sorts a world's tree of objects into rigid pieces and the hinges between them.
import { LIMITS, type Shape } from '@inktrack/formats';
import { type Pose, rotate, scale, type Vec3 } from '@inktrack/geometry';
import { fileNameIn, isDataUrl } from '../files.ts';
import { type Meshes, MM_PER_UNIT } from './meshes.ts';
import type { Report } from './report.ts';
import { chain, DEGREES_PER_RADIAN, MM_PER_CM, placeOf, roundedAll, shift, turn, turnsOf } from './values.ts';
import { USUAL_PHYSICS, type WorldObject } from './world-file.ts';

/** Shapes that move as one. They and the hinge are in the arena's coordinates. */
export interface Piece {
  shapes: Shape[];
  grams: number;
  magnetic: boolean;
  hinge?: { position: Vec3; axis: Vec3; parent?: Piece };
}

const SIDES = [LIMITS.thinnestMm, LIMITS.arenaSideMm] as const;
const GRAMS = [1, 50_000] as const;
/** Of the box that stands in for a missing model, for each unit of its scale. */
const STAND_IN_MM = 5;

const isJoint = ({ type }: WorldObject): boolean => type === 'hinge' || type === 'ballJoint';

function poseIn(outer: Pose, { position, rotation, rotationMode }: WorldObject): Pose {
  const degrees = scale(rotation, rotationMode === 'degrees' ? 1 : DEGREES_PER_RADIAN);
  return chain(outer, shift(...scale(position, MM_PER_CM)), turnsOf(degrees, 'yxz'));
}

/** One of a world's own objects, with all that is in it. */
export class Mechanism {
  readonly fixed: Shape[] = [];
  /** Each comes after the one that it hangs from. */
  readonly pieces: Piece[] = [];
  /** A hinge that held it together could not be kept. */
  hasLostLink = false;

  constructor(
    readonly path: string,
    private readonly meshes: Meshes,
    private readonly report: Report,
  ) {}

  /** Adds an object that is not part of another's piece. Its first shape decides whether it can move. */
  addApart(object: WorldObject, outer: Pose, hinge?: Piece['hinge']): void {
    const root = object.type === 'compound' ? object.objects[0] : object;
    const mass = root && !isJoint(root) && root.physicsOptions ? root.physicsOptions.mass : 0;
    const piece =
      mass > 0 ? { shapes: [], grams: this.report.within(mass, GRAMS, this.path), magnetic: false, hinge } : undefined;
    if (piece) this.pieces.push(piece);
    this.addTo(piece, object, outer);
  }

  private addTo(piece: Piece | undefined, object: WorldObject, outer: Pose): void {
    if (object.type === 'compound') {
      const [root, ...rest] = object.objects;
      if (root) this.addTo(piece, root, outer);
      for (const each of rest) this.addTo(piece, each, poseIn(outer, root));
    } else if (isJoint(object)) {
      this.addJoint(piece, object, poseIn(outer, object));
    } else {
      const shape = this.shapeOf(object, poseIn(outer, object));
      if (shape) (piece?.shapes ?? this.fixed).push(shape);
      if (piece && object.magnetic) piece.magnetic = true;
    }
  }

  private addJoint(parent: Piece | undefined, { type, objects, maxForce }: WorldObject, pose: Pose): void {
    const { report, path } = this;
    if (objects.length === 0) {
      this.hasLostLink = true;
      report.note('Hinges that close a loop (attachID) were left out, so those linkages move piece by piece', path);
      return;
    }
    if (type === 'ballJoint') report.note('Ball joints became hinges', path);
    if (maxForce !== 0) report.note('Hinges have no motors, and turn only when pushed', path);
    const axis = rotate(pose.rotation, type === 'hinge' ? [0, 0, 1] : [1, 0, 0]);
    this.addApart(objects[0], pose, { position: pose.position, axis, parent });
  }

  private formOf({ type, size, modelURL, modelScale }: WorldObject): Pick<Shape, 'type' | 'size' | 'mesh'> | undefined {
    const [first, second, third] = scale(size, MM_PER_CM);
    if (type === 'box') return { type, size: [first, second, third] };
    if (type === 'cylinder') return { type, size: [second, second, first] };
    if (type === 'sphere') return { type, size: [first, first, first] };
    if (type !== 'model') return undefined;
    const found = this.meshes.get(modelURL);
    if (found)
      return { type: 'mesh', mesh: found.mesh.id, size: scale(found.size, (MM_PER_CM * modelScale) / MM_PER_UNIT) };
    const name = modelURL && !isDataUrl(modelURL) ? fileNameIn(modelURL) : this.path;
    this.report.note('Boxes of a guessed size stand in for these models', name);
    return { type: 'box', size: scale([1, 1, 1], STAND_IN_MM * modelScale) };
  }

  private shapeOf(object: WorldObject, centre: Pose): Shape | undefined {
    const { report, path } = this;
    const form = this.formOf(object);
    if (!form) {
      report.note('Objects of an unknown type were left out', object.type);
      return undefined;
    }
    this.noteLosses(object);
    const [x, y, z] = form.size.map((side) => report.within(Math.abs(side), SIDES, path));
    // GearsBot has a model's front facing away from the viewer, and lets robots meet its box.
    const { pitch, roll, ...place } = placeOf(chain(centre, shift(0, 0, -z / 2), turn(form.mesh ? 180 : 0)));
    const collision = object.physicsOptions ? form.mesh && 'box' : 'none';
    return {
      ...form,
      ...place,
      ...(pitch !== 0 && { pitch }),
      ...(roll !== 0 && { roll }),
      ...(collision && { collision }),
      size: roundedAll([x, y, z]),
      color: object.color,
    };
  }

  private noteLosses({
    imageURL,
    animationMode,
    physicsOptions,
    laserDetection,
    ultrasonicDetection,
  }: WorldObject): void {
    const { report, path } = this;
    if (imageURL) report.note('Pictures on objects were left out, and plain colours used', path);
    if (animationMode !== 'none') report.note('Animated objects stand still', path);
    if (physicsOptions) report.unusual(physicsOptions, USUAL_PHYSICS);
    const usual = ['', physicsOptions ? 'normal' : 'invisible'];
    if (!usual.includes(laserDetection) || !usual.includes(ultrasonicDetection))
      report.note('Lasers and ultrasonic sensors see just what robots can bump into, whatever was set for', path);
  }
}
