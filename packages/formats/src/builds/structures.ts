// Decks and gates.
import { length2, type Point, surrounds, type Vec3 } from '@inktrack/geometry';
import type { Model, Shape } from '../scenery.ts';
import { prismOn, type Solid } from '../solids.ts';
import type { BuildOf } from './schema.ts';

const LEG = { mm: 24, insetMm: 24, leastApartMm: 150 };
const PANEL = { thicknessMm: 8, gapMm: 6, clearanceMm: 12, grams: 40, frictionNmm: 8 };

export function solidsOfDeck({ points, height, thickness, legs, color }: BuildOf<'deck'>): Solid[] {
  const underside = height - thickness;
  const feet: Point[] = [];
  for (const [i, [x, y]] of (legs && underside >= 1 ? points : []).entries()) {
    const towards = (to: Point): Point => [
      (to[0] - x) / (length2(to[0] - x, to[1] - y) || 1),
      (to[1] - y) / (length2(to[0] - x, to[1] - y) || 1),
    ];
    const [a, b] = [towards(points.at(i - 1) ?? [x, y]), towards(points[(i + 1) % points.length])];
    const ways: Point[] = [
      [a[0] + b[0], a[1] + b[1]],
      [b[1] - a[1], a[0] - b[0]],
    ];
    const foot = ways
      .filter(([dx, dy]) => length2(dx, dy) > 0.5)
      .flatMap(([dx, dy]) => [1, -1].map((sign): Point => [x + sign * LEG.insetMm * dx, y + sign * LEG.insetMm * dy]))
      .find((point) => surrounds(points, ...point));
    if (foot && feet.every((other) => length2(other[0] - foot[0], other[1] - foot[1]) > LEG.leastApartMm))
      feet.push(foot);
  }
  return [
    prismOn(points, underside, thickness, color),
    ...feet.map(
      (foot): Solid => ({ type: 'box', position: [...foot, 0], size: [LEG.mm, LEG.mm, underside], heading: 0, color }),
    ),
  ];
}

export function modelOfGate(gate: BuildOf<'gate'>): Model {
  const {
    id,
    name,
    position: [x, y, ground],
    heading,
    size: [width, height],
    frame,
    hinge,
    swing: [back, ahead],
  } = gate;
  const box = (position: Vec3, size: Vec3, color: string): Shape => ({
    type: 'box',
    position,
    size,
    heading: 0,
    color,
  });
  const foot = ground + PANEL.clearanceMm;
  const [inner, tall] = [width / 2 + PANEL.gapMm, PANEL.clearanceMm + height + PANEL.gapMm];
  const posts = [-1, 1].map((side) =>
    box([side * (inner + frame / 2), 0, ground], [frame, frame, tall], gate.frameColor),
  );
  const beam = box([0, 0, ground + tall], [2 * (inner + frame), frame, frame], gate.frameColor);
  // Each axis points so that opening towards +y counts up.
  const [axis, pivot] = (
    {
      left: [
        [0, 0, 1],
        [-width / 2, 0, foot],
      ],
      right: [
        [0, 0, -1],
        [width / 2, 0, foot],
      ],
      top: [
        [1, 0, 0],
        [0, 0, foot + height],
      ],
    } satisfies Record<typeof hinge, [Vec3, Vec3]>
  )[hinge];
  const friction = hinge === 'top' ? 0 : PANEL.frictionNmm;
  return {
    id,
    name,
    position: [x, y],
    heading,
    fixed: gate.beam || hinge === 'top' ? [...posts, beam] : posts,
    zones: [],
    bodies: [
      {
        id: 'panel',
        name,
        grams: PANEL.grams,
        shapes: [box([0, 0, foot], [width, PANEL.thicknessMm, height], gate.color)],
        joint: {
          type: 'hinge',
          axis,
          position: pivot,
          limits: [-back, ahead],
          friction,
          balanced: false,
          swingsClear: true,
        },
      },
    ],
  };
}
