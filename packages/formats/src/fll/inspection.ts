import { boundsOf, encloses, ORIGIN, type Place, type Point, placed, wrapDeg } from '@inktrack/geometry';
import type { Season } from '../arena.ts';
import { piecesOfRobot, shadowOf, topOf } from '../footprint.ts';
import { layOut } from '../layout.ts';
import { zonesOf } from '../names.ts';
import type { Robot } from '../robot.ts';

const TURN_STEP_DEG = 15;
/** Places are tried on a grid of this many steps each way, which is 6 mm on the usual table. */
const GRID_STEPS = 100;
/** Of an edge of the area and one of the outline. With more, each try takes longer, so there are fewer. */
const FINEST_UP_TO_PAIRS = 500;

export interface Inspected {
  passes: boolean;
  /** In one launch area. */
  fits: boolean;
  /** Width, length and height in mm. */
  size: [number, number, number];
}

/** Places where an outline lies wholly in an area. Those that face ahead come first. */
export function* placesWithin(area: Point[], outline: Point[]): Generator<Place> {
  const room = boundsOf(area);
  const steps = GRID_STEPS * Math.min(1, Math.sqrt(FINEST_UP_TO_PAIRS / (area.length * outline.length)));
  const step = Math.max(room.most[0] - room.least[0], room.most[1] - room.least[1]) / steps;
  for (let heading = 0; heading < 360 && step > 0; heading += TURN_STEP_DEG) {
    const turned = placed(outline, { x: 0, y: 0, heading });
    const { least, most } = boundsOf(turned);
    for (let x = room.least[0] - least[0] + 0.5; x < room.most[0] - most[0]; x += step)
      for (let y = room.least[1] - least[1] + 0.5; y < room.most[1] - most[1]; y += step)
        if (encloses(area, placed(turned, { x, y, heading: 0 }))) yield { x, y, heading: wrapDeg(heading) };
  }
}

/** Measures the robot with its arms at rest, as if it wore all its attachments at once. */
export function inspectRobot(robot: Robot, season: Season): Inspected {
  const attachments = robot.attachments?.map((each) => ({ ...each, worn: true }));
  const corners = piecesOfRobot(layOut({ ...robot, attachments }), ORIGIN).flat();
  const outline = shadowOf(corners);
  const { least, most } = boundsOf(outline);
  const { launchAreas, inspectionHeightMm } = season.game;
  const fits = zonesOf(season).some(
    ({ id, points }) => launchAreas.includes(id) && !placesWithin(points, outline).next().done,
  );
  return {
    passes: fits && topOf(corners) <= inspectionHeightMm,
    fits,
    size: [Math.round(most[0] - least[0]), Math.round(most[1] - least[1]), Math.round(topOf(corners))],
  };
}
