// Turns mechanisms into an arena's objects and models.
import { type ArenaObject, LIMITS, type Model, type ModelBody, type ModelJoint, type Shape } from '@inktrack/formats';
import { subtract, type Vec3 } from '@inktrack/geometry';
import { type Box, boxOf, overlap } from './overlap.ts';
import type { Mechanism, Piece } from './pieces.ts';
import type { Report } from './report.ts';
import { rounded, roundedAll } from './values.ts';

/** In N·mm, as on a thin axle. Without any, a pendulum would swing for ever. */
const FRICTION_PER_GRAM = 0.02;

const solidBoxes = (shapes: Shape[]): Box[] => shapes.filter(({ collision }) => collision !== 'none').map(boxOf);

export class Scenery {
  readonly objects: ArenaObject[] = [];
  readonly models: Model[] = [];
  private props = 0;

  /** Everything is raised by `liftMm`. */
  constructor(
    private readonly liftMm: number,
    private readonly report: Report,
  ) {}

  add(mechanism: Mechanism): void {
    const { fixed, path } = mechanism;
    const pieces = mechanism.pieces.filter(({ shapes }) => shapes.length > 0);
    const [first] = pieces;
    const isSingle = fixed.length === 0 && pieces.length === 1 && first.shapes.length === 1 && !first.hinge;
    const fits = this.props + pieces.length <= LIMITS.props && (isSingle || this.models.length < LIMITS.models);
    if (!first || !fits) {
      if (first)
        this.report.note(
          `An arena has at most ${LIMITS.props} moving things and ${LIMITS.models} models, so these are fixed`,
          path,
        );
      this.addFixed([...fixed, ...pieces.flatMap(({ shapes }) => shapes)]);
      return;
    }
    this.props += pieces.length;
    if (isSingle) this.objects.push({ ...this.moved(first.shapes[0]), ...weightOf(first) });
    else this.addModel(mechanism, pieces);
  }

  private moved<Item extends { position: Vec3 }>(item: Item, [x, y] = [0, 0]): Item {
    return { ...item, position: roundedAll(subtract(item.position, [x, y, -this.liftMm])) };
  }

  private addFixed(shapes: Shape[]): void {
    for (const shape of shapes) this.objects.push(this.moved(shape));
  }

  private addModel({ fixed, path, hasLostLink }: Mechanism, all: Piece[]): void {
    const [x, y] = (fixed[0] ?? all[0].shapes[0]).position;
    const number = this.models.length + 1;
    const own = fixed.slice(0, LIMITS.shapesInBody);
    this.addFixed(fixed.slice(own.length));
    if (all.some(({ shapes }) => shapes.length > LIMITS.shapesInBody))
      this.report.note(`A moving piece keeps only its first ${LIMITS.shapesInBody} shapes`, path);
    const shapes = all.map((piece) => piece.shapes.slice(0, LIMITS.shapesInBody));
    const [frame, boxes] = [solidBoxes(own), shapes.map(solidBoxes)];

    const jointOf = ({ hinge, grams }: Piece, i: number): ModelJoint | undefined => {
      if (!hinge) return undefined;
      const parent = hinge.parent ? all.indexOf(hinge.parent) : -1;
      // GearsBot's soft contacts put up with pieces that start inside each other. Ours would throw them apart.
      const others = [
        ...frame,
        ...boxes
          .slice(0, i)
          .filter((_, other) => other !== parent)
          .flat(),
      ];
      const swingsClear = boxes[i].some((box) => others.some((other) => overlap(box, other)));
      if (swingsClear)
        this.report.note(
          'Hinged pieces that start inside their model pass through it, and stay where they are pushed',
          path,
        );
      return {
        type: 'hinge',
        axis: roundedAll(hinge.axis, 1e5),
        position: this.moved(hinge, [x, y]).position,
        ...(parent >= 0 && { parent: `piece-${parent + 1}` }),
        ...(swingsClear && { swingsClear }),
        friction: rounded(FRICTION_PER_GRAM * grams),
        balanced: swingsClear || hasLostLink,
      };
    };
    const bodies = all.map((piece, i): ModelBody => {
      const joint = jointOf(piece, i);
      return {
        id: `piece-${i + 1}`,
        name: `Piece ${i + 1}`,
        ...weightOf(piece),
        shapes: shapes[i].map((shape) => this.moved(shape, [x, y])),
        ...(joint && { joint }),
      };
    });
    this.models.push({
      id: `model-${number}`,
      name: `Model ${number}`,
      position: [x, y],
      heading: 0,
      fixed: own.map((shape) => this.moved(shape, [x, y])),
      bodies,
      zones: [],
    });
  }
}

function weightOf({ grams, magnetic }: Piece): { grams: number; magnetic?: boolean } {
  return magnetic ? { grams, magnetic } : { grams };
}
