// Turns mechanisms into an arena's objects and models.
import { type ArenaObject, LIMITS, type Model, type ModelBody, type ModelJoint, type Shape } from '@inktrack/formats';
import { subtract, type Vec3 } from '@inktrack/geometry';
import type { Mechanism, Piece } from './pieces.ts';
import type { Report } from './report.ts';
import { rounded, roundedAll } from './values.ts';

/** In N·mm, as on a thin axle. Without any, a pendulum would swing for ever. */
const FRICTION_PER_GRAM = 0.02;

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

    const jointOf = ({ hinge, grams }: Piece): ModelJoint | undefined => {
      if (!hinge) return undefined;
      const parent = hinge.parent ? all.indexOf(hinge.parent) : -1;
      return {
        type: 'hinge',
        axis: roundedAll(hinge.axis, 1e5),
        position: this.moved(hinge, [x, y]).position,
        // In GearsBot, a hinged piece passes through what it hangs from. Ours do so by themselves only for a parent.
        ...(parent >= 0 ? { parent: `piece-${parent + 1}` } : { swingsClear: true }),
        friction: rounded(FRICTION_PER_GRAM * grams),
        // Without its last link, a linkage would collapse.
        balanced: hasLostLink,
      };
    };
    const bodies = all.map((piece, i): ModelBody => {
      const joint = jointOf(piece);
      return {
        id: `piece-${i + 1}`,
        name: `Piece ${i + 1}`,
        ...weightOf(piece),
        shapes: piece.shapes.slice(0, LIMITS.shapesInBody).map((shape) => this.moved(shape, [x, y])),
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
