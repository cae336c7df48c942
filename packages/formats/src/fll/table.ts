// The table that every season is played on, and the lines that every sheet has.
import { cosDeg, encloses, type Point, sinDeg } from '@inktrack/geometry';
import type { Arena, Season } from '../arena.ts';
import { zonesOf } from '../names.ts';
import type { ArenaObject, Zone } from '../scenery.ts';
import type { MissionDraft } from './sheet.ts';

/** Only the size inside the walls is certain. docs/fll.md says which of the rest are not. */
export const TABLE = {
  size: [2362, 1143],
  wall: { height: 77, thickness: 38 },
  /** It lies against the near wall, in the middle. */
  mat: [2000, 1134],
  launchRadius: 484,
} as const;

const [RIGHT, FAR] = TABLE.size.map((side) => side / 2);
/** A robot that overhangs a home's wall is still in that home. */
const OVERHANG_MM = 300;
const ARC_STEPS = 18;

export function rectangle(left: number, near: number, right: number, far: number): Point[] {
  return [
    [left, near],
    [right, near],
    [right, far],
    [left, far],
  ];
}

/** From the mat's near edge round to its side, for the left (-1) or right (1) corner. */
export function launchArc(side: number): Point[] {
  return Array.from({ length: ARC_STEPS + 1 }, (_, i): Point => {
    const degrees = (90 * i) / ARC_STEPS;
    const x = side * (TABLE.mat[0] / 2 - TABLE.launchRadius * cosDeg(degrees));
    return [Math.round(10 * x) / 10, Math.round(10 * (TABLE.launchRadius * sinDeg(degrees) - FAR)) / 10];
  });
}

function homeZones(side: number, id: string, name: string): Zone[] {
  const arc = launchArc(side);
  const around = (beyond: number, far: number): Point[] => [
    [arc[0][0], -FAR - beyond],
    ...arc,
    ...(far > arc[ARC_STEPS][1] ? [[arc[ARC_STEPS][0], far] satisfies Point] : []),
    [side * (RIGHT + beyond), far],
    [side * (RIGHT + beyond), -FAR - beyond],
  ];
  return [
    { id: `${id}-home`, name: `${name} home`, points: around(OVERHANG_MM, FAR + OVERHANG_MM) },
    // A robot that stands against a wall sinks into it a little.
    { id: `${id}-launch`, name: `${name} launch area`, points: around(2, arc[ARC_STEPS][1]) },
  ];
}

function walls(): ArenaObject[] {
  const { height, thickness } = TABLE.wall;
  const wall = { type: 'box', heading: 0, color: '#2f3440' } as const;
  return [-1, 1].flatMap((side): ArenaObject[] => [
    { ...wall, position: [side * (RIGHT + thickness / 2), 0, 0], size: [thickness, 2 * FAR, height] },
    { ...wall, position: [0, side * (FAR + thickness / 2), 0], size: [2 * (RIGHT + thickness), thickness, height] },
  ]);
}

/** A table with walls and homes, and no mat. */
export function bareTable(): Required<Pick<Arena, 'size' | 'floor' | 'objects' | 'zones' | 'starts'>> {
  return {
    size: [...TABLE.size],
    floor: '#d9c7a3',
    objects: walls(),
    zones: [...homeZones(-1, 'left', 'Left'), ...homeZones(1, 'right', 'Right')],
    starts: [{ x: -900, y: -440, heading: 0 }],
  };
}

export const HOMES = { homes: ['left-home', 'right-home'], launchAreas: ['left-launch', 'right-launch'] };

/** The first of a season's homes or launch areas that has all of this outline in it. */
export function areaAround(season: Season, kind: 'homes' | 'launchAreas', outline: Point[]): Zone | undefined {
  return zonesOf(season).find(({ id, points }) => season.game[kind].includes(id) && encloses(points, outline));
}

export const INSPECTION: MissionDraft = {
  id: 'inspection',
  name: 'Inspection',
  lines: [
    {
      id: 'inspection',
      text: 'The robot and all its attachments fit in one launch area, under the height limit',
      points: [0, 20],
      source: 'inspection',
    },
  ],
};

export const PRECISION: MissionDraft = {
  id: 'precision',
  name: 'Precision tokens',
  lines: [{ id: 'tokens', text: 'Tokens left', points: [0, 10, 15, 25, 35, 50, 50], source: 'tokens' }],
};
