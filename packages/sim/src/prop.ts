import { type Pieces, type Prop, piecesOfShapes, poseOf } from '@inktrack/formats';
import { type Pose, rgbFromHex } from '@inktrack/geometry';
import type { Track } from '@inktrack/protocol';
import { AT, type Body, type Matrix } from './physics/body.ts';
import { colliderOf } from './physics/collider.ts';
import type { Guide } from './physics/guide.ts';
import { Layer } from './physics/havok.ts';
import type { Physics } from './physics/physics.ts';
import type { Finish } from './physics/shapes.ts';

const PARKED_BELOW_MM = -20_000;
const BRICK: Finish = { friction: 0.4, layers: Layer.prop, meets: ~0 };

/** Something in the arena that can move: loose, or on a hinge or slider. */
export class SimProp {
  readonly body: Body;
  readonly guide: Guide | undefined;
  /** Once it has left the arena, it has no body to ask about. */
  isGone = false;
  private last: { matrix: Matrix; pieces: Pieces } | undefined;

  constructor(
    private readonly physics: Physics,
    readonly design: Prop,
    /** What its joint hangs from, and what it is to pass through. */
    parent: Body,
    passed: Body[],
  ) {
    const { shapes, pose, grams, joint } = design;
    const colliders = shapes.map((shape) => colliderOf(physics.shapes, shape, poseOf(shape), BRICK, true));
    this.body = physics.addBody(colliders.length > 1 ? physics.shapes.group(colliders) : colliders[0], pose, { grams });
    this.body.color = rgbFromHex(shapes[0].color);
    this.guide = joint && physics.addGuide(parent, this.body, joint);
    for (const other of passed) physics.letPass(other, this.body);
  }

  track(): Track {
    return this.body.track();
  }

  /** Where its shapes are, or would be with this pose. */
  pieces(pose?: Pose): Pieces {
    if (pose) return piecesOfShapes(this.design.shapes, pose);
    const { matrix } = this.body;
    // It lies still most of the time.
    if (!this.last?.matrix.every((value, i) => value === matrix[i]))
      this.last = { matrix: matrix.slice(), pieces: piecesOfShapes(this.design.shapes, this.body.pose()) };
    return this.last.pieces;
  }

  moveTo(pose: Pose): void {
    this.physics.moveBody(this.body, pose);
  }

  /** One that is pushed off the floor would fall for ever. Far out of sight, it is stopped. */
  parkIfFallen(): void {
    if (!this.isGone && this.body.matrix[AT + 2] < PARKED_BELOW_MM) this.remove();
  }

  /** Takes a loose one out of the arena, and out of sight. */
  remove(): void {
    this.isGone = true;
    this.body.matrix[AT + 2] = Math.min(this.body.matrix[AT + 2], PARKED_BELOW_MM);
    this.physics.removeBody(this.body);
  }
}
